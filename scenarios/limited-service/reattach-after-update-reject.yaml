name: The UE attaches again after an update reject
description: >
  TS 24.301 5.5.3.2.5: #9 erases the temporary identity; #10 and #40 leave it.
tags: [limited-service]
cells: {a: {}, b: {area: 2}}
cases:
  - {system: gprs, cause: 9,  identity: imsi}
  - {system: eps,  cause: 9,  identity: imsi}
  - {system: 5gs,  cause: 9,  identity: imsi}
  - {system: gprs, cause: 10, identity: temporary}
  - {system: eps,  cause: 10, identity: temporary}
  - {system: 5gs,  cause: 10, identity: temporary}
  - {system: eps,  cause: 40, identity: temporary}
steps:
  - power_on
  - expect: {attach: {result: accepted}}
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: $cause}
  - wait: 1min
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE REQUEST}
  - expect: {state: DEREGISTERED.NORMAL-SERVICE}
  - expect: {attach: {type: normal, identity: $identity, result: accepted}}
