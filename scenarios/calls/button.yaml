name: The emergency button
description: TS 22.101 10.1. It names the service at home and abroad, with a USIM or none.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {service: police, urn: "urn:service:sos.police"}
  - {service: none, urn: "urn:service:sos"}
  - {network.plmn: 262-01, service: ambulance, urn: "urn:service:sos.ambulance"}
  - {ue.usim: none, service: fire, urn: "urn:service:sos.fire"}
steps:
  - power_on
  - settle
  - emergency_button: $service
  - expect: {message: INVITE, request_uri: $urn}
  - expect: {call: {dialled: null, emergency: true, urn: $urn, outcome: connected}}
