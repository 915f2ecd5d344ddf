name: The emergency tunnel, from the home ePDG to its release
description: TS 24.229 R.2.2.6.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
wlan: {available: true}
timers: {emergency-registration: 2min}
steps:
  - move_to: none
  - power_on
  - dial: "112"
  - expect: {message: IKE_AUTH REQUEST, epdg: sos.epdg.epc.mnc001.mcc001.pub.3gppnetwork.org}
  - expect: {message: IKE_AUTH RESPONSE, eap: success, pcscf: 198.51.100.112}
  - expect: {message: INVITE, access_network: IEEE-802.11}
  - expect: {call: {domain: wlan, ims_registered: true, outcome: connected}}
  - hang_up
  - expect: {timer: emergency-registration, event: expired, within: 2min}
  - expect: {message: INFORMATIONAL REQUEST}
