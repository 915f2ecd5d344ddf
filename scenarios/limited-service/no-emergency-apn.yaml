name: A node with no emergency APN
description: It does not advertise support, and rejects the session.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
network: {emergency_apn: none}
steps:
  - power_on
  - expect: {message: ATTACH ACCEPT, emergency_support: false}
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REJECT}
  - expect_no: {session: {emergency: true}}
