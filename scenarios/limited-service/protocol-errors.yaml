name: Faulty messages get a STATUS
description: >
  TS 24.008 clause 8, TS 24.301 and 24.501 clause 7. Under null integrity anybody can write a
  valid security header.
tags: [limited-service]
ue: {usim: none}
cases:
  # An unknown message type
  - {system: gprs, to: ue,      status: EMM STATUS, cause: 97, hex: 087f}
  - {system: eps,  to: ue,      status: EMM STATUS, cause: 97, hex: 270000000009 077f}
  - {system: 5gs,  to: ue,      status: EMM STATUS, cause: 97, hex: 7e020000000009 7e007f}
  - {system: gprs, to: network, status: EMM STATUS, cause: 97, hex: 087f}
  - {system: eps,  to: network, status: EMM STATUS, cause: 97, hex: 270000000009 077f}
  - {system: 5gs,  to: network, status: EMM STATUS, cause: 97, hex: 7e020000000009 7e007f}
  - {system: eps,  to: ue,      status: ESM STATUS, cause: 97, hex: 270000000009 5200ff}
  # IDENTITY REQUEST without its identity type
  - {system: gprs, to: ue,      status: EMM STATUS, cause: 96, hex: "0815"}
  - {system: eps,  to: ue,      status: EMM STATUS, cause: 96, hex: 270000000009 0755}
  - {system: 5gs,  to: ue,      status: EMM STATUS, cause: 96, hex: 7e020000000009 7e005b}
  # SERVICE REJECT with no request under way
  - {system: gprs, to: ue,      status: EMM STATUS, cause: 98, hex: 080e09}
  - {system: eps,  to: ue,      status: EMM STATUS, cause: 98, hex: 270000000009 074e09}
  - {system: 5gs,  to: ue,      status: EMM STATUS, cause: 98, hex: 7e020000000009 7e004d09}
steps:
  - power_on
  - emergency_attach
  - expect: {session: {emergency: true}}
  - inject: {to: $to, hex: $hex}
  - expect: {message: $status, cause: $cause}
  - expect_no: {session: {open: false}}
