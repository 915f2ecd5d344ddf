name: The call moves to another node
description: Annex C item 5. The IMEI is the identifier where there is no valid IMSI.
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cells:
  a: {}
  b: {area: 2, node: 2}
cases:
  - {ue.usim: none,                identifier: imei}
  - {subscriber.imsi: wrong-key,   identifier: imei}
  - {subscriber.location: invalid, identifier: imsi}
  - {subscriber.location: invalid, identifier: imsi, network.check_after_relocation: true}
  - {subscriber.imsi: valid,       identifier: imsi}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - move_to: b
  - expect: {message: FORWARD RELOCATION REQUEST, identifier: $identifier, emergency: true}
  - expect: {message: TRACKING AREA UPDATE ACCEPT}
  - expect_no: {session: {emergency: true, open: false}}
