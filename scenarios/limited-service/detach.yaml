name: Detach, switch-off and USIM removal
description: TS 24.008 4.7.4, TS 24.301 and 24.501 5.5.2
tags: [limited-service]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - wait: 1min
  - detach
  - expect: {message: DETACH ACCEPT, to: ue}
  - expect: {state: DEREGISTERED.NORMAL-SERVICE}

  - power_on
  - expect: {message: ATTACH COMPLETE}
  - settle
  - network_detach: {reattach: true}
  - expect: {message: DETACH ACCEPT, from: ue}
  - expect: {message: ATTACH COMPLETE}

  - remove_usim
  - expect: {message: DETACH REQUEST, switch_off: true}
  - expect: {state: DEREGISTERED.NO-IMSI}
  - insert_usim
  - expect: {message: ATTACH REQUEST, identity_type: imsi}
  - expect: {message: ATTACH COMPLETE}

  - power_off
  - expect: {message: DETACH REQUEST, switch_off: true}
  - expect_no: {message: DETACH ACCEPT}
