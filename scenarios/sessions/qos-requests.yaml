name: A UE may not set the QoS of its emergency session
description: TS 24.008 6.1.3.2.3 and 6.1.3.3.4, TS 24.301 6.5.3.6 and 6.5.4.6, TS 24.501 6.4.2.6.
tags: [sessions]
cases:
  # The emergency session is number 6, and in GPRS transaction 1.
  - {system: gprs, hex: 2a4d 0703 0323921f 0110, answer: ACTIVATE SECONDARY PDP CONTEXT REJECT, cause: 31}
  - {system: gprs, hex: 1a4a,                    answer: MODIFY PDP CONTEXT REJECT, cause: 30}
  - {system: eps,  hex: 0209d406 0621320a023011 0101, answer: BEARER RESOURCE ALLOCATION REJECT, cause: 31}
  - {system: eps,  hex: 0209d606 0621320a023011,      answer: BEARER RESOURCE MODIFICATION REJECT, cause: 30}
  - {system: 5gs,  hex: 7e0067010004 2e0609c9 1206,   answer: PDU SESSION MODIFICATION REJECT, cause: 31}
  # It may report a fault in what it was given.
  - {system: 5gs,  hex: 7e0067010006 2e0609c95953 1206, answer: PDU SESSION MODIFICATION COMMAND, cause: null}
  # The ordinary session, and one that does not exist.
  - {system: eps,  hex: 0209d405 0621320a023011 0101, answer: BEARER RESOURCE ALLOCATION REJECT, cause: 32}
  - {system: eps,  hex: 0209d408 0621320a023011 0101, answer: BEARER RESOURCE ALLOCATION REJECT, cause: 43}
  - {system: 5gs,  hex: 7e0067010004 2e0809c9 1208,   answer: PDU SESSION MODIFICATION REJECT, cause: 43}
  - {system: gprs, hex: 3a4a,                         answer: SM STATUS, cause: 81}
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - drop: {message: $answer, to: ue, count: all}
  - inject: {to: network, hex: $hex, protected: true}
  - expect: {message: $answer, direction: dl, session_cause: $cause, within: 1s}
