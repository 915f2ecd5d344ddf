name: SECURITY MODE COMPLETE repeats the request as it was sent
description: TS 24.501 4.4.6. The request still says "no key", though the UE now has one.
tags: [limited-service]
system: 5gs
steps:
  - power_on
  - expect: {message: REGISTRATION REQUEST, ksi: 7}
  - expect: {message: SECURITY MODE COMMAND, ksi: 0}
  - expect: {message: SECURITY MODE COMPLETE, inner_name: REGISTRATION REQUEST, ksi: 7}
