name: Each cause of a detach by the network
description: >
  TS 24.008 4.7.4.2.2, TS 24.301 and 24.501 5.5.2.3.2.
  The identity in the emergency attach that follows shows what was erased.
tags: [limited-service, reject-causes]
steps:
  - power_on
  - expect: {attach: {result: accepted}}

  - network_detach: {cause: $cause}
  - expect: {message: DETACH ACCEPT}
  - expect: {state: $state, event: "detached by the network #$cause"}
  - expect: $memory
  - settle

  - emergency_attach
  - expect: {attach: {type: emergency, identity: $identity, result: accepted}}
  - expect: {session: {emergency: true}}

# What the UE remembers of the reject.
variables:
  usim:     {decision: {question: USIM, answer: invalid}}
  plmn:     {decision: {question: forbidden list, answer: PLMNs}}
  ps_plmn:  {decision: {question: forbidden list, answer: PLMNs for GPRS service}}
  regional: {decision: {question: forbidden list, answer: areas for regional provision of service}}
  roaming:  {decision: {question: forbidden list, answer: areas for roaming}}
  backoff:  {timer: T3346, event: started, duration: 15min}
  disabled: {timer: system-disabled, event: started}
  release:  {timer: T3440, event: started} # nothing but the wait for the release

cases:
  - {cause: 3,  system: gprs, state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 3,  system: eps,  state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 3,  system: 5gs,  state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 6,  system: gprs, state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 6,  system: eps,  state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 6,  system: 5gs,  state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 7,  system: gprs, state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 7,  system: eps,  state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 7,  system: 5gs,  state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 8,  system: gprs, state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 8,  system: eps,  state: DEREGISTERED.NO-IMSI,              identity: imei,      memory: $usim}
  - {cause: 11, system: gprs, state: DEREGISTERED.PLMN-SEARCH,          identity: imsi,      memory: $plmn}
  - {cause: 11, system: eps,  state: DEREGISTERED.PLMN-SEARCH,          identity: imsi,      memory: $plmn}
  - {cause: 11, system: 5gs,  state: DEREGISTERED.PLMN-SEARCH,          identity: imsi,      memory: $plmn}
  - {cause: 12, system: gprs, state: DEREGISTERED.LIMITED-SERVICE,      identity: imsi,      memory: $regional}
  - {cause: 12, system: eps,  state: DEREGISTERED.LIMITED-SERVICE,      identity: imsi,      memory: $regional}
  - {cause: 12, system: 5gs,  state: DEREGISTERED.LIMITED-SERVICE,      identity: imsi,      memory: $regional}
  - {cause: 13, system: gprs, state: DEREGISTERED.LIMITED-SERVICE,      identity: imsi,      memory: $roaming}
  - {cause: 13, system: eps,  state: DEREGISTERED.PLMN-SEARCH,          identity: imsi,      memory: $roaming}
  - {cause: 13, system: 5gs,  state: DEREGISTERED.PLMN-SEARCH,          identity: imsi,      memory: $roaming}
  - {cause: 14, system: gprs, state: DEREGISTERED.PLMN-SEARCH,          identity: imsi,      memory: $ps_plmn}
  - {cause: 14, system: eps,  state: DEREGISTERED.PLMN-SEARCH,          identity: imsi,      memory: $ps_plmn}
  - {cause: 15, system: gprs, state: DEREGISTERED.LIMITED-SERVICE,      identity: imsi,      memory: $roaming}
  - {cause: 15, system: eps,  state: DEREGISTERED.LIMITED-SERVICE,      identity: imsi,      memory: $roaming}
  - {cause: 15, system: 5gs,  state: DEREGISTERED.LIMITED-SERVICE,      identity: imsi,      memory: $roaming}
  - {cause: 22, system: 5gs,  state: DEREGISTERED.ATTEMPTING-TO-ATTACH, identity: temporary, memory: $backoff}
  - {cause: 25, system: gprs, state: DEREGISTERED.LIMITED-SERVICE,      identity: temporary, memory: $release}
  - {cause: 25, system: eps,  state: DEREGISTERED.LIMITED-SERVICE,      identity: temporary, memory: $release}
  - {cause: 27, system: 5gs,  state: DEREGISTERED.LIMITED-SERVICE,      identity: imsi,      memory: $disabled}
  - {cause: 62, system: 5gs,  state: DEREGISTERED.PLMN-SEARCH,          identity: temporary, memory: $release}
