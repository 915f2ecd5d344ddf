# What the call layer's keys refuse, and where they say the fault is.
source "$EMSIM_SOURCE/tests/support/cli.sh"

write() {
    printf '%s\nsteps: [power_on]\n' "$1" >a.yaml
}

accepted() {
    write "$1"
    exits 0 "$emsim" check a.yaml
}

refused() {
    write "$1"
    exits 2 "$emsim" check a.yaml
    contains err "a.yaml:1:"
    contains err "$2"
}

refused 'ue: {codecs: []}' "needs a codec"
refused 'network: {codecs: [opus]}' "amr-wb"
refused 'network: {emergency_numbers: {"141": [spare-1]}}' "no bit for a spare category"
accepted 'ue: {usim: {emergency_numbers: {"141": [spare-3]}}}'

# numbers FIRST LAST VALUE
numbers() {
    seq -f "\"%g\": $3" -s ', ' "$1" "$2"
}

# A number of three digits takes 4 of the IE's 48 octets.
accepted "network: {emergency_numbers: {$(numbers 101 112 '[fire]')}}"
refused "network: {emergency_numbers: {$(numbers 101 113 '[fire]')}}" "keep the first 12"
refused "cells: {a: {emergency_numbers: {$(numbers 101 113 '[]')}}}" "too long"
refused "network: {country_emergency_numbers: {$(numbers 100 499 xy)}}" "too long"
refused "ue: {usim: {emergency_numbers: {$(numbers 101 117 '[]')}}}" "at most 16"

accepted 'network: {emergency_numbers: [000, "08"], extended_emergency_numbers: {567: }}'
accepted 'ue: {emergency_numbers: {122: fire, 133: }, position: none}'
refused 'network: {emergency_numbers: {"12x": [fire]}}' "'12x' is no number"
refused 'network: {emergency_numbers: {"122": [fier]}}' "fire"
refused 'network: {emergency_numbers: "122"}' "emergency_numbers"
refused 'ue: {usim: {emergency_numbers: {"1234567": []}}}' "1 to 6 digits"
refused 'ue: {usim: {ecc_records: [11f2]}}' "EF_ECC"
refused 'network: {extended_emergency_numbers: {"567": gas leak}}' "no sub-service"
refused 'network: {extended_emergency_numbers: {"567": [gas]}}' "sub-service"
refused 'network: {country_emergency_numbers: {"567": xyz}}' "two letters"
refused 'network: {psaps: {"gas leak": city}}' "no service"
refused 'network: {psaps: {fire: "a;b"}}' "answering point"
refused 'ue: {position: [91, 0]}' "latitude and longitude"
refused 'ue: {position: [nan, 0]}' "latitude and longitude"
