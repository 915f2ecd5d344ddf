name: A repeated BYE gets the same 200
description: RFC 3261 17.2.2. It is not taken for a request outside a dialog.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {ending: hang_up}
  - {ending: psap_hang_up}
steps:
  - power_on
  - dial: "112"
  - settle
  - drop: 200 OK
  - $ending
  - expect: {message: 200 OK, method: BYE, fate: dropped}
  - expect: {message: 200 OK, method: BYE, fate: delivered, within: 1s}
  - expect_no: [BYE, 481 CALL/TRANSACTION DOES NOT EXIST]
