name: SIP over a lossy link
description: RFC 3261 17.1. Requests are repeated, and a silent registrar does not stop the call.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {lost: REGISTER, count: 2, registered: true}
  - {lost: INVITE, count: 3, registered: true}
  - {lost: 200 OK, count: 2, registered: true}
  - {lost: ANSWER, count: 1, registered: true}
  - {lost: REGISTER, count: all, registered: false}
steps:
  - power_on
  - settle
  - drop: {message: $lost, count: $count}
  - dial: "112"
  - expect: {timer: sip-retransmit, event: expired}
  - expect: {call: {ims_registered: $registered, attempts: 1, outcome: connected}}
