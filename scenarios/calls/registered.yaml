name: An authenticated UE registers for the emergency
description: TS 24.229 5.1.6.2. The INVITE follows the registration at once, with no reg-event subscription.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {subscriber.service: valid}
  - {subscriber.service: invalid}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {session: {emergency: true, pcscf: 192.0.2.112}}
  - expect: {message: REGISTER, emergency: true}
  - expect: {message: 200 OK, method: REGISTER}
  - expect: {message: INVITE, anonymous: false, within: 20ms}
  - expect: {message: 200 OK, method: INVITE}
  - expect: {message: ACK}
  - expect: {call: {ims_registered: true, outcome: connected}}
  - expect_no: {message: SUBSCRIBE}
  - hang_up
  - expect: {message: BYE}
  - expect: {message: 200 OK, method: BYE}
