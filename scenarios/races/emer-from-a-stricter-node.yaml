name: One node's emer = N holds the UE back under another
description: >
  A gap in Annex C. Item 1 makes the indicator speak for the network, and nothing in the annex takes
  an N back. Where the regulation differs between nodes, a UE that was refused by one does not ask the
  other. The broadcast bit of the published standard belongs to a cell, and has no such gap.
tags: [races, gap]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {rules: annex-c, call: failed}
  - {rules: rel-19,  call: connected}
ue: {usim: none}
cells:
  strict: {regulation: normal}
  open: {regulation: all-emcalls, area: 2, node: 2}
steps:
  - power_on
  - dial: "112"
  - expect: {call: {outcome: failed}}
  - move_to: open
  - dial: "112"
  - expect: {call: {outcome: $call}}
