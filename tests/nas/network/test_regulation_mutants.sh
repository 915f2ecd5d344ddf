# Whichever of the nine rows is made to admit somebody else, the Annex C suite fails.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

table=$EMSIM_SOURCE/nas/network/regulation.c
mapfile -t program < <(find "$EMSIM_BUILD/tools/CMakeFiles/emsim.dir" -name '*.o')
read -ra libraries < <(pkg-config --libs sqlite3 yaml-0.1 nettle hogweed gmp expat usrsctp)

# suite_exits STATUS: with mutant.c in place of the table.
suite_exits() {
    cc -I"$EMSIM_SOURCE" mutant.c "${program[@]}" "$EMSIM_BUILD"/{core/libcore.a,nas/libnas.a} \
        "${libraries[@]}" -lev -losipparser2 -lm -o mutant
    exits "$1" ./mutant run "$scenarios/annex-c" --trace summary
}

cp "$table" mutant.c
suite_exits 0
for change in {1,2,3,4}/BY_IMEI {5,6,7,8,9}/NOBODY {1,4,7}/BY_IMSI; do
    sed -E "/^ *\{${change%/*}, REGULATION_/s/ADMIT_[A-Z_]+/ADMIT_${change#*/}/" "$table" >mutant.c
    ! cmp -s "$table" mutant.c || fail "$change changes nothing"
    suite_exits 1
done
