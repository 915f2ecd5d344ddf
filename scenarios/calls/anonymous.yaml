name: A call without registration
description: TS 24.229 5.1.6.8.2. The IMEI is in the Contact.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
ue:
  imei: "490154203237518"
cases:
  - {ue.usim: none, question: emergency registration, answer: "no"}
  - {subscriber.imsi: unknown, question: emergency registration, answer: "no"}
  - {subscriber.imsi: wrong-key, question: emergency registration, answer: "no"}
  - {network.emergency_registration: false, question: call without registration, answer: "yes"}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {decision: {question: $question, answer: $answer}}
  - expect: {message: INVITE, anonymous: true, instance: "urn:gsma:imei:49015420-323751-0"}
  - expect: {call: {ims_registered: false, attempts: 1, outcome: connected}}
