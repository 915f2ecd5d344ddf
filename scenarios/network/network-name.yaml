name: The network tells its name after an attach, and when ordered
description: TS 24.008 4.7.12 and 10.5.3.5a, TS 24.301 5.4.5, TS 24.501 5.4.4.
tags: [network]
network.full_name: hello
cases:
  - {system: gprs, message: GMM INFORMATION}
  - {system: eps,  message: EMM INFORMATION}
  - {system: 5gs,  message: CONFIGURATION UPDATE COMMAND}
steps:
  - power_on
  - expect: {message: $message, full_name_for_network: 85e8329bfd06}
  - wait: 1min
  - send_information
  - expect: PAGING
  - expect: {message: $message, full_name_for_network: 85e8329bfd06, within: 1s}
