# Bash completion for emsim. Commands, options and values are read from the program's own --help.
# Where it offers nothing, bash completes file names.

# _emsim_values OPTION NAME: the choices for an option whose help calls its value NAME.
_emsim_values() {
    case $2 in
    *'|'*) echo "${2//|/ }" ;;
    *)
        case $1 in
        --system) echo gprs eps 5gs ;;
        --rules) echo annex-c rel-19 ;;
        --regulation) echo normal valid-imsi-limited all-emcalls imsi-required ;;
        esac
        ;;
    esac
}

_emsim() {
    local program=${COMP_WORDS[0]/#\~/$HOME} current=${COMP_WORDS[COMP_CWORD]}
    local previous=${COMP_WORDS[COMP_CWORD - 1]} words= option value
    # Bash splits --option=value into three words.
    if [[ $current == = ]]; then
        current=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    if ((COMP_CWORD == 1)); then
        words=$("$program" --help 2>/dev/null | sed -n '/^Commands:/,/^$/s/^  \([^ ]*\).*/\1/p')
        words+=" --help --version"
    else
        while read -r option value; do
            if [[ $option == "$previous" && -n $value ]]; then
                words=$(_emsim_values "$option" "$value")
                break
            fi
            [[ $current != -* ]] || words+=" $option"
        done < <("$program" "${COMP_WORDS[1]}" --help 2>/dev/null |
            sed -nE '/^Options:/,/^$/s/^  (-., )?(--[^ ]+( [^ ]+)?)  .*/\2/p')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
}

complete -o default -F _emsim emsim
