name: An emergency attach with an IMEI is treated as a normal one
description: >
  The node insists on an IMSI, gets none, and calls the request a protocol error.
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
ue: {usim: none}
network: {quirks: [emergency-as-normal]}
steps:
  - power_on
  - emergency_attach
  - expect: {message: IDENTITY REQUEST}
  - expect: {violation: {rule: wrong-imei-cause, node: $node}}
  - expect: {violation: {rule: refused-despite-regulation, node: $node}}
