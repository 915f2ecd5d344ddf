name: When T3418 expires in an emergency the UE bars no cell, and releases its ordinary session itself
description: TS 24.008 4.7.7.6; TS 24.301 5.4.2.7; TS 24.501 5.4.1.3.7.
network: {always_authenticate: true}
timers: {inactivity: 1min}
variables: {value: 00112233445580008899aabbccddeeff}
cases:
  - {system: gprs, challenge: 0812 00 00 21 $value 83 2810 $value}
  - {system: eps,  challenge: 0752 03 $value 10 $value}
  - {system: 5gs,  challenge: 7e0056 03 020000 21 $value 2010 $value}
steps:
  - power_on
  - open_session
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - inject: {to: ue, hex: $challenge, protected: true}
  - expect: {message: AUTHENTICATION FAILURE, cause: 20}
  - expect: {timer: T3418, event: expired}
  - expect: {message: PDN DISCONNECT REQUEST, from: ue, within: 1s}
  - expect_no: [{timer: cell-barred, event: started}, {session: {emergency: true, open: false}}]
  - expect: {session: {emergency: false, open: false}}
