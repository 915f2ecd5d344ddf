name: A UE that has disabled N1 mode enables it again to register for an emergency
description: TS 24.501 4.9.2.
system: 5gs
steps:
  - reject: {message: ATTACH REQUEST, cause: 27}
  - power_on
  - expect: {timer: system-disabled, event: started}
  - expect_no: REGISTRATION REQUEST
  - dial: "112"
  - expect: {call: {system: 5gs, outcome: connected}}
