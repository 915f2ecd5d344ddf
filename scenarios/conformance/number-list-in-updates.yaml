name: The emergency number list across updates
description: A new list replaces the old, and the numbers on the USIM hold in another country.
tags: [conformance, 36.523-1/11.2.6]
system: eps
rules: rel-19
ue:
  usim: {emergency_numbers: {"144": [ambulance]}}
cells:
  a: {emergency_numbers: {"122": [fire]}}
  b: {area: 2, emergency_numbers: {"133": [police]}}
  c: {area: 3, plmn: 002-02}
cases:
  - {cell: a, number: "122", emergency: true}
  - {cell: b, number: "133", emergency: true}
  - {cell: b, number: "122", emergency: false}
  - {cell: c, number: "144", emergency: true}
steps:
  - power_on
  - wait: 1min
  - move_to: $cell
  - wait: 1min
  - dial: $number
  - expect: {call: {emergency: $emergency}}
