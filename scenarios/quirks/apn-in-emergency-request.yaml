name: The UE names an APN in its emergency request
description: >
  The network chooses the APN itself, so the session still opens.
tags: [quirks]
matrix:
  system: [gprs, eps, 5gs]
ue: {usim: none, quirks: [apn-in-emergency-request]}
steps:
  - power_on
  - emergency_attach
  - expect: {violation: {rule: apn-in-emergency-request, node: ue}}
  - expect: {session: {emergency: true}}
