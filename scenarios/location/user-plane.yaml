name: An E-SLP asks the UE by LPP in SUPL
description: The emergency exchange of SUPL 2.0, with a USIM and without.
tags: [location]
matrix:
  system: [gprs, eps, 5gs]
  ue.usim: [present, none]
ue: {position: [64.1466, -21.9426], pidf_lo: false}
network: {positioning: user-plane, regulation: all-emcalls}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: SUPL INIT, from: slp}
  - expect: {message: SUPL POS INIT}
  - expect: {message: SUPL POS, lpp: request-capabilities, lpp_sequence: null}
  - expect: {message: LPP PROVIDE CAPABILITIES, to: slp}
  - expect: {message: LPP REQUEST LOCATION INFORMATION, from: slp}
  - expect: {message: SUPL POS, position: "64.146600 -21.942600"}
  - expect: {message: SUPL END, to: ue, failure: null}
  - expect: {call: {outcome: connected, position: "64.146600 -21.942600", position_source: user-plane}}
