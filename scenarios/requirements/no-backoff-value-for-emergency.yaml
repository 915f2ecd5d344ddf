name: The network gives no back-off timer when it rejects or releases an emergency session
description: TS 24.008 6.1.3.1.3, 6.1.3.11; TS 24.301 6.5.1.4.1; TS 24.501 6.3.3.2, 6.4.1.4.1.
matrix:
  system: [gprs, eps, 5gs]
ue: {emergency_attach_after_failure: false}
steps:
  - power_on
  - settle
  - reject: {message: PDN CONNECTIVITY REQUEST, cause: 26}
  - emergency_attach
  - expect: {message: PDN CONNECTIVITY REJECT, cause: 26, backoff_ms: null}
  - settle
  - emergency_attach
  - settle
  - network_close_emergency_session
  - expect: {message: DEACTIVATE EPS BEARER CONTEXT REQUEST, backoff_ms: null}
