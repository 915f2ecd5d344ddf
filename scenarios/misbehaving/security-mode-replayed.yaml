name: A replayed SECURITY MODE COMMAND gets no answer
description: TS 24.301 and 24.501 4.4.3.2.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
steps:
  - duplicate: SECURITY MODE COMMAND
  - power_on
  - expect: SECURITY MODE COMPLETE
  - expect_no: [SECURITY MODE COMPLETE, SECURITY MODE REJECT]
