name: A UE that is admitted on a concealed SUCI gets its emergency session
description: TS 23.501 5.16.4.1.
tags: [sessions]
system: 5gs
ue: {usim: {suci: {scheme: a}}}
network: {regulation: imsi-required}
subscriber: {reachable: false}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
