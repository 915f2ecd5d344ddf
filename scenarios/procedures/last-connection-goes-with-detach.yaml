name: The MME detaches a UE whose last PDN connection it ends
description: TS 24.301 6.4.4.1, TS 23.401 5.4.4.1.
tags: [procedures]
system: eps
steps:
  - power_on
  - settle
  - network_close_session
  - expect: {message: DETACH REQUEST, to: ue, reattach: true}
