name: The request names no APN, and the emergency session takes the node's emergency settings
description: >
  TS 23.401 4.3.12.4, 4.3.12.5, 4.3.12.9; TS 23.501 5.16.4.5, 5.16.4.9; TS 24.008 6.1.3.1.1; TS
  24.301 6.5.1.2, 8.3.20.3, 6.5.1.3; TS 24.501 5.4.5.2.3, 5.4.5.2.5. The ordinary session gets none
  of them.
matrix:
  system: [gprs, eps, 5gs]
network: {emergency_apn: rescue, emergency_qci: 6, emergency_arp: 2}
steps:
  - power_on
  - open_session
  - expect: {session: {emergency: false, apn: internet, qci: 9, arp: 9}}
  - settle
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REQUEST, request_type: emergency, apn: null}
  - expect: {message: CREATE SESSION REQUEST, emergency: true, apn: rescue, arp: 2}
  - expect: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, qci: 6}
  - expect: {session: {emergency: true, apn: rescue, qci: 6, arp: 2}}
