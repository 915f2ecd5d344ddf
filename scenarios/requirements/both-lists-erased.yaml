name: Switching off or removing the USIM erases the extended number list too
description: TS 24.301 5.3.7; TS 24.501 5.3.12.
matrix:
  system: [eps, 5gs]
network: {extended_emergency_numbers: {"567": gas}}
cases:
  - {away: power_off, back: power_on}
  - {away: remove_usim, back: insert_usim}
steps:
  - power_on
  - settle
  - dial: "567"
  - expect: {call: {emergency: true}}
  - hang_up
  - settle
  - set: {network.extended_emergency_numbers: {}}
  - $away
  - settle
  - $back
  - settle
  - dial: "567"
  - expect: {call: {emergency: false}}
