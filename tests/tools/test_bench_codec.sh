source "$EMSIM_SOURCE/tests/support/cli.sh"

bench=$EMSIM_BUILD/emsim-bench

exits 0 "$bench" decode eps dl 0744165f0121 50
contains out 'ATTACH REJECT 50 times: 100 IEs'
exits 0 "$bench" encode 5gs dl 7e00440c 50
contains out 'REGISTRATION REJECT 50 times: 200 octets'

exits 2 "$bench" decode eps dl 0744 1
contains err 'offset 2'
exits 2 "$bench" decode umts dl 07440c 1
exits 2 "$bench" decode eps dl 07440z 1
exits 2 "$bench" decode eps dl 07440c -1
exits 2 "$bench" decode
exits 2 "$bench" nettle many
exits 2 "$bench" speed

exits 0 "$bench" read eps dl 0744165f0121 50
contains out 'read 6 octets 50 times'
exits 0 "$bench" write eps dl 0744165f0121 50
contains out 'wrote 6 octets 50 times'
exits 2 "$bench" read eps dl 0744 1
