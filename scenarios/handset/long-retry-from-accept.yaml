name: T3402 from an accept outlasts a periodic update, but no other accept without it
description: TS 24.008 4.7.2.7, TS 24.301 5.3.6, TS 24.501 5.3.8.
tags: [handset]
matrix:
  system: [eps, 5gs]
cells: {a: {}, b: {area: 2}, c: {area: 3}, d: {area: 4, plmn: 001-02}}
cases:
  - {between: [wait: 1h], last: c, duration: 2min}
  - {between: [move_to: b, wait: 1min], last: c, duration: 12min}
  - {between: [], last: d, duration: 12min}
steps:
  - alter: {message: ATTACH ACCEPT, set: {retry_ms: 2min}}
  - power_on
  - wait: 1min
  - $between
  - reject: {message: TRACKING AREA UPDATE REQUEST, cause: 111}
  - move_to: $last
  - expect: {timer: T3402, event: started, duration: $duration}
