# Every row, item and note of Annex C that a trace can cite is on its page.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only
page=$EMSIM_SOURCE/docs/annex-c.md

exits 0 "$emsim" run "$scenarios"
sqlite3 trace.db "SELECT clause FROM decisions UNION SELECT clause FROM transitions
                  UNION SELECT clause FROM violations
                  UNION SELECT 'Annex C row ' || annex_c_row FROM attaches" >traced
for cited in 'row 9' 'item 5' 'note 4'; do
    contains traced "Annex C $cited"
done

# The source also has the citations that no shipped scenario reaches.
grep -rhoE 'Annex C [a-z]+ [0-9]+( to [0-9]+)?' traced "$EMSIM_SOURCE"/{nas,core} | sort -u >citations
while read -r _ _ kind first _ last; do
    kind=${kind%s}
    for number in $(seq "$first" "${last:-$first}"); do
        contains "$page" "| ${kind^} $number | "
    done
done <citations
