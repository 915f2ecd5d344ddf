name: A UE whose only PDN connection is the emergency one is attached for nothing else
description: TS 24.301 3.1 and 5.3.5.
tags: [sessions]
system: eps
steps:
  - alter: {message: PDN CONNECTIVITY REQUEST, set: {request_type: emergency}}
  - power_on
  - expect: {session: {emergency: true}}
  - expect: {timer: mobile-reachable, event: started, duration: 54min}
