name: An IMSI detach by the $by does not hold up an emergency call
description: >-
  TS 24.301 5.2.3.2.8 and 5.5.2.3.1; TS 24.008 4.1.3.1.3.8 and 4.7.4.2.1. The UE stays attached for
  packet service, so both sides go on with session management while the detach is unanswered.
tags: [races]
matrix:
  system: [gprs, eps]
ue.combined: true
network.cs: true
cases:
  - {by: network, detach: [network_detach: {cs_only: true}]}
  - {by: UE, detach: [detach_from_cs]}
steps:
  - power_on
  - settle
  - drop: DETACH ACCEPT
  - $detach
  - expect: DETACH REQUEST
  - emergency_attach
  - expect: {session: {emergency: true}, within: 1s}
  - expect_no: [ATTACH REQUEST, {session: {open: false}}]
