name: A combined UE in EPS starts a CS call with EXTENDED SERVICE REQUEST
description: TS 24.301 5.6.1.1 d and 5.6.1.4.1, TS 23.272 4.6.
tags: [handset]
ue: {combined: true, voice_domain: cs}
network: {cs: true}
cells:
  lte: {neighbours: [umts]}
  umts: {system: gprs, area: 2}
cases:
  - {number: "112", type: emergency-cs-fallback, before: []}
  - {number: "112", type: emergency-cs-fallback, before: [set: {network.access_barred: true}]}
  - {number: "5550100", type: originating-cs-fallback, before: []}
steps:
  - power_on
  - wait: 1min
  - $before
  - dial: $number
  - expect: {message: EXTENDED SERVICE REQUEST, service_type: $type, within: 1s}
  - expect: {timer: T3417ext, event: started, duration: 10s}
  - expect: {timer: T3417ext, event: stopped, within: 1s}
  - expect: {call: {domain: cs, system: gprs, outcome: connected}, within: 1s}
