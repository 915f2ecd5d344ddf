name: A session that is being released ends on both sides with the connection
description: TS 24.008 6.1.3.4.3, TS 24.301 6.4.4.5, TS 24.501 6.3.3.5.
tags: [procedures]
matrix:
  system: [gprs, eps, 5gs]
steps:
  - power_on
  - open_session
  - settle
  - emergency_attach
  - settle
  - drop: DEACTIVATE EPS BEARER CONTEXT REQUEST
  - network_close_session
  - wait: 1s
  - lose_radio_link
  - expect: {message: DELETE SESSION REQUEST, emergency: false, within: 1s}
