name: Without N26 the accept says so, and no context is fetched
description: TS 23.501 5.17.2.3, TS 24.501 5.5.1.2.4. The UE is never told, so it tries an update.
tags: [network]
network.n26: false
cells: {nr: {system: 5gs}, lte: {system: eps, area: 2}}
steps:
  - alter: {message: REGISTRATION ACCEPT, set: {without_n26: false}}
  - power_on
  - open_session
  - wait: 1min
  - move_to: lte
  - expect: {message: TRACKING AREA UPDATE REJECT, cause: 9}
  - expect: {message: ATTACH ACCEPT, eps_network_feature_support: "0340"}
