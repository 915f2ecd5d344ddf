name: A USIM whose number records are all empty
description: It is still a USIM, so 112 and 911 are emergencies and the numbers for no USIM are not.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue:
  usim:
    ecc_records: [ffffff00, ffffffff, ffffffffffffffff]
cases:
  - {number: "112", emergency: true}
  - {number: "911", emergency: true}
  - {number: "999", emergency: false}
  - {number: "000", emergency: false}
steps:
  - power_on
  - settle
  - dial: $number
  - expect: {call: {emergency: $emergency, outcome: connected}}
