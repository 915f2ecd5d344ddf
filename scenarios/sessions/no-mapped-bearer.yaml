name: A session with no mapped EPS bearer does not move to EPS
description: TS 24.501 6.1.4.1 and 6.4.1.3; TS 24.301 5.5.3.2.4.
tags: [sessions]
rules: rel-19
cells:
  nr: {system: 5gs}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - settle
  - open_session
  - expect: {message: PDU SESSION ESTABLISHMENT ACCEPT, mapped_eps_bearer_contexts: "!= null"}
  - alter: {message: PDU SESSION ESTABLISHMENT ACCEPT, set: {mapped_eps_bearer_contexts: null}}
  - open_session: {apn: ims}
  - settle
  - move_to: lte
  - expect: {message: TRACKING AREA UPDATE REQUEST, system: eps, active_sessions: "5"}
  - expect: {session: {apn: ims, open: false}, within: 1s}
  - expect: {message: TRACKING AREA UPDATE ACCEPT, active_sessions: "5"}
