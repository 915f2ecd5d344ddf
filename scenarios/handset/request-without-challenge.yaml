name: An authentication and ciphering request with no RAND gets a response with no RES
description: TS 24.008 4.7.7.2. It needs no USIM.
tags: [handset]
system: gprs
matrix:
  ue.usim: [present, none]
steps:
  - power_on
  - emergency_attach
  - settle
  - inject: {to: ue, hex: "0812 10 30"}
  - expect: {message: AUTHENTICATION AND CIPHERING RESPONSE, ac_reference_number: 3, res: null, imeisv: "!= null"}
