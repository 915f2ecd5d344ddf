name: One challenge that arrives three times bars the only cell
description: >
  A gap in the standard. The USIM has the wrong key, and the regulation admits it all the same. Three
  failed challenges in a row make the UE bar the cell, although they are copies of one (TS 24.008
  4.7.7.6, TS 24.301 5.4.2.7, TS 24.501 5.4.1.3.7). Those clauses spare an emergency that is under
  way, but not one that begins while the bar lasts.
tags: [races, gap]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
network: {regulation: all-emcalls}
subscriber: {imsi: wrong-key}
steps:
  - delay: {message: AUTHENTICATION REQUEST, by: 6s}
  - duplicate: AUTHENTICATION REQUEST
  - power_on
  - expect: {decision: {question: network genuine, answer: "no"}}
  - dial: "112"
  - expect: {call: {outcome: failed, reason: no coverage}}

  - expect: {timer: cell-barred, event: expired, within: 5min}
  - dial: "112"
  - expect: {call: {outcome: connected}}
