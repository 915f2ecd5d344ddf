name: An unverified update at another node does not take a call from its UE
description: TS 24.301 4.4.4.3. The second handset is given the GUTI of the first, and has the wrong key.
tags: [network]
system: eps
ue.count: 2
cells: {a: {}, b: {area: 2, node: 2}}
steps:
  - for_ue: 1
  - power_on
  - expect: {message: ATTACH ACCEPT, tmsi: e70120b6}
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - expect_no: [{session: {open: false}}, {state: DEREGISTERED, node: mme}, for: 2min]
  - for_ue: 2
  - wait: 1s
  - alter: {message: ATTACH ACCEPT, set: {tmsi: e70120b6}}
  - power_on
  - wait: 30s
  - move_to: none
  - alter: {message: AUTHENTICATION RESPONSE, set: {res: "0000000000000000"}}
  - emergency_attach
  - move_to: b
  - expect: {decision: {question: authentication, answer: failed, node: mme2}}
