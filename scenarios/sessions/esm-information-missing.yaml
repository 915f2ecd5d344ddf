name: Without its ESM information, the attach fails after three requests
description: TS 24.301 6.5.1.6 c, 6.6.1.2.6, 7.3.1 e and 7.3.2 e.
tags: [sessions]
system: eps
ue: {apn: corporate}
cases:
  - {fault: [drop: {message: ESM INFORMATION RESPONSE, count: all}], answer: []}
  - {fault: [alter: {message: ESM INFORMATION RESPONSE, set: {session_id: 5}, count: all}], answer: []}
  - {fault: [alter: {message: ESM INFORMATION RESPONSE, set: {transaction: 9}, count: all}], answer: [expect: {message: ESM STATUS, direction: dl, cause: 81}]}
  - {fault: [alter: {message: ESM INFORMATION REQUEST, set: {transaction: 9}, count: all}], answer: [expect: {message: ESM STATUS, direction: ul, cause: 47}]}
  - {fault: [alter: {message: ESM INFORMATION REQUEST, set: {session_id: 5}, count: all}], answer: [expect: {message: ESM STATUS, direction: ul, cause: 43}]}
steps:
  - $fault
  - power_on
  - expect: ESM INFORMATION REQUEST
  - $answer
  - expect: {message: ESM INFORMATION REQUEST, within: 4100ms}
  - expect: {message: ESM INFORMATION REQUEST, within: 4100ms}
  - expect: {message: ATTACH REJECT, cause: 19, session_cause: 53, within: 4100ms}
