name: An emergency attach without a USIM has the emergency type, the IMEI and a follow-on request
description: TS 24.008 4.7.3.1.1; TS 24.501 5.3.2, 5.5.1.2.2, 5.5.1.2.1.
matrix:
  system: [gprs, 5gs]
ue: {usim: none}
steps:
  - power_on
  - emergency_attach
  - expect: {message: ATTACH REQUEST, attach_type: emergency, identity_type: imei, imei: "490154203237518", follow_on: true}
