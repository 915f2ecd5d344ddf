name: A UE that registers in order to call asks for no session where the accept offers none
description: TS 23.401 4.3.12.1, TS 23.501 5.16.4.1.
tags: [handset]
rules: rel-19
matrix:
  system: [gprs, eps, 5gs]
network: {regulation: normal, emergency_support: false}
steps:
  - power_on
  - settle
  - detach
  - settle
  - dial: "112"
  - expect: ATTACH ACCEPT
  - expect_no: {message: PDN CONNECTIVITY REQUEST, request_type: emergency}
