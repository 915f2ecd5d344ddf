name: The UE replays its request if HashMME is not that of what it sent
description: TS 24.301 5.4.3.3, TS 33.401 7.2.4.4.
tags: [handset]
cases:
  - {fault: [], replayed: null}
  - {fault: [alter: {message: SECURITY MODE COMMAND, set: {hash_mme: "0011223344556677"}}], replayed: "!= null"}
steps:
  - $fault
  - power_on
  - expect: {message: SECURITY MODE COMPLETE, attach_type: $replayed}
  - expect: {attach: {result: accepted}}
