name: A UE that knows of no emergency refuses SUPL
description: The control plane still locates an emergency that only the network has seen.
tags: [location]
matrix:
  system: [eps, 5gs]
cases:
  - {network.positioning: user-plane, failure: refused}
  - {network.positioning: control-plane, failure: null}
ue: {position: [35.6586, 139.7454]}
network:
  unlisted_emergency_numbers: {"122": [fire]}
steps:
  - power_on
  - settle
  - dial: "122"
  - expect: {message: LCS SERVICE RESPONSE, failure: $failure}
  - expect: {call: {outcome: connected, emergency: false}}
