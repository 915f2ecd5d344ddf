name: The AMF asks again for a request that it could not check
description: TS 24.501 4.4.6, 5.4.2.2 and 5.4.2.3. The value 02 is the RINMR bit.
tags: [limited-service]
system: 5gs
network: {always_authenticate: true}
cells: {a: {}, b: {area: 2}}
steps:
  - power_on
  - expect: {message: SECURITY MODE COMMAND, additional_5g_security_information: "02"}
  - expect: {message: SECURITY MODE COMPLETE, inner_name: REGISTRATION REQUEST}
  - wait: 1min
  - move_to: b
  - expect: {message: SECURITY MODE COMMAND, additional_5g_security_information: null}
  - expect: {message: SECURITY MODE COMPLETE, inner_name: null}
