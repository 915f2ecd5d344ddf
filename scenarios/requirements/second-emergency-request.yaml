name: A second emergency request is rejected, or replaces the first session
description: TS 24.008 6.1.3.1.5; TS 24.301 6.5.1.6; TS 24.501 6.4.1.7.
ue: {quirks: [second-emergency-session], emergency_attach_after_failure: false}
variables:
  replaced: [expect: {session: {emergency: true, open: false}}, expect: {session: {emergency: true, open: true}}]
cases:
  - {system: gprs, then: [expect: {message: PDN CONNECTIVITY REJECT, cause: 31}, expect_no: {session: {emergency: true, open: false}}]}
  - {system: eps,  then: [expect: {message: PDN CONNECTIVITY REJECT, cause: 55}, expect_no: {session: {emergency: true, open: false}}]}
  - {system: eps,  then: $replaced, network.replace_emergency_session: true}
  - {system: 5gs,  then: $replaced}
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {session: {emergency: true, open: true}}
  - settle
  - emergency_attach
  - expect: {violation: {rule: second-emergency-session, node: ue}}
  - $then
