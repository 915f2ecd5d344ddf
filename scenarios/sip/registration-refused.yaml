name: The registrar believes only the access network
description: TS 23.167 4.4 and K.3. The REGISTER is forged.
tags: [calls, sip]
matrix:
  system: [gprs, eps, 5gs]
cases:
  - {ue.usim: none, user: "001010000000001", contact: "sip:10.9.9.9"}
  - {ue.usim: none, user: "001010000000001", contact: "sip:10.9.9.9;sos"}
  - {subscriber.service: invalid, user: "001010000000001", contact: "sip:10.9.9.9"}
  - {user: "001010000000002", contact: "sip:10.9.9.9;sos"}
steps:
  - power_on
  - settle
  - emergency_attach
  - settle
  - inject_sip:
      to: network
      text: |
        REGISTER sip:ims.mnc001.mcc001.3gppnetwork.org SIP/2.0
        Via: SIP/2.0/UDP 10.9.9.9;branch=z9hG4bK1
        From: <sip:$user@ims.mnc001.mcc001.3gppnetwork.org>;tag=1
        To: <sip:$user@ims.mnc001.mcc001.3gppnetwork.org>
        Call-ID: forged
        CSeq: 1 REGISTER
        Contact: <$contact>
  - expect: {message: 403 FORBIDDEN, call_id: forged}
