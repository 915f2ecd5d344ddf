name: An IMSI that is withdrawn after its challenge may be refused
description: Annex C row 4 applies from then on, and the monitors raise no alarm.
tags: [races]
system: 5gs
network: {regulation: valid-imsi-limited}
cells: {a: {}, b: {area: 2, allowed: false}}
steps:
  - power_on
  - settle
  - drop: {message: SECURITY MODE COMMAND, count: 2}
  - emergency_attach
  - move_to: b
  - wait: 8s
  - set: {subscriber.imsi: unknown}
  - expect: {attach: {type: emergency, authentication: succeeded, result: rejected, annex_c_row: 4}}
