name: Many small runs
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
  subscriber.service: [valid, invalid]
  network.integrity: [1, 2, 3]
  network.ciphering: [0, 1, 2, 3]
  links.radio: [5ms, 10ms, 20ms, 40ms]
  seed: [1, 2, 3, 4, 5, 6, 7, 8, 9, 10]
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {session: {emergency: true}}
  - expect: {call: {outcome: connected}}
  - wait: 10s
  - hang_up
