name: The UE rejects a SECURITY MODE COMMAND that names a key set which it lacks
description: TS 24.301 5.4.3.3 and 5.4.3.5, TS 24.501 5.4.2.3 and 5.4.2.5.
tags: [misbehaving]
matrix:
  system: [eps, 5gs]
steps:
  - alter: {message: SECURITY MODE COMMAND, set: {ksi: 5}}
  - power_on
  - expect: {message: SECURITY MODE REJECT, cause: 24}
