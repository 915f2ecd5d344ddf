name: One attach a UE, over S1AP
description: Both ends play this file. Nothing is delayed, so the time is that of the work.
links: {radio: 0ms, core: 0ms}
steps:
  - power_on
  - expect: {attach: {result: accepted}}
