name: The network grants a session that is asked for with no integrity protection
description: >
  It should discard the request (TS 24.301 4.4.4.3). GPRS protects its messages below NAS.
tags: [quirks]
cases:
  - {system: eps, node: mme}
  - {system: 5gs, node: amf}
network: {quirks: [accept-unprotected]}
steps:
  - power_on
  - expect: {message: ATTACH COMPLETE}
  - wait: 1s
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {security_header: 0}}
  - emergency_attach
  - expect: {violation: {rule: unprotected-message-accepted, node: $node}}
