name: The network uses its own emergency APN, whatever the UE names
description: TS 24.008 6.1.3.1.1; TS 24.301 6.5.1.3; TS 24.501 5.4.5.2.3, 5.4.5.2.5.
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - settle
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {apn: internet}}
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REQUEST, apn: internet}
  - expect: {session: {emergency: true, apn: sos}}
