name: The global emergency SIP URI
description: TS 22.101 10.1.1 a. It is in the handset, and only the annex-c rules know it.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {rules: annex-c, urn: "urn:service:sos", outcome: connected}
  - {rules: annex-c, ue.usim: none, urn: "urn:service:sos", outcome: connected}
  - {rules: rel-19, urn: null, outcome: connected}
  - {rules: rel-19, ue.usim: none, urn: null, outcome: failed}
steps:
  - power_on
  - settle
  - dial: "sip:sos@ims.example"
  - expect: {call: {urn: $urn, outcome: $outcome}}
