name: The server takes the answers of a UE with other methods
description: Capabilities of E-CID alone, to be acknowledged; then an ellipsoid with a velocity.
tags: [location]
system: 5gs
ue: {position: [1, 2], pidf_lo: false}
network: {positioning: control-plane}
steps:
  - power_on
  - settle
  - alter: {message: LPP PROVIDE CAPABILITIES, set: {payload_container: "0xf003054202ae0e006000"}}
  - alter:
      message: LPP PROVIDE LOCATION INFORMATION
      set: {payload_container: "0x90052841d6c09b89370b780820488b30b11d9c0f7fc0408c"}
  - dial: "112"
  - expect: {message: LPP ACKNOWLEDGEMENT, to: ue, lpp_acknowledged: 5}
  - expect: {call: {position: "-33.856800 -70.648300"}}
