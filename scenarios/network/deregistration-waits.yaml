name: An AMF does not deregister a UE that has an emergency session
description: TS 24.501 5.5.2.1. A configuration update tells the UE what it is left with.
tags: [network]
system: 5gs
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - network_detach: {cause: 7}
  - expect: {message: PDU SESSION RELEASE COMMAND, within: 1s}
  - expect: {message: CONFIGURATION UPDATE COMMAND, emergency_registered: true, within: 1s}
  - expect_no: {message: DETACH REQUEST}
  - hang_up
  - close_emergency_session
  - expect: {message: DETACH REQUEST, direction: dl, cause: 7, within: 2s}
