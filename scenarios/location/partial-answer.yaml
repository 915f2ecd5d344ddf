name: A server waits for the rest of an answer
description: After an acknowledgement it repeats nothing (TS 37.355 4.3.4). A segment does not end a transaction (4.3.5).
tags: [location]
system: 5gs
ue: {position: [1, 2], pidf_lo: false}
network: {positioning: control-plane}
cases:
  - {hit: LPP PROVIDE CAPABILITIES, octets: "0x2400", next: LPP ABORT}
  - {hit: LPP PROVIDE CAPABILITIES, octets: "0x900208420601a0", next: LPP PROVIDE CAPABILITIES}
  - {hit: LPP PROVIDE LOCATION INFORMATION, octets: "0x9004284201900e00", next: LPP PROVIDE LOCATION INFORMATION}
steps:
  - power_on
  - settle
  - alter: {message: $hit, set: {payload_container: $octets}}
  - dial: "112"
  - expect: {timer: lpp-answer, event: expired, within: 10s}
  - expect: {message: $next, within: 10s}
