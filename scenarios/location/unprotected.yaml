name: LPP without integrity protection is discarded
description: TS 24.301 and 24.501 4.4.4. Anybody could otherwise ask where the UE is.
tags: [location]
matrix:
  system: [eps, 5gs]
  hit: [LPP REQUEST LOCATION INFORMATION, LPP PROVIDE LOCATION INFORMATION]
ue: {position: [35.6586, 139.7454], pidf_lo: false}
network: {positioning: control-plane}
steps:
  - power_on
  - settle
  - alter: {message: $hit, set: {security_header: 0}, count: all}
  - dial: "112"
  - expect: {decision: {question: message, answer: discarded}}
  - expect: {message: LCS SERVICE RESPONSE, failure: no-answer, within: 20s}
