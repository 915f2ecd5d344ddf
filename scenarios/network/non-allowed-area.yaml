name: A non-allowed area serves emergencies alone
description: TS 24.501 5.3.5, 5.4.5.2.5 and 5.6.1.5. The UE is never told, so it asks all the same.
tags: [network]
system: 5gs
network.non_allowed_area: true
cases:
  - {pause: 1s, refusal: {message: DL NAS TRANSPORT, cause: 28}}
  - {pause: 1min, refusal: {message: SERVICE REJECT, cause: 28}}
steps:
  - alter: {message: REGISTRATION ACCEPT, set: {service_area_list: null}}
  - power_on
  - wait: $pause
  - open_session
  - expect: $refusal
  - wait: 1min
  - dial: "112"
  - expect: {call: {outcome: connected}, within: 1s}
