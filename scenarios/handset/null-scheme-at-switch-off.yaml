name: A UE that is switched off during an emergency registration uses the null scheme
description: TS 24.501 5.3.2 c.
tags: [handset]
system: 5gs
ue: {usim: {suci: {scheme: a}, forbidden_plmns: [001-01]}}
steps:
  - drop: REGISTRATION REQUEST
  - power_on
  - emergency_attach
  - expect: {message: REGISTRATION REQUEST, suci: "!= null"}
  - power_off
  - expect: {message: DEREGISTRATION REQUEST, imsi: "001010000000001"}
