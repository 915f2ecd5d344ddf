name: An offer that cannot be taken
description: RFC 3264 6; TS 24.229 5.2.10.4. The call goes to CS.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
network: {cs: true}
cases:
  - {ue.codecs: evs, network.codecs: amr, answer: 488 NOT ACCEPTABLE HERE}
  - {ue.call_quirks: cs-media, answer: 380 ALTERNATIVE SERVICE}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: $answer}
  - expect: {call: {domain: cs, attempts: 2, outcome: connected}}
  - expect_no: {message: INITIAL ADDRESS, from: pcscf}
