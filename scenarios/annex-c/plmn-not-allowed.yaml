name: The identity after "PLMN not allowed"
description: >
  Annex C note 4 lets the handset use its IMEI; rows 5 and 8 have it use its IMSI. The network may
  ask for the IMSI all the same.
tags: [annex-c]
matrix:
  system: [gprs, eps, 5gs]
network:
  plmn: 002-02
cases:
  - {ue.imei_after_plmn_not_allowed: false, identity: imsi, authentication: succeeded}
  - {ue.imei_after_plmn_not_allowed: true,  identity: imei, authentication: skipped}
  - {ue.imei_after_plmn_not_allowed: true,  identity: imei, authentication: succeeded,
     network.emergency_authentication: ask-imsi}
steps:
  - reject: {message: ATTACH REQUEST, cause: 11}
  - power_on
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}

  - dial: "112"
  - expect: {attach: {type: emergency, identity: $identity, authentication: $authentication, result: accepted}}
  - expect: {call: {outcome: connected}}
