name: Lists of the largest size
description: All 48 octets of the plain list, and the twenty entries that a UE must keep of the extended one.
tags: [calls]
matrix:
  system: [eps, 5gs]
  rules: [annex-c, rel-19]
network:
  emergency_numbers:
    {"10": [police], "11": [], "12": [], "13": [], "14": [], "15": [], "16": [], "17": [],
     "18": [], "19": [], "20": [], "21": [], "22": [], "23": [], "24": [], "25": [mountain]}
  country_emergency_numbers:
    {"116001": xy, "116002": xy, "116003": xy, "116004": xy, "116005": xy,
     "116006": xy, "116007": xy, "116008": xy, "116009": xy, "116010": xy,
     "116011": xy, "116012": xy, "116013": xy, "116014": xy, "116015": xy,
     "116016": xy, "116017": xy, "116018": xy, "116019": xy, "116020": xy}
steps:
  - power_on
  - settle
  - dial: "25"
  - expect: {call: {urn: "urn:service:sos.mountain", outcome: connected}}
  - hang_up
  - dial: "116020"
  - expect: {call: {urn: "urn:service:sos.country-specific.xy.116020", outcome: connected}}
