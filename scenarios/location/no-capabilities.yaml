name: A UE with no method is not asked for its position
description: Its capabilities are empty.
tags: [location]
system: eps
ue: {position: [1, 2], pidf_lo: false}
network: {positioning: control-plane}
steps:
  - power_on
  - settle
  - alter: {message: LPP PROVIDE CAPABILITIES, set: {generic_message_container: "0x90030800"}}
  - dial: "112"
  - expect: {message: LCS SERVICE RESPONSE, failure: no-method}
  - expect_no: LPP REQUEST LOCATION INFORMATION
