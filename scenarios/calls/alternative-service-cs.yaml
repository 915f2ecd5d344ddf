name: A 380 leads to an emergency or an ordinary call in CS
description: TS 23.167 7.1.2. What has no CS category is called by its number, if there is one.
tags: [calls]
matrix:
  rules: [annex-c, rel-19]
  system: [gprs, eps, 5gs]
network: {cs: true, emergency_support: false}
cases:
  - {dialled: "133", answer: {status: 380, contact: "urn:service:sos.fire"}, request: EMERGENCY SETUP, emergency: true}
  - {dialled: "133", answer: {status: 380, contact: "urn:service:sos"}, request: EMERGENCY SETUP, emergency: true}
  - {dialled: "133", answer: {status: 380, contact: "urn:service:sos.gas"}, request: SETUP, emergency: false}
  - {dialled: "133", answer: {status: 380, contact: "urn:service:sos.country-specific.xy.133"}, request: SETUP, emergency: false}
  - {dialled: "133", answer: {status: 380, contact: "urn:services:sos"}, request: SETUP, emergency: false}
  - {dialled: "133", answer: {status: 380}, request: SETUP, emergency: false}
  - {dialled: "sip:help@ims.example", answer: {status: 380, contact: "urn:service:sos.gas"}, request: EMERGENCY SETUP, emergency: true}
  - {dialled: "sip:help@ims.example", answer: {status: 380}, request: EMERGENCY SETUP, emergency: true}
steps:
  - power_on
  - settle
  - sip_answer: $answer
  - dial: $dialled
  - expect: {message: 380 ALTERNATIVE SERVICE}
  - expect: {message: $request}
  - expect: {call: {emergency: $emergency, domain: cs, attempts: 2, outcome: connected}}
