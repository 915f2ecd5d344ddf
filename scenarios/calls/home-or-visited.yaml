name: Several categories, at home and when visiting
description: TS 24.229 L.2.2.6. Home is the IMSI's MCC and MNC; an equivalent home PLMN is visited.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue:
  usim:
    imsi: "001010000000001"
    emergency_numbers: {"100": [police, fire]}
cases:
  - {network.plmn: 001-01, place: home, urn: "urn:service:sos.police"}
  - {network.plmn: 001-02, place: visited, urn: "urn:service:sos"}
  - {network.plmn: 002-01, place: visited, urn: "urn:service:sos"}
  - {network.plmn: 001-010, place: visited, urn: "urn:service:sos"}
  - {network.plmn: 001-010, ue.usim.mnc_length: 3, place: home, urn: "urn:service:sos.police"}
  - {network.plmn: 001-01, ue.usim.mnc_length: 3, place: visited, urn: "urn:service:sos"}
  - {network.plmn: 001-02, ue.usim.equivalent_home_plmns: [001-02], place: visited, urn: "urn:service:sos"}
steps:
  - power_on
  - settle
  - dial: "100"
  - expect: {decision: {question: home network, answer: $place}}
  - expect: {call: {urn: $urn, outcome: connected}}
