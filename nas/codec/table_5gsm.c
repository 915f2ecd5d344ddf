/* The messages of 5GS session management: TS 24.501 8.3. */
#include "nas/codec/table.h"

/* 8.3.1 */
static const struct ie_row establishment_request[] = {
    {NO_IEI, "integrity_protection_maximum_data_rate", V, 2, &role_integrity_rate},
    {0x90, "pdu_session_type", TV_HALF, 1, &role_pdn_type},
    {0xa0, "ssc_mode", TV_HALF, 1, &role_ssc_mode},
    {0x28, "5gsm_capability", TLV, 3},
    {0x55, "maximum_number_of_supported_packet_filters", TV, 3},
    {0xb0, "always_on_pdu_session_requested", TV_HALF, 1},
    {0x39, "sm_pdu_dn_request_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
    {0x66, "ip_header_compression_configuration", TLV, 5},
    {0x6e, "ds_tt_ethernet_port_mac_address", TLV, 8},
    {0x6f, "ue_ds_tt_residence_time", TLV, 10},
    {0x74, "port_management_information_container", TLV_E, 8},
    {0x1f, "ethernet_header_compression_configuration", TLV, 3},
    {0x29, "suggested_interface_identifier", TLV, 11},
    {0x72, "service_level_aa_container", TLV_E, 4},
    {0x70, "requested_mbs_container", TLV_E, 8},
    {0x34, "pdu_session_pair_id", TLV, 3},
    {0x35, "rsn", TLV, 3},
    {0x36, "ursp_rule_enforcement_reports", TLV, 4},
};

/* 8.3.2 */
static const struct ie_row establishment_accept[] = {
    {NO_IEI, "selected_pdu_session_type", V_HALF, 1, &role_pdn_type},
    {NO_IEI, "selected_ssc_mode", V_HALF, 1, &role_ssc_mode},
    {NO_IEI, "authorized_qos_rules", LV_E, 6, &role_qos_rules},
    {NO_IEI, "session_ambr", LV, 7, &role_session_ambr},
    {0x59, "5gsm_cause", TV, 2, &role_session_cause},
    {0x29, "pdu_address", TLV, 7, &role_address},
    {0x56, "rq_timer_value", TV, 2},
    {0x22, "s_nssai", TLV, 3, &role_s_nssai},
    {0x80, "always_on_pdu_session_indication", TV_HALF, 1},
    {0x75, "mapped_eps_bearer_contexts", TLV_E, 7, &role_mapped_bearer},
    {0x78, "eap_message", TLV_E, 7},
    {0x79, "authorized_qos_flow_descriptions", TLV_E, 6, &role_qos_flows},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
    {0x25, "dnn", TLV, 3, &role_apn},
    {0x17, "5gsm_network_feature_support", TLV, 3},
    {0x18, "serving_plmn_rate_control", TLV, 4},
    {0x77, "atsss_container", TLV_E, 3},
    {0xc0, "control_plane_only_indication", TV_HALF, 1},
    {0x66, "ip_header_compression_configuration", TLV, 5},
    {0x1f, "ethernet_header_compression_configuration", TLV, 3},
    {0x72, "service_level_aa_container", TLV_E, 4},
    {0x71, "received_mbs_container", TLV_E, 9},
    {0x70, "n3qai", TLV_E, 9},
    {0x73, "protocol_description", TLV_E, 6},
    {0x38, "ecn_marking_for_l4s_indication", TLV, 2},
};

/* 8.3.3 */
static const struct ie_row establishment_reject[] = {
    {NO_IEI, "5gsm_cause", V, 1, &role_session_cause},
    {0x37, "back_off_timer_value", TLV, 3, &role_session_backoff_timer},
    {0xf0, "allowed_ssc_mode", TV_HALF, 1},
    {0x78, "eap_message", TLV_E, 7},
    {0x61, "5gsm_congestion_re_attempt_indicator", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
    {0x1d, "re_attempt_indicator", TLV, 3},
    {0x72, "service_level_aa_container", TLV_E, 4},
};

/* 8.3.4, 8.3.5 */
static const struct ie_row authentication_command_or_complete[] = {
    {NO_IEI, "eap_message", LV_E, 6},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
};

/* 8.3.6 */
static const struct ie_row authentication_result[] = {
    {0x78, "eap_message", TLV_E, 7},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
};

/* 8.3.7 */
static const struct ie_row modification_request[] = {
    {0x28, "5gsm_capability", TLV, 3},
    {0x59, "5gsm_cause", TV, 2, &role_session_cause},
    {0x55, "maximum_number_of_supported_packet_filters", TV, 3},
    {0xb0, "always_on_pdu_session_requested", TV_HALF, 1},
    {0x13, "integrity_protection_maximum_data_rate", TV, 3},
    {0x7a, "requested_qos_rules", TLV_E, 7, &role_qos_rules},
    {0x79, "requested_qos_flow_descriptions", TLV_E, 6},
    {0x75, "mapped_eps_bearer_contexts", TLV_E, 7},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
    {0x74, "port_management_information_container", TLV_E, 4},
    {0x66, "ip_header_compression_configuration", TLV, 5},
    {0x1f, "ethernet_header_compression_configuration", TLV, 3},
    {0x70, "requested_mbs_container", TLV_E, 8},
    {0x72, "service_level_aa_container", TLV_E, 4},
    {0x73, "non_3gpp_delay_budget", TLV_E, 6},
    {0x36, "ursp_rule_enforcement_reports", TLV, 4},
};

/* 8.3.8 */
static const struct ie_row modification_reject[] = {
    {NO_IEI, "5gsm_cause", V, 1, &role_session_cause},
    {0x37, "back_off_timer_value", TLV, 3, &role_session_backoff_timer},
    {0x61, "5gsm_congestion_re_attempt_indicator", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
    {0x1d, "re_attempt_indicator", TLV, 3},
};

/* 8.3.9 */
static const struct ie_row modification_command[] = {
    {0x59, "5gsm_cause", TV, 2, &role_session_cause},
    {0x2a, "session_ambr", TLV, 8, &role_session_ambr},
    {0x56, "rq_timer_value", TV, 2},
    {0x80, "always_on_pdu_session_indication", TV_HALF, 1},
    {0x7a, "authorized_qos_rules", TLV_E, 7, &role_qos_rules},
    {0x75, "mapped_eps_bearer_contexts", TLV_E, 7, &role_mapped_bearer},
    {0x79, "authorized_qos_flow_descriptions", TLV_E, 6, &role_qos_flows},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
    {0x77, "atsss_container", TLV_E, 3},
    {0x66, "ip_header_compression_configuration", TLV, 5},
    {0x74, "port_management_information_container", TLV_E, 4},
    {0x1e, "serving_plmn_rate_control", TLV, 4},
    {0x1f, "ethernet_header_compression_configuration", TLV, 3},
    {0x71, "received_mbs_container", TLV_E, 9},
    {0x72, "service_level_aa_container", TLV_E, 4},
    {0x5a, "alternative_s_nssai", TLV, 3},
    {0x70, "n3qai", TLV_E, 9},
    {0x73, "protocol_description", TLV_E, 6},
    {0x38, "ecn_marking_for_l4s_indication", TLV, 2},
};

/* 8.3.10 */
static const struct ie_row modification_complete[] = {
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
    {0x74, "port_management_information_container", TLV_E, 4},
};

/* 8.3.11, 8.3.13 */
static const struct ie_row command_or_release_reject[] = {
    {NO_IEI, "5gsm_cause", V, 1, &role_session_cause},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
};

/* 8.3.12, 8.3.15 */
static const struct ie_row release_request_or_complete[] = {
    {0x59, "5gsm_cause", TV, 2, &role_session_cause},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
};

/* 8.3.14 */
static const struct ie_row release_command[] = {
    {NO_IEI, "5gsm_cause", V, 1, &role_session_cause},
    {0x37, "back_off_timer_value", TLV, 3, &role_session_backoff_timer},
    {0x78, "eap_message", TLV_E, 7},
    {0x61, "5gsm_congestion_re_attempt_indicator", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_options},
    {0xd0, "access_type", TV_HALF, 1},
    {0x72, "service_level_aa_container", TLV_E, 4},
    {0x5a, "alternative_s_nssai", TLV, 3},
};

/* 8.3.16 */
static const struct ie_row status[] = {
    {NO_IEI, "5gsm_cause", V, 1, &role_session_cause},
};

/* 8.3.17, 8.3.18 */
static const struct ie_row service_level_authentication[] = {
    {NO_IEI, "service_level_aa_container", LV_E, 5},
};

/* 8.3.19 */
static const struct ie_row remote_ue_report[] = {
    {0x76, "remote_ue_context_connected", TLV_E, 16},
    {0x70, "remote_ue_context_disconnected", TLV_E, 16},
};

/* Table 9.7.2 */
const struct message_table tables_5gsm[TABLE_SLOTS] = {
    UL(0xc1, "PDU SESSION ESTABLISHMENT REQUEST", IES(establishment_request)),
    DL(0xc2, "PDU SESSION ESTABLISHMENT ACCEPT", IES(establishment_accept)),
    DL(0xc3, "PDU SESSION ESTABLISHMENT REJECT", IES(establishment_reject)),
    DL(0xc5, "PDU SESSION AUTHENTICATION COMMAND", IES(authentication_command_or_complete)),
    UL(0xc6, "PDU SESSION AUTHENTICATION COMPLETE", IES(authentication_command_or_complete)),
    DL(0xc7, "PDU SESSION AUTHENTICATION RESULT", IES(authentication_result)),
    UL(0xc9, "PDU SESSION MODIFICATION REQUEST", IES(modification_request)),
    DL(0xca, "PDU SESSION MODIFICATION REJECT", IES(modification_reject)),
    DL(0xcb, "PDU SESSION MODIFICATION COMMAND", IES(modification_command)),
    UL(0xcc, "PDU SESSION MODIFICATION COMPLETE", IES(modification_complete)),
    UL(0xcd, "PDU SESSION MODIFICATION COMMAND REJECT", IES(command_or_release_reject)),
    UL(0xd1, "PDU SESSION RELEASE REQUEST", IES(release_request_or_complete)),
    DL(0xd2, "PDU SESSION RELEASE REJECT", IES(command_or_release_reject)),
    DL(0xd3, "PDU SESSION RELEASE COMMAND", IES(release_command)),
    UL(0xd4, "PDU SESSION RELEASE COMPLETE", IES(release_request_or_complete)),
    BOTH(0xd6, "5GSM STATUS", IES(status)),
    DL(0xd8, "SERVICE-LEVEL AUTHENTICATION COMMAND", IES(service_level_authentication)),
    UL(0xd9, "SERVICE-LEVEL AUTHENTICATION COMPLETE", IES(service_level_authentication)),
    UL(0xda, "REMOTE UE REPORT", IES(remote_ue_report)),
    DL(0xdb, "REMOTE UE REPORT RESPONSE", NO_IES),
};
