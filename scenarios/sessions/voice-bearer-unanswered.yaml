name: A call goes on when its voice bearer gets no answer
description: TS 24.301 6.4.2.6, TS 24.501 6.3.2.5.
tags: [sessions]
cases:
  - {system: eps, set_up: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, timer: T3485}
  - {system: 5gs, set_up: PDU SESSION MODIFICATION COMMAND, timer: T3591}
network: {voice_bearer: true}
steps:
  - power_on
  - settle
  - drop: {message: $set_up, count: 5}
  - dial: "112"
  - expect: {call: {outcome: connected}, within: 1s}
  - expect: {timer: $timer, event: expired}
  - expect: {message: $set_up, within: 1s}
  - expect: {decision: voice bearer, answer: failed, within: 70s}
  - expect_no: [{message: $set_up}, {session: {open: false}}, {decision: call}]
