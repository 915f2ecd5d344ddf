name: The UE refuses a faulty dedicated bearer, and the call goes on
description: TS 24.301 6.4.2.4, 7.3.1 and 7.3.2.
tags: [sessions]
system: eps
cases:
  - {change: {linked_session_id: 12}, cause: 43}
  - {change: {transaction: 255}, cause: 81}
  - {change: {transaction: 7}, cause: 47}
  - {change: {tft: "40"}, cause: 41}
network: {voice_bearer: true}
steps:
  - power_on
  - settle
  - alter: {message: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, set: $change}
  - dial: "112"
  - expect: {message: ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT, cause: $cause}
  - expect_no: [{session: {open: false}}, {decision: call}]
