name: A request for fallback that had to wait for an update is sent after it
description: TS 24.501 5.5.1.3.4.
system: 5gs
rules: rel-19
network: {regulation: normal}
cells:
  nr: {emergency_support: false, emergency_fallback: true}
  barred: {area: 3, access_barred: true, emergency_support: false, emergency_fallback: true}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - wait: 1min
  - move_to: barred
  - expect: {state: REGISTERED.UPDATE-NEEDED}
  - dial: "112"
  - expect: {message: TRACKING AREA UPDATE REQUEST, follow_on: true}
  - expect: TRACKING AREA UPDATE ACCEPT
  - expect: {message: SERVICE REQUEST, service_type: emergency-fallback}
  - expect: {call: {system: eps, outcome: connected}}
