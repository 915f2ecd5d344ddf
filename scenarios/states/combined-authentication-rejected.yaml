name: A protected AUTHENTICATION REJECT makes the USIM invalid in the substates of a combined UE too
description: TS 24.008 4.7.7.5, TS 24.301 5.4.2.5.
matrix:
  way:
    - [alter: {message: ATTACH ACCEPT, set: {cause: 22}}, power_on, settle, expect: {state: ATTEMPTING-TO-UPDATE-MM}]
    - [set: {network.cs: true}, power_on, settle, drop: DETACH REQUEST, detach_from_cs, expect: {state: IMSI-DETACH-INITIATED}]
ue: {combined: true}
cases:
  - {system: gprs, hex: "0814"}
  - {system: eps, hex: "0754"}
steps:
  - $way
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {state: DEREGISTERED.NO-IMSI, event: authentication rejected, within: 1s}
