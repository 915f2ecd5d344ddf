name: A 5GS UE that restores an emergency call asks for emergency service
description: TS 24.501 5.6.1.2.1.
tags: [handset]
system: 5gs
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {call: {outcome: connected}}
  - wait: 1s
  - lose_radio_link
  - expect: {message: SERVICE REQUEST, service_type: emergency, within: 1s}
