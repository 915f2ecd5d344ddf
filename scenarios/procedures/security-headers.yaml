name: Both sides cipher once security is on, and an initial message is only integrity protected
description: TS 24.301 4.4.5, 5.4.3.3 and table 9.3.1, TS 24.501 4.4.5, 5.4.2.3 and table 9.3.1.
tags: [procedures]
cases:
  - {system: eps, service: null} # it is a security header itself
  - {system: 5gs, service: 1}
steps:
  - power_on
  - expect: {message: SECURITY MODE COMMAND, security_header: 3}
  - expect: {message: SECURITY MODE COMPLETE, security_header: 4}
  - expect: {message: ATTACH ACCEPT, security_header: 2}
  - expect: {message: ATTACH COMPLETE, security_header: 2}
  - wait: 1min
  - emergency_attach
  - expect: {message: SERVICE REQUEST, security_header: $service}
  - expect: {message: PDN CONNECTIVITY REQUEST, security_header: 2}
  - settle
  - detach
  - expect: {message: DETACH REQUEST, security_header: 2}
