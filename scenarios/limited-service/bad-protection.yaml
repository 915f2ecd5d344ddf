name: A corrupted or replayed message is discarded
description: TS 24.301 and 24.501 4.4.3.2 and 4.4.4
tags: [limited-service]
matrix:
  system: [eps, 5gs]
steps:
  - corrupt: {message: ATTACH ACCEPT}
  - duplicate: {message: ATTACH COMPLETE}
  - power_on
  - expect: {decision: {node: ue, answer: discarded, reason: it fails the integrity check}}
  - expect: {timer: T3450, event: expired}
  - expect: {decision: {answer: discarded, reason: "it is a replay: its NAS COUNT was used before"}}
  - expect: {attach: {result: accepted}}
