name: An idle UE asks for its emergency session with the service type for emergencies
description: TS 24.501 5.6.1.2.1.
system: 5gs
steps:
  - power_on
  - wait: 1min
  - emergency_attach
  - expect: {message: SERVICE REQUEST, service_type: emergency}
  - expect: {session: {emergency: true, open: true}}
