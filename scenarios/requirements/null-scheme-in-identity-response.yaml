name: During an emergency registration the UE answers an identity request with the null scheme
description: TS 24.501 5.3.2 d.
system: 5gs
ue:
  usim:
    suci: {scheme: a}
network: {emergency_authentication: ask-imsi}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - expect: {message: REGISTRATION REQUEST, identity_type: imsi, imsi: null}
  - wait: 2min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 15}
  - move_to: b
  - wait: 1min
  - alter: {message: ATTACH REQUEST, set: {tmsi: "12012345"}}
  - emergency_attach
  - expect: {message: IDENTITY REQUEST, identity_type: imsi}
  - expect: {message: IDENTITY RESPONSE, imsi: "001010000000001"}
