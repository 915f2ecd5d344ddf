name: An ordinary call and its registration
description: TS 24.229 5.1.1 and 5.1.2A; RFC 7255. The callee does not learn the IMEI.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cases: [{ending: power_off}, {ending: remove_usim}, {ending: detach}]
steps:
  - power_on
  - dial: "5550100"
  - expect: {message: REGISTER, instance: "urn:gsma:imei:49015420-323751-0"}
  - expect: {message: 200 OK, service_route: "<sip:orig@scscf.invalid;lr>"}
  - expect: {message: INVITE, instance: null, route: "<sip:192.0.2.10:5060;lr>, <sip:orig@scscf.invalid;lr>"}
  - expect: {message: ACK, request_uri: "sip:callee@callee.invalid", route: "<sip:192.0.2.10;lr>"}
  - hang_up
  - settle
  - $ending
  - expect: {message: REGISTER, expires: 0}
  - expect: {message: 200 OK, method: REGISTER, contact: null}
