name: An ordinary session is in an allowed slice, and the emergency one names none
description: TS 24.501 5.4.5.2.5, 6.4.1.2 and 6.4.1.3.
tags: [sessions]
system: 5gs
network: {slices: [2]}
steps:
  - power_on
  - settle
  - open_session
  - expect: {message: PDU SESSION ESTABLISHMENT REQUEST, s_nssai: "02"}
  - expect: {message: PDU SESSION ESTABLISHMENT ACCEPT, s_nssai: "02"}
  - alter: {message: PDU SESSION ESTABLISHMENT REQUEST, set: {s_nssai: "01"}}
  - open_session: {apn: ims}
  - expect: {message: DL NAS TRANSPORT, cause: 90}
  - emergency_attach
  - expect: {message: PDU SESSION ESTABLISHMENT REQUEST, request_type: emergency, s_nssai: null}
