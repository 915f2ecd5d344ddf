# Runs what the README and the docs show, each page in a folder of its own and from top to bottom.
# A ```sh block is run. A ```yaml block that starts with "# NAME.yaml" is saved under that name,
# and is run as a scenario unless a block of the page names it: then it is the page that runs it, or
# it needs a peer and is only checked.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only

# script_of PAGE: keeps the page's line numbers, so that a failure points into the page.
script_of() {
    awk '
        /^```/ {
            print (kind == "file" ? "END_OF_FILE" : "")
            kind = kind ? "" : $0 == "```sh" ? "sh" : $0 == "```yaml" ? "yaml" : "other"
            next
        }
        kind == "yaml" && /^# [^ ]+\.yaml$/ {
            kind = "file"
            files[$2]
            print "mkdir -p \"$(dirname " $2 ")\"; { echo \"" $0 "\"; cat; } >" $2 " <<\\END_OF_FILE"
            next
        }
        kind == "yaml" { kind = "other" }
        kind == "sh" { commands = commands $0 "\n" }
        kind == "other" { shown = shown $0 "\n" }
        { print (kind == "sh" || kind == "file" ? $0 : "") }
        END {
            for (file in files) {
                if (index(commands, file)) continue
                print (index(shown, file) ? "emsim check " file : "emsim run " file " --db unnamed.db")
            }
        }' "$1"
}

# A checkout as a reader has it, but for the scripts that install, build and test.
enter_checkout() {
    mkdir -p "$1/build" "$1/tools"
    cd "$1"
    ln -s "$scenarios" scenarios
    ln -s "$emsim" "$EMSIM_BUILD/emsim-bench" build
    echo 'emsim run scenarios/annex-c' >tools/quickstart
    touch tools/test tools/fuzz
    chmod +x tools/*
    export PATH=$PWD/build:$PATH HOME=$PWD
}

failed=()
for page in "$EMSIM_SOURCE"/README.md "$EMSIM_SOURCE"/docs/*.md; do
    name=${page##*/}
    {
        printf '%s' "set -eu; trap 'echo \"$page:\$LINENO: exit status \$?\"' ERR; "
        script_of "$page"
    } >"$name.sh"
    if ! (enter_checkout "$name" && bash "../$name.sh" </dev/null &>"../$name.log"); then
        tail -n 20 "$name.log"
        failed+=("$name")
    fi
done
equal "" "${failed[*]}"
