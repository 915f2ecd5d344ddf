name: A caller whose normal attach brings an unusable default bearer attaches for the emergency
description: TS 24.301 5.5.1.2.6 j, 7.3.2 and 5.5.1.2.5B.
tags: [sessions]
steps:
  - power_on
  - settle
  - detach
  - settle
  - alter: {message: ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST, set: {session_id: 0}}
  - emergency_attach
  - expect: {decision: {question: detach, answer: no default bearer}}
  - expect: {message: ATTACH REQUEST, attach_type: emergency, within: 1s}
  - expect: {session: {emergency: true}, within: 1s}
