# `matrix` against Annex C and TS 23.401 4.3.12.1.
source "$EMSIM_SOURCE/tests/support/cli.sh"

# has_row TEXT: the table has this line, give or take spaces.
has_row() {
    tr -s ' ' <out | grep -qxF -- "$1" || fail "no row '$1' in: $(cat out)"
}

exits 0 "$emsim" matrix
has_row 'normal Y Y Y - yes attached yes attached yes attached'
has_row 'normal Y Y N 3 no not tried no not tried no not tried'
has_row 'valid-imsi-limited N Y Y 4 no not tried no not tried no not tried'
has_row 'valid-imsi-limited Y N Y 5 yes by imsi yes by imsi yes by imsi'
has_row 'valid-imsi-limited no USIM 4 no rejected #5 no rejected #5 no rejected #5'
has_row 'all-emcalls N N N 7 yes by imei yes by imei yes by imei'
lacks out imsi-required
[[ ! -e trace.db ]] || fail "matrix left a trace"

exits 0 "$emsim" matrix --system LTE --rules rel-19
has_row 'Regulation IMSI Location Service Row eps'
has_row 'normal no USIM - no not tried'
has_row 'valid-imsi-limited N Y Y 4 no rejected #5'
has_row 'imsi-required no USIM - no rejected #5'

exits 2 "$emsim" matrix --system 6g
contains err 5gs
exits 2 "$emsim" matrix --rules rel19x
contains err rel-19
