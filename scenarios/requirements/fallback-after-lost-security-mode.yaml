name: A UE whose link fails during the security mode procedure of a fallback request goes to E-UTRA
description: TS 24.501 5.4.2.6.
system: 5gs
network: {always_authenticate: true}
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - drop: SECURITY MODE COMPLETE
  - dial: "112"
  - expect: {message: SERVICE REQUEST, service_type: emergency-fallback}
  - expect: {message: SECURITY MODE COMPLETE, fate: dropped}
  - lose_radio_link
  - expect: {timer: T3517, event: stopped, within: 1s}
  - expect: {call: {system: eps, outcome: connected}, within: 2s}
