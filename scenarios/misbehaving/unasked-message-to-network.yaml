name: The network ignores an answer to a question that it has not asked
description: >
  TS 24.008 8.4, TS 24.301 and 24.501 7.4. The attach that is under way is neither finished nor
  ended by it.
tags: [misbehaving]
cases:
  # ATTACH COMPLETE; IDENTITY RESPONSE; ACTIVATE PDP CONTEXT REQUEST
  - {system: gprs, hex: "0803"}
  - {system: gprs, hex: 0816 080910100000000010}
  - {system: gprs, hex: 0a41 05 03 0c000000000000000000000000 020121}
  # IDENTITY RESPONSE; SECURITY MODE REJECT
  - {system: eps,  hex: 0756 080910100000000010}
  - {system: eps,  hex: 075f18}
  - {system: 5gs,  hex: 7e005c 000d0100f110f0ff00000000000010}
  - {system: 5gs,  hex: 7e005f18}
steps:
  - drop: AUTHENTICATION RESPONSE
  - power_on
  - expect: AUTHENTICATION REQUEST
  - inject: {to: network, hex: $hex}
  - expect_no: [{message: CREATE SESSION REQUEST, for: 5s}, {attach: {type: normal}, for: 5s}]
  - expect: {message: AUTHENTICATION REQUEST, within: 2s}
  - expect: {attach: {result: accepted, authentication: succeeded}}
