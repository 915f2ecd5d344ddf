name: A combined attach or update is accepted as such, or for packet service with a cause
description: TS 24.008 4.7.3.2.3 and 4.7.5.2.3, TS 24.301 5.5.1.3.4 and 5.5.3.3.4.
tags: [network]
cells: {a: {}, b: {area: 2}}
cases:
  - {system: gprs, network.cs: true,  attach: combined,    update: combined, cause: null}
  - {system: eps,  network.cs: true,  attach: combined,    update: combined, cause: null}
  - {system: gprs, network.cs: false, attach: packet-only, update: updated,  cause: 16}
  - {system: eps,  network.cs: false, attach: packet-only, update: updated,  cause: 18}
steps:
  - alter: {message: ATTACH REQUEST, set: {attach_type: combined}}
  - power_on
  - expect: {message: ATTACH ACCEPT, attach_result: $attach, cause: $cause}
  - wait: 1s
  - alter: {message: TRACKING AREA UPDATE REQUEST, set: {update_type: combined-with-imsi-attach}}
  - move_to: b
  - expect: {message: TRACKING AREA UPDATE ACCEPT, update_result: $update, cause: $cause}
