name: The network keeps an IMSI that it could not authenticate, and knows the UE by its IMEI
description: TS 23.401 4.3.12.1; TS 33.501 10.2.2.1.
matrix:
  system: [eps, 5gs]
ue: {usim: {forbidden_plmns: [001-01]}}
subscriber: {imsi: wrong-key}
steps:
  - power_on
  - emergency_attach
  - expect: {message: CREATE SESSION REQUEST, identifier: imei, imei: "490154203237518", imsi: "001010000000001"}
