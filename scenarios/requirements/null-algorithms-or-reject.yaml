name: The node selects null algorithms that the UE did not offer, or rejects where policy forbids them
description: TS 33.401 15.2.2.2; TS 33.501 6.7.3.6, 10.2.2.2.
matrix:
  system: [eps, 5gs]
ue: {usim: {forbidden_plmns: [001-01]}, integrity: [1, 2], ciphering: [1, 2]}
subscriber: {imsi: unknown}
cases:
  - {network.regulation: all-emcalls,        command: expect,    result: accepted}
  - {network.regulation: valid-imsi-limited, command: expect_no, result: rejected}
steps:
  - power_on
  - emergency_attach
  - $command: {message: SECURITY MODE COMMAND, integrity: 0, ciphering: 0}
  - expect: {attach: {type: emergency, result: $result}}
