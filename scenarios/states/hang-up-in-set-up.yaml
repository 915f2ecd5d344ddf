name: Hanging up ends a call at each stage of its set-up
description: TS 23.167 7.1.1.
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {lost: PDN CONNECTIVITY REQUEST, from: CALL-OPENING-SESSION}
  - {lost: REGISTER, from: CALL-REGISTERING}
  - {lost: EMERGENCY SETUP, from: CALL-CS-SETUP, network.cs: true}
  - {lost: IKE_AUTH REQUEST, from: CALL-OPENING-TUNNEL, wlan.available: true, network.emergency_support: false}
steps:
  - power_on
  - settle
  - drop: $lost
  - dial: "112"
  - wait: 100ms
  - hang_up
  - expect: {state: CALL-NONE, from_state: $from, within: 1ms}
  - expect: {call: {outcome: failed, reason: the user hung up}}
