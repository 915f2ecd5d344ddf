name: Whom each of the four regulations gives an emergency session
description: >
  TS 23.401 4.3.12.1; TS 23.501 5.16.4.1; TS 33.401 15.2.2.2; TS 33.501 6.7.3.6, 10.2.2.2. The
  first is shown with a valid subscriber in normal service.
matrix:
  system: [gprs, eps, 5gs]
rules: rel-19
variables:
  abroad: [002-02]
network: {plmn: 002-02}
cases:
  - {network.regulation: normal,             outcome: connected}
  - {network.regulation: normal,             outcome: failed,    ue.usim.forbidden_plmns: $abroad}
  - {network.regulation: valid-imsi-limited, outcome: connected, ue.usim.forbidden_plmns: $abroad}
  - {network.regulation: valid-imsi-limited, outcome: failed,    ue.usim.forbidden_plmns: $abroad, subscriber.imsi: wrong-key}
  - {network.regulation: imsi-required,      outcome: connected, ue.usim.forbidden_plmns: $abroad, subscriber.imsi: wrong-key}
  - {network.regulation: imsi-required,      outcome: failed,    ue.usim: none}
  - {network.regulation: all-emcalls,        outcome: connected, ue.usim: none}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: $outcome}}
