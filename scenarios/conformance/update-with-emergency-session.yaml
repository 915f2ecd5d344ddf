name: An update with an emergency PDN connection
description: >
  An emergency-attached UE may use a forbidden PLMN until that connection is released, and keeps its number list
  within the country.
tags: [conformance, 36.523-1/11.2.7]
system: eps
rules: rel-19
ue:
  usim: {forbidden_plmns: [001-02]}
cells:
  a: {emergency_numbers: {"122": [fire]}, equivalent_plmns: [001-02]}
  b: {area: 2, plmn: 001-02, allowed: false}
steps:
  - power_on
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, emergency_numbers: null}
  - dial: "122"
  - expect: {call: {emergency: true, outcome: connected}}
  - hang_up
  - settle
  - network_close_emergency_session
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
