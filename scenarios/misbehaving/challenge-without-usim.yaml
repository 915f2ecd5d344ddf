name: A UE with no USIM does not answer a challenge
description: TS 24.008 4.7.7.2, TS 24.301 5.4.2.1, TS 24.501 5.4.1.3.1.
tags: [misbehaving]
ue: {usim: none}
variables: {value: 00112233445566778899aabbccddeeff}
cases:
  - {system: gprs, hex: 0812 00 00 21 $value 80 2810 $value}
  - {system: eps,  hex: 0752 00 $value 10 $value}
  - {system: 5gs,  hex: 7e0056 00 020000 21 $value 2010 $value}
steps:
  - drop: ATTACH REQUEST
  - power_on
  - emergency_attach
  - inject: {to: ue, hex: $hex}
  - expect_no: [AUTHENTICATION RESPONSE, AUTHENTICATION FAILURE]
