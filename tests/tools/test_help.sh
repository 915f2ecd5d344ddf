# Every command has help with an example, and the manual page and the completion agree with it.
source "$EMSIM_SOURCE/tests/support/cli.sh"
plain_build_only
source "$EMSIM_SOURCE/tools/package/completion.bash"

# offers WORD...: what bash offers for the last word of `emsim WORD...`.
offers() {
    local COMP_WORDS=("$emsim" "$@") COMP_CWORD=$# COMPREPLY=()
    _emsim
    echo "${COMPREPLY[*]}"
}

manual=$EMSIM_BUILD/emsim.1
groff -man -Tascii -P-cbou -rLL=400n -rHY=0 -ww "$manual" 2>warnings | tr -s ' ' >page
equal "" "$(cat warnings)"
contains page "$("$emsim" --version)"

for file in "$EMSIM_SOURCE"/tools/emsim/command_*.c; do
    command=${file##*/command_}
    command=${command%.c}
    exits 0 "$emsim" --help
    contains out "  $command "
    [[ " $(offers '') " == *" $command "* ]] || fail "$command is not offered"

    exits 0 "$emsim" "$command" --help
    contains out "Usage: emsim $command "
    example=$(sed -n '/^Example:$/,$s/^ *//p' out | grep -m1 "emsim $command\b") ||
        fail "$command has no example"
    contains page "$example"
    ! grep -E '.{101}' out || fail "the help of $command is wider than 100 columns"

    offered=" $(offers "$command" --) "
    for option in $(grep -oE -- ' --[a-z-]+' <<<"${example#*emsim "$command"}"); do
        [[ $offered == *" $option "* ]] || fail "the example of $command has $option"
    done
    while read -r line; do
        option=$(grep -oE -- '--[a-z-]+' <<<"$line" | sed 1q)
        [[ $offered == *" $option "* ]] || fail "$command $option is not offered"
        [[ $option == --help ]] || contains page "$(tr -s ' ' <<<"${line#*  }" | sed 's/^ //')"
    done < <(sed -n '/^Options:$/,/^$/s/^  //p' out)
done

equal decode "$(offers dec)"
equal "text json" "$(offers decode --format '')"
equal json "$(offers decode --format = j)"
equal "ul dl" "$(offers decode --direction =)"
equal "" "$(offers check '')"
equal "" "$(offers no-such-command --)"

# The values that the help does not list are the ones that the program names when it refuses one.
echo "steps: [power_on]" >plain.yaml
for key in system rules network.regulation; do
    exits 2 "$emsim" check plain.yaml --set "$key=zzzzzzzzzzzzzzzzzzzz"
    named=$(sed -E 's/.*(use|be) //; s/,| or\b//g' err)
    equal "$named" "$(_emsim_values "--${key#*.}" X)"
done
