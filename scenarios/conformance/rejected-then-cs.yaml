name: The call goes over CS after the emergency attach is rejected with cause 15
description: The UE starts in limited service.
tags: [conformance, 36.523-1/11.2.8]
system: eps
rules: rel-19
subscriber: {location: invalid}
steps:
  - power_on
  - settle
  - reject: {message: ATTACH REQUEST, cause: 15}
  - dial: "112"
  - set: {network.cs: true}
  - expect: {attach: {type: emergency, result: rejected, cause: 15}}
  - expect: {call: {domain: cs, outcome: connected}}
