name: The AMF says "registered for emergency services" when it accepts an update in a barred area
description: TS 24.501 5.5.1.3.4, 9.11.3.6.
system: 5gs
cells: {a: {}, b: {area: 2, allowed: false}}
steps:
  - power_on
  - expect: {message: REGISTRATION ACCEPT, emergency_registered: false}
  - emergency_attach
  - wait: 1min
  - move_to: b
  - expect: {message: REGISTRATION ACCEPT, emergency_registered: true}
