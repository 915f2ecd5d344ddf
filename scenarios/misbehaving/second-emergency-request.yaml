name: A second emergency session is refused while the first stands
description: TS 24.008 6.1.3.1.5, TS 24.301 6.5.1.6.
tags: [misbehaving]
cases:
  - {system: gprs, cause: "> 0"}
  - {system: eps,  cause: 55}
ue: {quirks: [second-emergency-session]}
steps:
  - power_on
  - emergency_attach
  - settle
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REJECT, cause: $cause}
  - expect: {violation: {rule: second-emergency-session, node: ue}}
