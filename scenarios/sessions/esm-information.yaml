name: An APN for the attach is given only once there is security
description: TS 24.301 6.5.1.2, 6.5.1.3 and 6.6.1.2.
tags: [sessions]
system: eps
ue: {apn: corporate}
steps:
  - power_on
  - expect: {message: ATTACH REQUEST, apn: null, esm_information_transfer_flag: "!= null"}
  - expect: SECURITY MODE COMPLETE
  - expect: ESM INFORMATION REQUEST
  - expect: {message: ESM INFORMATION RESPONSE, apn: corporate}
  - expect: {timer: T3489, event: stopped}
  - expect: {session: {apn: corporate}}
