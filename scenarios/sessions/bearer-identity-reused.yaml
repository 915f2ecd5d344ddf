name: A bearer that gets the identity of a PDN connection ends that connection in the UE
description: TS 24.301 6.4.2.5 a.
tags: [sessions]
steps:
  - power_on
  - settle
  - open_session: {apn: ims}
  - expect: {session: {apn: ims}}
  - inject: {to: ue, hex: 6200c505 0101 06 21320a023011, protected: true}
  - expect: {state: BEARER CONTEXT INACTIVE, node: ue, within: 1s}
  - expect: ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT
