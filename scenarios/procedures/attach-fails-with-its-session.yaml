name: "An EPS attach whose PDN connection is refused gets #19, with the session's reject inside"
description: TS 24.301 5.5.1.2.5.
tags: [procedures]
system: eps
network: {apn: none}
steps:
  - power_on
  - expect: {message: ATTACH REJECT, cause: 19, inner_name: PDN CONNECTIVITY REJECT}
