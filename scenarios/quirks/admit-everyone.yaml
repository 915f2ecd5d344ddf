name: The node admits a UE with no USIM, whatever the regulation
description: >
  Only all-emcalls admits an IMEI (TS 23.401 4.3.12.1).
tags: [quirks]
matrix:
  network.regulation: [normal, valid-imsi-limited, imsi-required]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
ue: {usim: none}
network: {quirks: [admit-everyone]}
steps:
  - power_on
  - emergency_attach
  - expect: {violation: {rule: admitted-beyond-regulation, node: $node}}
