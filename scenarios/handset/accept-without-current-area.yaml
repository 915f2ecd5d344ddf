name: An accept that leaves out the UE's own area does not make it update without end
description: TS 24.301 5.5.1.2.4 and TS 24.501 5.5.1.2.4 assume that the list has it.
tags: [handset]
cases:
  - {system: eps, list: "0x0000f1100009"}
  - {system: 5gs, list: "0x0000f110000009"}
steps:
  - alter: {message: ATTACH ACCEPT, set: {tai_list: $list}}
  - power_on
  - expect: ATTACH COMPLETE
  - expect_no: TRACKING AREA UPDATE REQUEST
