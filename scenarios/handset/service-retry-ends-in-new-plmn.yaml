name: T3325 stops in another PLMN
description: TS 24.008 table 11.3a, TS 24.301 5.6.1.6 c, TS 24.501 table 10.2.1.
tags: [handset]
matrix:
  system: [eps, 5gs]
cells: {a: {}, b: {plmn: 002-02, area: 2}}
variables:
  try: [open_session: {apn: ims}, wait: 16s]
steps:
  - power_on
  - wait: 1min
  - drop: {message: SERVICE REQUEST, count: 5}
  - $try
  - $try
  - $try
  - $try
  - $try
  - expect: {timer: T3325, event: started}
  - move_to: b
  - expect: {timer: T3325, event: stopped, within: 1s}
