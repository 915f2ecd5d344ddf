name: The answering point gets the position that was on the radio
description: It is not copied from the UE's settings.
tags: [location]
matrix:
  system: [eps, 5gs]
  network.positioning: [control-plane, user-plane]
ue: {position: [35.6586, 139.7454]}
steps:
  - power_on
  - settle
  - alter: {message: LPP PROVIDE LOCATION INFORMATION, set: {position: [-90, -179.9999]}}
  - dial: "112"
  - expect: {call: {position: "-90.000000 -179.999900"}}
