name: The USIM's categories against the network's
description: TS 24.229 L.2.2.6, in a visited network. A real clash is left to the implementation.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network:
  plmn: 262-01
  emergency_numbers: {"100": [ambulance, fire], "101": []}
cases:
  - {number: "100", urn: "urn:service:sos.ambulance"}
  - {ue.usim.emergency_numbers: {"100": []}, number: "100", urn: "urn:service:sos.ambulance"}
  - {ue.usim.emergency_numbers: {"100": [ambulance, fire]}, number: "100", urn: "urn:service:sos.ambulance"}
  - {ue.usim.emergency_numbers: {"100": [police]}, number: "100", urn: "urn:service:sos.ambulance"}
  - {ue.usim.emergency_numbers: {"100": [police]}, ue.category_clash: usim, number: "100", urn: "urn:service:sos.police"}
  - {ue.usim.emergency_numbers: {"100": [police]}, ue.category_clash: generic, number: "100", urn: "urn:service:sos"}
  - {ue.usim.emergency_numbers: {"101": [police]}, number: "101", urn: "urn:service:sos.police"}
  - {ue.usim.emergency_numbers: {"115": [fire]}, number: "115", urn: "urn:service:sos.fire"}
  - {number: "101", urn: "urn:service:sos"}
steps:
  - power_on
  - settle
  - dial: $number
  - expect: {call: {emergency: true, urn: $urn, outcome: connected}}
