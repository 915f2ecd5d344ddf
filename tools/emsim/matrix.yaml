# What `emsim matrix` runs. It expects nothing: the table shows what the nodes did.
matrix:
  network.regulation: [normal, valid-imsi-limited, all-emcalls, imsi-required]
cases:
  - {}
  - {subscriber.service: invalid}
  - {subscriber.location: invalid}
  - {subscriber.location: invalid, subscriber.service: invalid}
  - {subscriber.imsi: unknown}
  - {subscriber.imsi: unknown, subscriber.service: invalid}
  - {subscriber.imsi: unknown, subscriber.location: invalid}
  - {subscriber.imsi: unknown, subscriber.location: invalid, subscriber.service: invalid}
  - {ue.usim: none}
steps:
  - power_on
  - settle
  - dial: "112"
