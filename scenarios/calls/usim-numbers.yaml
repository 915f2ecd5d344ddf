name: Numbers and categories on the USIM
description: The examples of TS 22.101 10.1, and table L.2.2.6.1 of TS 24.229, at home.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {ue.usim.emergency_numbers: {"19": [police]}, number: "19", urn: "urn:service:sos.police"}
  - {ue.usim.emergency_numbers: {"100": [police, fire]}, number: "100", urn: "urn:service:sos.police"}
  - {ue.usim.emergency_numbers: {"100": [ambulance, fire]}, number: "100", urn: "urn:service:sos.ambulance"}
  - {ue.usim.emergency_numbers: {"112": [police, ambulance]}, number: "112", urn: "urn:service:sos.police"}
  - ue.usim.emergency_numbers: {"112": [police, ambulance, fire, marine, mountain]}
    ue.category_choice: last
    number: "112"
    urn: "urn:service:sos.mountain"
  - {ue.usim.emergency_numbers: {"115": [fire]}, number: "115", urn: "urn:service:sos.fire"}
  - {ue.usim.emergency_numbers: {"144": [ambulance]}, number: "144", urn: "urn:service:sos.ambulance"}
  - {ue.usim.emergency_numbers: {"1530": [marine]}, number: "1530", urn: "urn:service:sos.marine"}
  - {ue.usim.emergency_numbers: {"110": [], "118": [], "119": []}, number: "118", urn: "urn:service:sos"}
  - {ue.usim.ecc_records: [ffffff00, 41f0ff42657267ff10], number: "140", urn: "urn:service:sos.mountain"}
  - {ue.emergency_numbers: {"122": [fire]}, number: "122", urn: "urn:service:sos.fire"}
steps:
  - power_on
  - settle
  - dial: $number
  - expect: {decision: {question: service URN, answer: $urn}}
  - expect: {message: INVITE, request_uri: $urn}
  - expect: {call: {emergency: true, urn: $urn, outcome: connected}}
