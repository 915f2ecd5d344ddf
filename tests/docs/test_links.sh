# The links and the source paths in the README and the docs lead somewhere, and no page is lost.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

prose() {
    sed '/^ *```/,/^ *```/d' "$1"
}

# As GitHub makes them from the headings.
anchors() {
    prose "$1" | sed -nE '/^#+ /{s/^#+ //; s/[^[:alnum:] _-]//g; s/ /-/g; s/.*/\L&/p}'
}

broken_links() {
    local link file
    prose "$1" | grep -oE '\]\([^):]+\)' | sed 's/^](//; s/)$//' | while IFS= read -r link; do
        file=$(dirname "$1")/${link%%#*}
        [[ $link != '#'* ]] || file=$1
        if [[ ! -e $file ]] || { [[ $link == *'#'* ]] && ! grep -qxF -- "${link#*#}" <(anchors "$file"); }; then
            echo "$1: broken link $link"
        fi
    done
}

# A path with a placeholder in capitals is no particular file.
missing_paths() {
    local path
    prose "$1" | grep -oE '`(nas|core|tools|tests|scenarios|docs|cmake)/[a-z0-9_./*-]*`' |
        tr -d '`' | while IFS= read -r path; do
        compgen -G "$path" >/dev/null || compgen -G "$path.[ch]" >/dev/null ||
            echo "$1: there is no $path"
    done
}

cd "$EMSIM_SOURCE"
for page in README.md docs/*.md; do
    broken_links "$page" || true
    missing_paths "$page" || true
    [[ $page == README.md ]] || grep -qF "($page" README.md || echo "README.md: no link to $page"
done >"$scratch/faults"
equal "" "$(cat "$scratch/faults")"
