name: A reject with emer = N comes after the UE has given up
description: The UE has left that connection and never reads it, so it may try again.
tags: [races]
matrix:
  system: [eps, 5gs]
ue: {usim: none}
network: {regulation: valid-imsi-limited}
steps:
  - power_on
  - delay: {message: ATTACH REQUEST, by: 15s}
  - dial: "112"
  - expect: {message: ATTACH REJECT, emer: N}
  - settle
  - dial: "112"
  - expect: {message: ATTACH REQUEST, attach_type: emergency}
