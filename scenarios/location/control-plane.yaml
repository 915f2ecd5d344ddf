name: A location server asks the UE by LPP in NAS transport
description: TS 24.301 5.6.4 and TS 24.501 5.4.5, with a USIM and without.
tags: [location]
matrix:
  ue.usim: [present, none]
cases:
  - {system: eps, down: DOWNLINK GENERIC NAS TRANSPORT, up: UPLINK GENERIC NAS TRANSPORT}
  - {system: 5gs, down: DL NAS TRANSPORT, up: UL NAS TRANSPORT}
ue: {position: [-33.8568, -70.6483], pidf_lo: false}
network: {positioning: control-plane, regulation: all-emcalls}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: INITIAL ADDRESS, position: null}
  - expect: {message: PROVIDE LOCATION REQUEST, from: gmlc}
  - expect: {message: LOCATION REQUEST, to: esmlc}
  - expect: {message: $down, lpp: request-capabilities, security_header: 2, additional_information: "00000001"}
  - expect: {message: $up, lpp: provide-capabilities, security_header: 2, additional_information: "00000001"}
  - expect: {message: $down, lpp: request-location-information, lpp_transaction: 2}
  - expect: {message: $up, lpp_transaction: 2, position: "-33.856800 -70.648300"}
  - expect: {message: LCS SERVICE RESPONSE, to: psap, position: "-33.856800 -70.648300"}
  - expect: {call: {outcome: connected, position: "-33.856800 -70.648300", position_source: control-plane}}
  - expect_no: {call: {outcome: connected}}
