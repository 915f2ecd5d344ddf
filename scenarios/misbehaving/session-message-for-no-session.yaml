name: The UE answers a message about a session that it does not have
description: TS 24.008 8.3.2, TS 24.301 7.3.1 and 7.3.2, TS 24.501 7.3.2.
tags: [misbehaving]
cases:
  # Release commands
  - {system: gprs, hex: ba4624, answer: {message: SM STATUS, cause: 81}}
  - system: eps
    hex: 9200cd24
    answer: {message: DEACTIVATE EPS BEARER CONTEXT ACCEPT, session_id: 9}
  - {system: 5gs, hex: 7e0068 01 0005 2e0900d324 1209, answer: {message: 5GSM STATUS, cause: 43}}
  # A default bearer under a PTI that is not in use
  - system: eps
    hex: 7209c1 0109 0403736f73 05010a000009
    answer: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT, cause: 47}
steps:
  - power_on
  - open_session
  - settle
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: $answer
