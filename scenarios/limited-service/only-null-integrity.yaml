name: A UE that offers only null integrity
description: Its normal attach is refused cleanly; its emergency attach goes on unauthenticated.
tags: [limited-service]
matrix:
  system: [eps, 5gs]
ue: {integrity: [0]}
steps:
  - power_on
  - expect: {attach: {type: normal, result: rejected, cause: 23}}
  - expect_no: {message: SECURITY MODE COMMAND, for: 5s}
  - emergency_attach
  - expect: {attach: {type: emergency, authentication: skipped, result: accepted}}
