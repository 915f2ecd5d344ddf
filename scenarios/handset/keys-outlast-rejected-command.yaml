name: The UE protects its SECURITY MODE REJECT with the context that it had
description: TS 24.301 5.4.3.5, TS 24.501 5.4.2.5.
tags: [handset]
matrix:
  system: [eps, 5gs]
steps:
  - power_on
  - wait: 1min
  - set: {network.always_authenticate: true}
  - alter: {message: SECURITY MODE COMMAND, set: {ciphering_offered: [0]}}
  - open_session
  - expect: {message: SECURITY MODE REJECT, cause: 23, security_header: "!= 0"}
