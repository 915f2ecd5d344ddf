name: The UE takes T3402 from a reject only if it is protected
description: TS 24.008 4.7.2.7, TS 24.301 5.3.6, TS 24.501 5.3.8.
tags: [handset]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {protected: true, value: 2min, duration: 2min}
  - {protected: true, value: deactivated, duration: 12min}
  - {protected: false, value: 2min, duration: 12min}
steps:
  - reject: {message: ATTACH REQUEST, cause: 111, protected: $protected}
  - alter: {message: ATTACH REJECT, set: {retry_ms: $value}}
  - power_on
  - expect: {timer: T3402, event: started, duration: $duration}
