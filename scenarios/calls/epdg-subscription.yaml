name: The ePDG checks the subscription
description: Annex C note 3. Only the regulation lets a barred subscriber through, and only in an emergency.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
wlan: {available: true}
cells: {a: {}}
cases:
  - {subscriber.service: invalid, number: "5550100", answer: refused, outcome: failed}
  - {subscriber.service: invalid, number: "112", answer: accepted, outcome: connected}
  - {subscriber.service: invalid, network.regulation: normal, number: "112", answer: refused, outcome: failed}
  - {network.regulation: normal, number: "112", answer: accepted, outcome: connected}
  - {number: "5550100", answer: accepted, outcome: connected}
  - {ue.call_quirks: wrong-response, number: "112", answer: refused, outcome: failed}
steps:
  - move_to: none
  - power_on
  - dial: $number
  - expect: {decision: {question: tunnel, answer: $answer}}
  - expect: {call: {domain: wlan, outcome: $outcome}}
