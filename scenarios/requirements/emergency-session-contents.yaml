name: An emergency PDU session has SSC mode 1 and no slice, and is accepted with no secondary authentication
description: TS 24.501 6.3.1.1, 6.3.1A.1, 6.4.1.2, 6.4.1.3.
system: 5gs
steps:
  - power_on
  - settle
  - emergency_attach
  - expect: {message: PDU SESSION ESTABLISHMENT REQUEST, request_type: emergency, ssc_mode: 1, pdn_type: ipv4, apn: null, s_nssai: null}
  - expect: {message: DL NAS TRANSPORT, inner_name: PDU SESSION ESTABLISHMENT ACCEPT, selected_ssc_mode: 1, qci: 5, s_nssai: null, within: 25ms}
