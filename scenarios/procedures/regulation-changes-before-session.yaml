name: The emergency session is judged by the regulation in force when it is asked for
description: TS 23.401 4.3.12.1, TS 23.501 5.16.4.1.
tags: [procedures]
matrix:
  system: [gprs, 5gs]
ue: {usim: none}
steps:
  - power_on
  - emergency_attach
  - expect: ATTACH COMPLETE
  - set: {network.regulation: normal}
  - expect: PDN CONNECTIVITY REJECT
