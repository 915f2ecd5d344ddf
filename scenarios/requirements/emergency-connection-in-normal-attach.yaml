name: The MME counts a UE as emergency-attached when its normal attach opens only an emergency PDN connection
description: TS 24.301 3.1, 5.3.5.
system: eps
timers: {T3412: 10min}
steps:
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {request_type: emergency}}
  - power_on
  - expect: {attach: {type: normal, result: accepted}}
  - expect: {session: {emergency: true, open: true}}
  - expect: {timer: mobile-reachable, event: started, duration: 10min}
