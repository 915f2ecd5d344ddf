name: An emergency call with no IMS registration
description: The null SECURITY MODE COMMAND comes straight after the request.
tags: [conformance, 38.508-1/4.9.12]
system: 5gs
rules: rel-19
ue: {usim: none}
steps:
  - power_on
  - dial: "112"
  - expect: {message: REGISTRATION REQUEST, attach_type: emergency, identity_type: imei}
  - expect: {message: SECURITY MODE COMMAND, integrity: 0}
  - expect: {call: {ims_registered: false, outcome: connected}}
  - power_off
  - expect: {message: DETACH REQUEST, switch_off: true}
