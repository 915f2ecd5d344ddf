name: URNs from the extended list
description: The three examples of TS 24.229 L.2.2.6.1B, and the clashes between lists.
tags: [calls]
matrix:
  system: [eps, 5gs]
  rules: [annex-c, rel-19]
network:
  emergency_numbers: {"570": [fire]}
  extended_emergency_numbers: {"566": gas, "568": "", "569": police.municipal, "570": poison, "571": gas}
  country_emergency_numbers: {"567": xy, "571": xy}
cases:
  - {number: "567", urn: "urn:service:sos.country-specific.xy.567"}
  - {number: "566", urn: "urn:service:sos.gas"}
  - {number: "568", urn: "urn:service:sos"}
  - {number: "569", urn: "urn:service:sos.police.municipal"}
  - {number: "570", urn: "urn:service:sos.poison"}
  - {ue.list_clash: category, number: "570", urn: "urn:service:sos.fire"}
  - {number: "571", urn: "urn:service:sos.country-specific.xy.571"}
  - {ue.extended_clash: sub-service, number: "571", urn: "urn:service:sos.gas"}
steps:
  - power_on
  - settle
  - dial: $number
  - expect: {message: INVITE, request_uri: $urn}
  - expect: {call: {emergency: true, urn: $urn, outcome: connected}}
