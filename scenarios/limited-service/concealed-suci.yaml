name: A registration with a concealed SUCI
description: >
  TS 33.501 6.12.2: only the subscriber store can read it.
tags: [limited-service]
system: 5gs
matrix:
  scheme: [a, b]
ue:
  usim:
    suci: {scheme: $scheme, key_id: 1, private_key: 1111111111111111111111111111111111111111111111111111111111111140}
steps:
  - power_on
  - expect: {message: REGISTRATION REQUEST, identity_type: imsi, imsi: null}
  - expect: {attach: {identity: imsi, authentication: succeeded, result: accepted}}
