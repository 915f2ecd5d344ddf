name: A registered UE that searches for a PLMN still obeys the network
description: TS 24.301 5.4.2.5 and 5.5.2.3.2, TS 24.501 5.4.1.3.5 and 5.5.2.3.2.
ue: {search_after_roaming_reject: true}
cells: {a: {}, b: {area: 2}}
cases:
  - {system: eps, hex: "0754",   event: authentication rejected}
  - {system: 5gs, hex: 7e0058,   event: authentication rejected}
  - {system: eps, hex: "074502", event: detached by the network}
  - {system: 5gs, hex: 7e004701, event: detached by the network}
steps:
  - power_on
  - wait: 1min
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 13}
  - drop: RRC CONNECTION RELEASE
  - move_to: b
  - wait: 1s
  - inject: {to: ue, hex: $hex, protected: true}
  - expect: {state: DEREGISTERED, from_state: REGISTERED.PLMN-SEARCH, event: $event, within: 1s}
