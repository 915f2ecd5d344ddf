name: A GPRS UE starts T3340 only for the causes that send it away
description: TS 24.008 4.7.1.9.
tags: [handset]
system: gprs
cases:
  - {cause: 15, then: [expect: {timer: T3340, event: started, within: 1s}]}
  - {cause: 17, then: [expect_no: {timer: T3340, event: started, for: 1s}]}
  - {cause: 111, then: [expect_no: {timer: T3340, event: started, for: 1s}]}
steps:
  - reject: {message: ATTACH REQUEST, cause: $cause}
  - power_on
  - expect: ATTACH REJECT
  - $then
