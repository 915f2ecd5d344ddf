name: IMS AKA over a lossy link
description: RFC 3261 17.2.2. A repeated REGISTER gets the same challenge.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
network: {ims_aka: true}
cases:
  - {fault: {drop: 401 UNAUTHORIZED}}
  - {fault: {duplicate: 401 UNAUTHORIZED}}
  - {fault: {duplicate: {message: REGISTER, count: all}}}
  - {fault: {delay: {message: REGISTER, by: 520ms}}}
  - {fault: {drop: 200 OK}}
  - {fault: {drop: AUTHENTICATION INFORMATION ANSWER}}
steps:
  - power_on
  - settle
  - $fault
  - dial: "112"
  - expect: {call: {ims_registered: true, outcome: connected, setup_ms: "< 2s"}}
