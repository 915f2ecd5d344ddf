name: A first registration request has cleartext IEs only, and the rest follows under protection
description: TS 24.501 4.4.6 and 8.2.6.3.
tags: [handset]
system: 5gs
steps:
  - power_on
  - expect: {message: REGISTRATION REQUEST, s1_mode: null, data_centric: null}
  - expect: {message: SECURITY MODE COMPLETE, s1_mode: true, data_centric: false, s1_ue_network_capability: f0f0}
