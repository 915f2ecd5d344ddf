name: A call ends when NAS cannot bring its connection back
description: TS 24.301 5.6.1.6. The next dial is not refused for it.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - dial: "112"
  - settle
  - drop: SERVICE REQUEST
  - lose_radio_link
  - wait: 1min
  - dial: "911"
  - expect: {call: {dialled: "911", outcome: connected}}
