name: GPRS has no LPP in its control plane
description: With both planes allowed, the GMLC turns to the user plane.
tags: [location]
system: gprs
ue: {position: [1.2834, 103.8607], pidf_lo: false}
network: {positioning: both}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: PROVIDE SUBSCRIBER LOCATION ACK, failure: no-transport}
  - expect: SUPL INIT
  - expect: {call: {outcome: connected, position_source: user-plane}}
