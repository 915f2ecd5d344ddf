name: The AMF awaits REGISTRATION COMPLETE for an extended emergency number list
description: TS 24.501 5.5.1.3.4.
tags: [network]
system: 5gs
network.extended_emergency_numbers: {"567": gas}
steps:
  - power_on
  - wait: 1min
  - drop: REGISTRATION COMPLETE
  - expect: {message: REGISTRATION REQUEST, registration_type: periodic, within: 1h}
  - expect: {timer: T3550, event: expired, within: 7s}
  - expect: {message: REGISTRATION ACCEPT, tmsi: null, within: 1ms}
