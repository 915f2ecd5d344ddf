#!/usr/bin/env bash
# manual.sh PROGRAM OUTPUT: fills emsim.1.in with what each command's --help prints.
set -euo pipefail
program=$1

command_section() {
    "$program" "$1" --help |
        sed -E "s/\\\\/\\\\e/g; s/-/\\\\-/g; s/'/\\\\(aq/g; s/^\\./\\\\\\&./" |
        awk '
            NR == 1 { sub(/^Usage: /, ""); sub(/ +$/, ""); print ".SS " $0; next }
            NR == 3 { print $0 "."; next }
            /^$/ { next }
            /^Options:$/ { part = "options"; next }
            /^Example:$/ { part = "example"; print ".PP\nExample:\n.IP\n.nf"; next }
            part == "example" { sub(/^ +/, ""); print "\\&" $0; next }
            part == "options" {
                if ($2 == "\\-\\-help") next
                gap = match(substr($0, 3), /  +/)
                print ".TP\n\\fB" substr($0, 3, gap - 1) "\\fR\n\\&" substr($0, 2 + gap + RLENGTH)
                next
            }
            /^ / { print ".nf\n" $0 "\n.fi"; next }
            { print }
            END { print ".fi" }'
}

commands=$("$program" --help | sed -n '/^Commands:/,/^$/s/^  \([^ ]*\).*/\1/p')
version=$("$program" --version)
while IFS= read -r line; do
    if [[ $line == @COMMANDS@ ]]; then
        for command in $commands; do
            command_section "$command"
        done
    else
        printf '%s\n' "${line//@VERSION@/$version}"
    fi
done <"$(dirname "$0")/emsim.1.in" >"$2"
