name: The AMF may hand back the ordinary request of an emergency-registered UE
description: TS 24.501 5.4.5.2.5.
tags: [sessions]
system: 5gs
ue: {usim: none}
network: {hand_back_ordinary: true}
steps:
  - power_on
  - emergency_attach
  - settle
  - inject: {to: network, hex: 7e0067010007 2e0709c1ffff91 1207 81, protected: true}
  - expect: {message: DL NAS TRANSPORT, cause: 90}
  - expect_no: {session: {}, for: 2s}
