name: The UE gives its IMEI only to a protected request
description: >
  TS 24.301 and 24.501 4.4.4.2. Before security is on, only the IMSI or SUCI may be asked for.
tags: [misbehaving]
cases:
  - {system: eps, imsi: "075501", imei: "075502"}
  - {system: eps, imsi: "075501", imei: "075503"}
  - {system: 5gs, imsi: 7e005b01, imei: 7e005b03}
  - {system: 5gs, imsi: 7e005b01, imei: 7e005b05}
steps:
  - drop: ATTACH REQUEST
  - power_on
  - inject: {to: ue, hex: $imei}
  - expect_no: {message: IDENTITY RESPONSE, for: 1s}
  - inject: {to: ue, hex: $imsi}
  - expect: {message: IDENTITY RESPONSE, identity_type: imsi}
  - expect: {attach: {result: accepted}}
  - inject: {to: ue, hex: $imei, protected: true}
  - expect: IDENTITY RESPONSE
