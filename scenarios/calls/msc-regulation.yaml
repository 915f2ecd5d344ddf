name: The MSC applies the regulation
description: TS 22.101 10.1 note 1; TS 24.008 4.5.1.5. The UE dials before its attach has told it anything.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
network: {cs: true, emergency_support: false}
cases:
  - {network.regulation: normal, ue.usim: none, answer: {message: CM SERVICE REJECT, cause: 5}}
  - {network.regulation: valid-imsi-limited, ue.usim: none, answer: {message: CM SERVICE REJECT, cause: 5}}
  - {network.regulation: imsi-required, ue.usim: none, answer: {message: CM SERVICE REJECT, cause: 5}}
  - {network.regulation: all-emcalls, ue.usim: none, answer: CONNECT}
  - {network.regulation: imsi-required, subscriber.imsi: unknown, answer: CONNECT}
  - {network.regulation: normal, subscriber.imsi: unknown, answer: {message: CM SERVICE REJECT, cause: 4}}
  - {network.regulation: valid-imsi-limited, subscriber.imsi: wrong-key, answer: {message: CM SERVICE REJECT, cause: 3}}
  - {network.regulation: normal, ue.call_quirks: wrong-response, answer: {message: CM SERVICE REJECT, cause: 3}}
  - {network.regulation: normal, subscriber.service: invalid, answer: CONNECT}
  - {network.regulation: normal, ue.usim.sqn: 1000000, answer: CONNECT}
steps:
  - power_on
  - dial: "112"
  - expect: $answer
