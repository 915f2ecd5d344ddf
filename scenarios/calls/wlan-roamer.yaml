name: The home P-CSCF rejects a roamer
description: TS 24.229 R.3.2.1. 3GPP-User-Location-Info counts before Cellular-Network-Info.
tags: [calls]
matrix:
  system: [gprs, eps, 5gs]
  rules: [annex-c, rel-19]
wlan: {available: true}
cases:
  - {network.plmn: 001-01, origin: home, outcome: connected}
  - {network.plmn: 262-01, origin: visited, outcome: failed}
  - {network.plmn: 262-01, wlan.user_location: 001-01, origin: home, outcome: connected}
  - {network.plmn: 001-01, wlan.user_location: 262-01, origin: visited, outcome: failed}
  - {network.plmn: 001-02, origin: visited, outcome: failed}
  - {network.plmn: 001-02, wlan.home_plmns: [001-02], origin: home, outcome: connected}
steps:
  - power_on
  - settle
  - move_to: none
  - dial: "112"
  - expect: {message: IKE_AUTH REQUEST, epdg: sos.epdg.epc.mnc001.mcc001.pub.3gppnetwork.org}
  - expect: {decision: {question: originating network, answer: $origin}}
  - expect: {call: {domain: wlan, outcome: $outcome}}
