name: The UE refuses a dedicated bearer that it has no room for
description: TS 24.301 6.4.2.4.
tags: [sessions]
steps:
  - power_on
  - settle
  - inject: {to: ue, hex: 7200c505 0101 06 21320a023011, protected: true}
  - expect: ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT
  - inject: {to: ue, hex: 8200c505 0101 06 21320b023011, protected: true}
  - expect: ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT
  - inject: {to: ue, hex: 9200c505 0101 06 21320c023011, protected: true}
  - expect: {message: ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT, cause: 26}
