name: A configuration update lifts a restriction, and has the UE register for new emergency numbers
description: TS 24.501 5.4.4.2 and 5.4.4.4.
tags: [network]
system: 5gs
network.non_allowed_area: true
steps:
  - power_on
  - expect: {message: REGISTRATION ACCEPT, service_area_list: 8000f110000001}
  - wait: 1s
  - set: {network: {non_allowed_area: false, emergency_numbers: {"110": police}}}
  - request_registration
  - expect: {message: CONFIGURATION UPDATE COMMAND, registration_requested: true, service_area_list: 6000f110, allowed_nssai: "0101"}
  - expect: {message: REGISTRATION ACCEPT, emergency_numbers: "110:police", within: 1s}
