name: An MME that does not support the emergency attach rejects it, even from a valid subscriber
description: TS 24.301 5.5.1.1.
system: eps
ue: {usim: {forbidden_plmns: [001-01]}}
network: {emergency_support: false}
steps:
  - power_on
  - emergency_attach
  - expect: {message: ATTACH REQUEST, attach_type: emergency}
  - expect: ATTACH REJECT
  - expect_no: ATTACH ACCEPT
