name: The server reads what arrives
description: An error, an abort, a refusal, and the answer to another request.
tags: [location]
matrix:
  system: [eps, 5gs]
  network.positioning: [control-plane, user-plane]
cases:
  - {change: {lpp: error, lpp_cause: incorrect-value}, failure: error}
  - {change: {lpp: abort, lpp_cause: target-abort}, failure: aborted}
  - {change: {lpp_cause: method-not-supported}, failure: no-method}
  - {change: {lpp_transaction: 9}, failure: no-answer}
  - {change: {lpp: provide-capabilities}, failure: no-answer}
ue: {position: [35.6586, 139.7454], pidf_lo: false}
steps:
  - power_on
  - settle
  - alter: {message: LPP PROVIDE LOCATION INFORMATION, set: $change, count: all}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - expect: {message: LCS SERVICE RESPONSE, failure: $failure, position: null, within: 20s}
  - expect_no: {decision: {question: call}}
