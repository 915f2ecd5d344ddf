name: A 100 does not stop emerg-request
description: TS 24.229 5.1.6.8.1. The INVITE is cancelled, and the call goes to CS.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
network: {cs: true}
steps:
  - power_on
  - settle
  - drop: {message: INITIAL ADDRESS, from: pcscf, count: all}
  - dial: "112"
  - expect: {message: 100 TRYING}
  - expect: {message: CANCEL, within: 15s}
  - expect: {call: {domain: cs, outcome: connected}}
