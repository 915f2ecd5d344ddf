/* The messages of EPS session management: TS 24.301 8.3. */
#include "nas/codec/table.h"

/* 8.3.1, 8.3.16 */
static const struct ie_row dedicated_or_modify_accept[] = {
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.2, 8.3.17 */
static const struct ie_row dedicated_or_modify_reject[] = {
    {NO_IEI, "esm_cause", V, 1, &role_session_cause},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.3 */
static const struct ie_row activate_dedicated_bearer_request[] = {
    {NO_IEI, "linked_eps_bearer_identity", V_HALF, 1, &role_linked_id},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "eps_qos", LV, 2, &role_eps_qos},
    {NO_IEI, "tft", LV, 2, &role_tft},
    {0x5d, "transaction_identifier", TLV, 3},
    {0x30, "negotiated_qos", TLV, 5},
    {0x32, "negotiated_llc_sapi", TV, 2},
    {0x80, "radio_priority", TV_HALF, 1},
    {0x34, "packet_flow_identifier", TLV, 3},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_eps_qos", TLV, 12},
};

/* 8.3.4, 8.3.11 */
static const struct ie_row default_or_deactivate_accept[] = {
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.5, 8.3.21 */
static const struct ie_row default_or_disconnect_reject[] = {
    {NO_IEI, "esm_cause", V, 1, &role_session_cause},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.6 */
static const struct ie_row activate_default_bearer_request[] = {
    {NO_IEI, "eps_qos", LV, 2, &role_eps_qos},
    {NO_IEI, "access_point_name", LV, 2, &role_apn},
    {NO_IEI, "pdn_address", LV, 6, &role_address},
    {0x5d, "transaction_identifier", TLV, 3},
    {0x30, "negotiated_qos", TLV, 5},
    {0x32, "negotiated_llc_sapi", TV, 2},
    {0x80, "radio_priority", TV_HALF, 1},
    {0x34, "packet_flow_identifier", TLV, 3},
    {0x5e, "apn_ambr", TLV, 4, &role_apn_ambr},
    {0x58, "esm_cause", TV, 2, &role_session_cause},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xb0, "connectivity_type", TV_HALF, 1},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x66, "header_compression_configuration", TLV, 5},
    {0x90, "control_plane_only_indication", TV_HALF, 1},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x6e, "serving_plmn_rate_control", TLV, 4},
    {0x5f, "extended_apn_ambr", TLV, 8},
};

/* 8.3.7, 8.3.9, 8.3.19 */
static const struct ie_row resource_or_connectivity_reject[] = {
    {NO_IEI, "esm_cause", V, 1, &role_session_cause},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x37, "back_off_timer_value", TLV, 3, &role_session_backoff_timer},
    {0x6b, "re_attempt_indicator", TLV, 3},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.8 */
static const struct ie_row bearer_resource_allocation_request[] = {
    {NO_IEI, "linked_eps_bearer_identity", V_HALF, 1, &role_linked_id},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "traffic_flow_aggregate", LV, 2, &role_tft},
    {NO_IEI, "required_traffic_flow_qos", LV, 2, &role_eps_qos},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "device_properties", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_eps_qos", TLV, 12},
};

/* 8.3.10 */
static const struct ie_row bearer_resource_modification_request[] = {
    {NO_IEI, "eps_bearer_identity_for_packet_filter", V_HALF, 1, &role_filtered_bearer},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "traffic_flow_aggregate", LV, 2, &role_tft},
    {0x5b, "required_traffic_flow_qos", TLV, 3, &role_eps_qos},
    {0x58, "esm_cause", TV, 2, &role_session_cause},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "device_properties", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x66, "header_compression_configuration", TLV, 5},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_eps_qos", TLV, 12},
};

/* 8.3.12 */
static const struct ie_row deactivate_bearer_request[] = {
    {NO_IEI, "esm_cause", V, 1, &role_session_cause},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x37, "t3396_value", TLV, 3, &role_session_backoff_timer},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.14 */
static const struct ie_row esm_information_response[] = {
    {0x28, "access_point_name", TLV, 3, &role_apn},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.15 */
static const struct ie_row esm_status[] = {
    {NO_IEI, "esm_cause", V, 1, &role_session_cause},
};

/* 8.3.18 */
static const struct ie_row modify_bearer_request[] = {
    {0x5b, "new_eps_qos", TLV, 3, &role_eps_qos},
    {0x36, "tft", TLV, 3},
    {0x30, "new_qos", TLV, 5},
    {0x32, "negotiated_llc_sapi", TV, 2},
    {0x80, "radio_priority", TV_HALF, 1},
    {0x34, "packet_flow_identifier", TLV, 3},
    {0x5e, "apn_ambr", TLV, 4, &role_apn_ambr},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x66, "header_compression_configuration", TLV, 5},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5f, "extended_apn_ambr", TLV, 8},
    {0x5c, "extended_eps_qos", TLV, 12},
};

/* 8.3.18A */
static const struct ie_row notification[] = {
    {NO_IEI, "notification_indicator", LV, 2},
};

/* 8.3.20 */
static const struct ie_row pdn_connectivity_request[] = {
    {NO_IEI, "request_type", V_HALF, 1, &role_request_type},
    {NO_IEI, "pdn_type", V_HALF, 1, &role_pdn_type},
    {0xd0, "esm_information_transfer_flag", TV_HALF, 1, &role_withholding},
    {0x28, "access_point_name", TLV, 3, &role_apn},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "device_properties", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x66, "header_compression_configuration", TLV, 5},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.22 */
static const struct ie_row pdn_disconnect_request[] = {
    {NO_IEI, "linked_eps_bearer_identity", V_HALF, 1, &role_linked_id},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 8.3.23 */
static const struct ie_row remote_ue_report[] = {
    {0x79, "remote_ue_context_connected", TLV_E, 3},
    {0x7a, "remote_ue_context_disconnected", TLV_E, 3},
    {0x6f, "prose_key_management_function_address", TLV, 3},
};

/* 8.3.25 */
static const struct ie_row esm_data_transport[] = {
    {NO_IEI, "user_data_container", LV_E, 2},
    {0xf0, "release_assistance_indication", TV_HALF, 1},
};

/* Table 9.8.2 */
const struct message_table tables_esm[TABLE_SLOTS] = {
    DL(0xc1, "ACTIVATE DEFAULT EPS BEARER CONTEXT REQUEST", IES(activate_default_bearer_request)),
    UL(0xc2, "ACTIVATE DEFAULT EPS BEARER CONTEXT ACCEPT", IES(default_or_deactivate_accept)),
    UL(0xc3, "ACTIVATE DEFAULT EPS BEARER CONTEXT REJECT", IES(default_or_disconnect_reject)),
    DL(0xc5, "ACTIVATE DEDICATED EPS BEARER CONTEXT REQUEST",
       IES(activate_dedicated_bearer_request)),
    UL(0xc6, "ACTIVATE DEDICATED EPS BEARER CONTEXT ACCEPT", IES(dedicated_or_modify_accept)),
    UL(0xc7, "ACTIVATE DEDICATED EPS BEARER CONTEXT REJECT", IES(dedicated_or_modify_reject)),
    DL(0xc9, "MODIFY EPS BEARER CONTEXT REQUEST", IES(modify_bearer_request)),
    UL(0xca, "MODIFY EPS BEARER CONTEXT ACCEPT", IES(dedicated_or_modify_accept)),
    UL(0xcb, "MODIFY EPS BEARER CONTEXT REJECT", IES(dedicated_or_modify_reject)),
    DL(0xcd, "DEACTIVATE EPS BEARER CONTEXT REQUEST", IES(deactivate_bearer_request)),
    UL(0xce, "DEACTIVATE EPS BEARER CONTEXT ACCEPT", IES(default_or_deactivate_accept)),
    UL(0xd0, "PDN CONNECTIVITY REQUEST", IES(pdn_connectivity_request)),
    DL(0xd1, "PDN CONNECTIVITY REJECT", IES(resource_or_connectivity_reject)),
    UL(0xd2, "PDN DISCONNECT REQUEST", IES(pdn_disconnect_request)),
    DL(0xd3, "PDN DISCONNECT REJECT", IES(default_or_disconnect_reject)),
    UL(0xd4, "BEARER RESOURCE ALLOCATION REQUEST", IES(bearer_resource_allocation_request)),
    DL(0xd5, "BEARER RESOURCE ALLOCATION REJECT", IES(resource_or_connectivity_reject)),
    UL(0xd6, "BEARER RESOURCE MODIFICATION REQUEST", IES(bearer_resource_modification_request)),
    DL(0xd7, "BEARER RESOURCE MODIFICATION REJECT", IES(resource_or_connectivity_reject)),
    DL(0xd9, "ESM INFORMATION REQUEST", NO_IES),
    UL(0xda, "ESM INFORMATION RESPONSE", IES(esm_information_response)),
    DL(0xdb, "NOTIFICATION", IES(notification)),
    BOTH(0xdc, "ESM DUMMY MESSAGE", NO_IES),
    BOTH(0xe8, "ESM STATUS", IES(esm_status)),
    UL(0xe9, "REMOTE UE REPORT", IES(remote_ue_report)),
    DL(0xea, "REMOTE UE REPORT RESPONSE", NO_IES),
    BOTH(0xeb, "ESM DATA TRANSPORT", IES(esm_data_transport)),
};
