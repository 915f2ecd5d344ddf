name: An emergency call ends a de-registration that is under way
description: TS 24.501 5.5.2.1.
tags: [handset]
system: 5gs
steps:
  - power_on
  - settle
  - drop: {message: DEREGISTRATION REQUEST, count: all}
  - detach
  - wait: 1s
  - dial: "112"
  - expect: {message: REGISTRATION REQUEST, within: 1s}
  - expect: {call: {outcome: connected}, within: 2s}
