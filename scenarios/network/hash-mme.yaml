name: HashMME uncovers an altered attach, and the MME takes the replayed one
description: TS 24.301 4.4.4.3 and 5.4.3.4, TS 33.401 I.2.
tags: [network]
system: eps
cases:
  - {network.take_replayed_request: true, cause: null}
  - {network.take_replayed_request: false, cause: 18}
steps:
  - alter: {message: ATTACH REQUEST, set: {attach_type: combined}}
  - power_on
  - expect: {message: SECURITY MODE COMMAND, hash_mme: "!= null"}
  - expect: {decision: {question: replayed request}}
  - expect: {message: ATTACH ACCEPT, cause: $cause}
