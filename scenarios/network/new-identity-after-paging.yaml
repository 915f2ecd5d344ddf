name: A UE that answers paging gets a new temporary identity
description: TS 24.501 5.3.3 and 5.4.4.1. In GPRS and EPS it is a choice.
tags: [network]
cases:
  - {system: 5gs,  then: expect}
  - {system: eps,  then: expect_no}
  - {system: eps,  then: expect, network.reallocate_after_paging: true}
  - {system: gprs, then: expect, network.reallocate_after_paging: true}
steps:
  - power_on
  - open_session
  - wait: 1min
  - send_information
  - expect: PAGING
  - $then: {message: GUTI REALLOCATION COMMAND, identity_type: temporary}
  - wait: 1min
  - close_session
  - expect_no: GUTI REALLOCATION COMMAND
