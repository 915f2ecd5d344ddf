name: Removing the USIM detaches the UE, but not during an emergency call
description: TS 24.301 5.5.2.1; TS 22.101 13.3
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {start: emergency_attach, at_once: expect,    later: expect_no}
  - {start: {dial: "112"},    at_once: expect_no, later: expect}
steps:
  - power_on
  - $start
  - settle

  - remove_usim
  - $at_once: {message: DETACH REQUEST, from: ue}
  - hang_up
  - $later: {message: DETACH REQUEST, from: ue}
  - expect: {state: DEREGISTERED.NO-IMSI}
