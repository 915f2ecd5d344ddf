name: A UE that has never heard a cell has the states of the scenario's system
description: TS 24.008 4.2.4.1.2, TS 24.301 5.2.2.2, TS 24.501 5.2.2.2.1.
tags: [handset]
cases:
  - {system: gprs, machine: gmm}
  - {system: eps, machine: emm}
  - {system: 5gs, machine: 5gmm}
steps:
  - move_to: none
  - power_on
  - expect: {state: DEREGISTERED.NO-CELL-AVAILABLE, machine: $machine}
