name: Dialling a URI
description: TS 22.101 10.4.
tags: [calls]
matrix:
  rules: [annex-c, rel-19]
  system: [gprs, eps, 5gs]
cases:
  - {uri: "tel:112", urn: "urn:service:sos"}
  - {uri: "TEL:9-1-1;phone-context=+1", urn: "urn:service:sos"}
  - {uri: "sip:112@ims.example;user=phone", urn: "urn:service:sos"}
  - {uri: "sip:%31%31%32@ims.example", urn: "urn:service:sos"}
  - {uri: "urn:service:sos.marine", urn: "urn:service:sos.marine"}
  - {uri: "tel:+15550100", urn: null}
  - {uri: "sip:sosa@ims.example", urn: null}
steps:
  - power_on
  - settle
  - dial: $uri
  - expect: {call: {dialled: $uri, urn: $urn, outcome: connected}}
