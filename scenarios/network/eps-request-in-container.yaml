name: The trace shows the EPS request that a registration request carries
description: TS 24.501 9.11.3.24.
tags: [network]
system: 5gs
steps:
  - alter:
      message: REGISTRATION REQUEST
      set: {eps_nas_message_container: 170102030405 074830 0bf600f110800101c0010123}
  - power_on
  - expect:
      message: REGISTRATION REQUEST
      eps_message: TRACKING AREA UPDATE REQUEST
      eps_ksi: 3
      eps_guti: 001-01-8001-01-c0010123
  - expect: {attach: {result: accepted}}
