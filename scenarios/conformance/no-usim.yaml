name: Emergency calls with no USIM
description: Eight numbers are recognised, and no update follows when T3412 expires.
tags: [conformance, 36.523-1/11.2.4]
system: eps
matrix:
  number: ["112", "911", "000", "08", "110", "999", "118", "119"]
rules: rel-19
ue: {usim: none}
steps:
  - power_on
  - dial: $number
  - expect: {attach: {type: emergency, identity: imei, result: accepted}}
  - expect: {call: {emergency: true, outcome: connected}}
  - hang_up
  - expect: {timer: T3412, event: expired, within: 1h}
  - expect_no: {message: TRACKING AREA UPDATE REQUEST}
