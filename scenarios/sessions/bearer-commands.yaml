name: The UE takes a change to a bearer that it has, and refuses one to any other
description: TS 24.301 6.4.3.3 and 7.3.2, TS 24.501 6.3.2.3 and 7.3, TS 24.008 6.1.3.3.1.
tags: [sessions]
cases:
  - {system: eps,  hex: 6200c95b0105,   answer: {message: MODIFY EPS BEARER CONTEXT ACCEPT}}
  - {system: eps,  hex: 7200c95b0105,   answer: {message: MODIFY EPS BEARER CONTEXT REJECT, cause: 43}}
  - {system: eps,  hex: 2200c506 0101 06 21320a023011, answer: {message: ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT, cause: 43}}
  - {system: eps,  hex: 6209cd24,       answer: {message: ESM STATUS, cause: 47}}
  - {system: 5gs,  hex: 7e0068010004 2e0600cb 1206, answer: {message: PDU SESSION MODIFICATION COMPLETE}}
  - {system: 5gs,  hex: 7e0068010004 2e0609cb 1206, answer: {message: 5GSM STATUS, cause: 47}}
  - {system: 5gs,  hex: 7e0068010004 2e0700cb 1207, answer: {message: 5GSM STATUS, cause: 43}}
  - {system: gprs, hex: 9a48 0403 03 23921f, answer: {message: MODIFY PDP CONTEXT ACCEPT}}
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: $answer
