name: One authenticated emergency attach a UE
description: The PLMN is forbidden, so no normal attach comes first.
ue: {usim: {forbidden_plmns: [001-02]}}
network: {plmn: 001-02}
steps:
  - power_on
  - emergency_attach
  - expect: {attach: {type: emergency, result: accepted, authentication: succeeded}}
