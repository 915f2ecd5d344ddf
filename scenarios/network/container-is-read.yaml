name: The AMF acts on the request in the NAS message container
description: TS 24.501 4.4.6 and 5.6.1.4.1. With null ciphering the container can be written here.
tags: [network]
system: 5gs
network.ciphering: 0
variables: {request: 7e004c100007f40001df012c27}
cases:
  - {inner: "0011 ${request} 50020000", then: {session: {open: false}}}
  - {inner: "0011 ${request} 40026000", then: {message: SERVICE ACCEPT, not_reactivated: "6"}}
  - {inner: "0003 7e0043", then: {message: SERVICE REJECT, cause: 96}}
steps:
  - power_on
  - expect: {message: REGISTRATION ACCEPT, tmsi: df012c27}
  - open_session
  - wait: 1min
  - inject: {to: network, hex: "${request} 71 ${inner}", protected: true}
  - expect: $then
