name: An emergency PDU session has no slice
description: TS 24.501 6.4.1.2 and 6.4.1.3 give an S-NSSAI only to an ordinary one.
tags: [limited-service]
system: 5gs
steps:
  - power_on
  - open_session
  - expect: {message: PDU SESSION ESTABLISHMENT ACCEPT, s_nssai: "01"}
  - emergency_attach
  - expect: {message: PDU SESSION ESTABLISHMENT REQUEST, s_nssai: null, apn: null}
  - expect: {message: PDU SESSION ESTABLISHMENT ACCEPT, s_nssai: null}
