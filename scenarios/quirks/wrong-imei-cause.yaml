name: An IMEI is refused with the wrong cause
description: >
  The regulation does not admit the UE, but the cause for that is #5.
tags: [quirks]
cases:
  - {system: gprs, node: sgsn}
  - {system: eps,  node: mme}
  - {system: 5gs,  node: amf}
ue: {usim: none}
network: {regulation: valid-imsi-limited, quirks: [wrong-imei-cause]}
steps:
  - power_on
  - emergency_attach
  - expect: {message: ATTACH REJECT, cause: 3}
  - expect: {violation: {rule: wrong-imei-cause, node: $node}}
