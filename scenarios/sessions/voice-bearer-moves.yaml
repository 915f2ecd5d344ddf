name: The voice bearer follows the call between 5GS and EPS
description: TS 24.501 6.1.4.1, TS 24.301 5.5.3.2.2.
tags: [sessions]
rules: rel-19
network: {voice_bearer: true}
cells:
  nr: {system: 5gs}
  lte: {system: eps, area: 2}
steps:
  - power_on
  - settle
  - dial: "112"
  - expect: {message: PDU SESSION ESTABLISHMENT ACCEPT, default_qos_rule: true, packet_filters: 1 both match-all, precedence: 255, qfi: 1, mapped_eps_bearer_contexts: "!= null"}
  - expect: {message: PDU SESSION MODIFICATION COMMAND, qos_rule_operation: create, default_qos_rule: false, qfi: 9, mapped_eps_bearer_contexts: "!= null"}
  - settle
  - move_to: lte
  - expect: {message: TRACKING AREA UPDATE ACCEPT, system: eps}
  - expect_no: {message: ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST, for: 5s}
  - hang_up
  - expect: {message: DEACTIVATE EPS BEARER CONTEXT ACCEPT, system: eps, session_id: 9}
