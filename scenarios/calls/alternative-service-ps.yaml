name: A 380 leads to an emergency call in PS
description: TS 24.229 L.2.2.6.1. Only a URN of the service sos is emergency service information.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
cases:
  - {contact: "urn:service:sos.fire", information: included, urn: "urn:service:sos.fire"}
  - {contact: "urn:service:sos", information: included, urn: "urn:service:sos"}
  - {contact: "urn:service:sos.gas", information: included, urn: "urn:service:sos.gas"}
  - {contact: "urn:service:sos.country-specific.xy.567", information: included, urn: "urn:service:sos.country-specific.xy.567"}
  - {contact: "URN:Service:SOS.Police", information: included, urn: "urn:service:sos.police"}
  - {contact: "urn:services:sos", information: not included, urn: "urn:service:sos"}
  - {contact: "urn:service.sos.fire", information: not included, urn: "urn:service:sos"}
  - {contact: "urn:service:counseling", information: not included, urn: "urn:service:sos"}
  - {contact: "sip:help@ims.example", information: not included, urn: "urn:service:sos"}
  - {contact: none, information: not included, urn: "urn:service:sos"}
steps:
  - power_on
  - settle
  - sip_answer: {status: 380, contact: $contact}
  - dial: "5550100"
  - expect: {message: 380 ALTERNATIVE SERVICE, alternative_service: emergency}
  - expect: {decision: {question: emergency service information, answer: $information}}
  - expect: {message: INVITE, request_uri: $urn}
  - expect: {call: {emergency: true, urn: $urn, domain: ps, attempts: 2, outcome: connected}}
