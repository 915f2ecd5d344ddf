name: An area stays forbidden although an emergency accept lists it
description: TS 24.008 4.7.3.1.3; TS 24.301 5.3.2; TS 24.501 5.3.13.
matrix:
  system: [gprs, eps, 5gs]
steps:
  - reject: {message: ATTACH REQUEST, cause: 12}
  - power_on
  - settle
  - emergency_attach
  - expect: {message: ATTACH ACCEPT}
  - settle
  - detach
  - expect: DETACH ACCEPT
  - expect: {state: DEREGISTERED.LIMITED-SERVICE}
  - wait: 1min
  - emergency_attach
  - expect: {message: ATTACH REQUEST, attach_type: emergency, within: 1ms}
