name: A UE that is not attached, or is detaching, takes no new identity
description: TS 24.301 5.5.2.2.4 and 7.4.
tags: [handset]
cases:
  - {before: [drop: ATTACH ACCEPT, power_on, expect: ATTACH ACCEPT]}
  - {before: [power_on, settle, drop: DETACH REQUEST, detach]}
steps:
  - $before
  - inject: {to: ue, hex: "0750 0bf600f110800101c0017777", protected: true}
  - expect: {decision: {question: message, answer: ignored, node: ue}, within: 1s}
  - expect_no: GUTI REALLOCATION COMPLETE
