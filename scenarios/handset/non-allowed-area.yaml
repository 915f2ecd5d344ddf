name: In a non-allowed area the UE asks for emergency service only
description: TS 24.501 5.3.5.2. The first list forbids area 1, and the second allows area 2 alone.
tags: [handset]
system: 5gs
matrix:
  list: ["8000f110000001", "0000f110000002"]
steps:
  - alter: {message: REGISTRATION ACCEPT, set: {service_area_list: $list}}
  - power_on
  - expect: {state: REGISTERED.NON-ALLOWED-SERVICE}
  - wait: 1min
  - open_session
  - expect_no: SERVICE REQUEST
  - dial: "112"
  - expect: {message: SERVICE REQUEST, service_type: emergency, within: 1s}
  - expect: {state: REGISTERED.NON-ALLOWED-SERVICE, within: 1s}
  - expect: {call: {outcome: connected}, within: 1s}
