/* The messages of GPRS session management: TS 24.008 9.5. */
#include "nas/codec/table.h"

/* 9.5.1 */
static const struct ie_row activate_pdp_context_request[] = {
    {NO_IEI, "requested_nsapi", V, 1, &role_nsapi},
    {NO_IEI, "requested_llc_sapi", V, 1, &role_llc_sapi},
    {NO_IEI, "requested_qos", LV, 4, &role_r99_qos},
    {NO_IEI, "requested_pdp_address", LV, 3, &role_address},
    {0x28, "access_point_name", TLV, 3, &role_apn},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xa0, "request_type", TV_HALF, 1, &role_request_type},
    {0xc0, "device_properties", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_qos", TLV, 12},
};

/* 9.5.2 */
static const struct ie_row activate_pdp_context_accept[] = {
    {NO_IEI, "negotiated_llc_sapi", V, 1, &role_llc_sapi},
    {NO_IEI, "negotiated_qos", LV, 4, &role_r99_qos},
    {NO_IEI, "radio_priority", V_HALF, 1, &role_radio_priority},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x2b, "pdp_address", TLV, 4, &role_address},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x34, "packet_flow_identifier", TLV, 3},
    {0x39, "sm_cause", TLV, 3, &role_session_cause},
    {0xb0, "connectivity_type", TV_HALF, 1},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_qos", TLV, 12},
};

/* 9.5.3, 9.5.6, 9.5.13 */
static const struct ie_row activate_or_modify_reject[] = {
    {NO_IEI, "sm_cause", V, 1, &role_session_cause},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x37, "back_off_timer_value", TLV, 3, &role_session_backoff_timer},
    {0x6b, "re_attempt_indicator", TLV, 3},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 9.5.4 */
static const struct ie_row activate_secondary_pdp_context_request[] = {
    {NO_IEI, "requested_nsapi", V, 1, &role_nsapi},
    {NO_IEI, "requested_llc_sapi", V, 1, &role_llc_sapi},
    {NO_IEI, "requested_qos", LV, 4, &role_r99_qos},
    {NO_IEI, "linked_ti", LV, 2, &role_linked_transaction},
    {0x36, "tft", TLV, 3},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "device_properties", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_qos", TLV, 12},
};

/* 9.5.5 */
static const struct ie_row activate_secondary_pdp_context_accept[] = {
    {NO_IEI, "negotiated_llc_sapi", V, 1, &role_llc_sapi},
    {NO_IEI, "negotiated_qos", LV, 4, &role_r99_qos},
    {NO_IEI, "radio_priority", V_HALF, 1, &role_radio_priority},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x34, "packet_flow_identifier", TLV, 3},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_qos", TLV, 12},
};

/* 9.5.7 */
static const struct ie_row request_pdp_context_activation[] = {
    {NO_IEI, "offered_pdp_address", LV, 3, &role_address},
    {0x28, "access_point_name", TLV, 3, &role_apn},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 9.5.8, 9.5.15b */
static const struct ie_row request_activation_reject[] = {
    {NO_IEI, "sm_cause", V, 1, &role_session_cause},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 9.5.9 */
static const struct ie_row modify_pdp_context_request_dl[] = {
    {NO_IEI, "radio_priority", V_HALF, 1, &role_radio_priority},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "requested_llc_sapi", V, 1, &role_llc_sapi},
    {NO_IEI, "new_qos", LV, 4, &role_r99_qos},
    {0x2b, "pdp_address", TLV, 4, &role_address},
    {0x34, "packet_flow_identifier", TLV, 3},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x36, "tft", TLV, 3},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_qos", TLV, 12},
};

/* 9.5.10 */
static const struct ie_row modify_pdp_context_request_ul[] = {
    {0x32, "requested_llc_sapi", TV, 2, &role_llc_sapi},
    {0x30, "requested_new_qos", TLV, 5, &role_r99_qos},
    {0x31, "new_tft", TLV, 3},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "device_properties", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_qos", TLV, 12},
};

/* 9.5.11 */
static const struct ie_row modify_pdp_context_accept_ul[] = {
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 9.5.12 */
static const struct ie_row modify_pdp_context_accept_dl[] = {
    {0x30, "negotiated_qos", TLV, 5, &role_r99_qos},
    {0x32, "negotiated_llc_sapi", TV, 2, &role_llc_sapi},
    {0x80, "new_radio_priority", TV_HALF, 1},
    {0x34, "packet_flow_identifier", TLV, 3},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_qos", TLV, 12},
};

/* 9.5.14 */
static const struct ie_row deactivate_pdp_context_request[] = {
    {NO_IEI, "sm_cause", V, 1, &role_session_cause},
    {0x90, "tear_down_indicator", TV_HALF, 1},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x35, "mbms_protocol_configuration_options", TLV, 3},
    {0x37, "t3396_value", TLV, 3, &role_session_backoff_timer},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 9.5.15 */
static const struct ie_row deactivate_pdp_context_accept[] = {
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0x35, "mbms_protocol_configuration_options", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
};

/* 9.5.15a */
static const struct ie_row request_secondary_pdp_context_activation[] = {
    {NO_IEI, "required_qos", LV, 4, &role_r99_qos},
    {NO_IEI, "linked_ti", LV, 2},
    {0x36, "tft", TLV, 3},
    {0x27, "protocol_configuration_options", TLV, 3, &role_options},
    {0xc0, "wlan_offload_indication", TV_HALF, 1},
    {0x33, "nbifom_container", TLV, 3},
    {0x7b, "extended_protocol_configuration_options", TLV_E, 4, &role_second_options},
    {0x5c, "extended_qos", TLV, 12},
};

/* 9.5.16a */
static const struct ie_row notification[] = {
    {NO_IEI, "notification_indicator", LV, 2},
};

/* 9.5.21 */
static const struct ie_row sm_status[] = {
    {NO_IEI, "sm_cause", V, 1, &role_session_cause},
};

/* 9.5.22 */
static const struct ie_row activate_mbms_context_request[] = {
    {NO_IEI, "requested_mbms_nsapi", V, 1},
    {NO_IEI, "requested_llc_sapi", V, 1, &role_llc_sapi},
    {NO_IEI, "supported_mbms_bearer_capabilities", LV, 2},
    {NO_IEI, "requested_multicast_address", LV, 3},
    {NO_IEI, "access_point_name", LV, 2, &role_apn},
    {0x35, "mbms_protocol_configuration_options", TLV, 3},
    {0xc0, "device_properties", TV_HALF, 1},
};

/* 9.5.23 */
static const struct ie_row activate_mbms_context_accept[] = {
    {NO_IEI, "temporary_mobile_group_identity", LV, 4},
    {NO_IEI, "negotiated_llc_sapi", V, 1, &role_llc_sapi},
    {0x35, "mbms_protocol_configuration_options", TLV, 3},
};

/* 9.5.24 */
static const struct ie_row activate_mbms_context_reject[] = {
    {NO_IEI, "sm_cause", V, 1, &role_session_cause},
    {0x35, "mbms_protocol_configuration_options", TLV, 3},
    {0x37, "back_off_timer_value", TLV, 3, &role_session_backoff_timer},
    {0x6b, "re_attempt_indicator", TLV, 3},
};

/* 9.5.25 */
static const struct ie_row request_mbms_context_activation[] = {
    {NO_IEI, "linked_nsapi", V, 1},
    {NO_IEI, "offered_multicast_address", LV, 3},
    {NO_IEI, "access_point_name", LV, 2, &role_apn},
    {0x35, "mbms_protocol_configuration_options", TLV, 3},
};

/* 9.5.26 */
static const struct ie_row request_mbms_context_activation_reject[] = {
    {NO_IEI, "sm_cause", V, 1, &role_session_cause},
    {0x35, "mbms_protocol_configuration_options", TLV, 3},
};

/* Table 10.4a */
const struct message_table tables_sm[TABLE_SLOTS] = {
    UL(0x41, "ACTIVATE PDP CONTEXT REQUEST", IES(activate_pdp_context_request)),
    DL(0x42, "ACTIVATE PDP CONTEXT ACCEPT", IES(activate_pdp_context_accept)),
    DL(0x43, "ACTIVATE PDP CONTEXT REJECT", IES(activate_or_modify_reject)),
    DL(0x44, "REQUEST PDP CONTEXT ACTIVATION", IES(request_pdp_context_activation)),
    UL(0x45, "REQUEST PDP CONTEXT ACTIVATION REJECT", IES(request_activation_reject)),
    BOTH(0x46, "DEACTIVATE PDP CONTEXT REQUEST", IES(deactivate_pdp_context_request)),
    BOTH(0x47, "DEACTIVATE PDP CONTEXT ACCEPT", IES(deactivate_pdp_context_accept)),
    DL(0x48, "MODIFY PDP CONTEXT REQUEST", IES(modify_pdp_context_request_dl)),
    UL(0x49, "MODIFY PDP CONTEXT ACCEPT", IES(modify_pdp_context_accept_ul)),
    UL(0x4a, "MODIFY PDP CONTEXT REQUEST", IES(modify_pdp_context_request_ul)),
    DL(0x4b, "MODIFY PDP CONTEXT ACCEPT", IES(modify_pdp_context_accept_dl)),
    BOTH(0x4c, "MODIFY PDP CONTEXT REJECT", IES(activate_or_modify_reject)),
    UL(0x4d, "ACTIVATE SECONDARY PDP CONTEXT REQUEST", IES(activate_secondary_pdp_context_request)),
    DL(0x4e, "ACTIVATE SECONDARY PDP CONTEXT ACCEPT", IES(activate_secondary_pdp_context_accept)),
    DL(0x4f, "ACTIVATE SECONDARY PDP CONTEXT REJECT", IES(activate_or_modify_reject)),
    BOTH(0x55, "SM STATUS", IES(sm_status)),
    UL(0x56, "ACTIVATE MBMS CONTEXT REQUEST", IES(activate_mbms_context_request)),
    DL(0x57, "ACTIVATE MBMS CONTEXT ACCEPT", IES(activate_mbms_context_accept)),
    DL(0x58, "ACTIVATE MBMS CONTEXT REJECT", IES(activate_mbms_context_reject)),
    DL(0x59, "REQUEST MBMS CONTEXT ACTIVATION", IES(request_mbms_context_activation)),
    UL(0x5a, "REQUEST MBMS CONTEXT ACTIVATION REJECT", IES(request_mbms_context_activation_reject)),
    DL(0x5b, "REQUEST SECONDARY PDP CONTEXT ACTIVATION",
       IES(request_secondary_pdp_context_activation)),
    UL(0x5c, "REQUEST SECONDARY PDP CONTEXT ACTIVATION REJECT", IES(request_activation_reject)),
    DL(0x5d, "NOTIFICATION", IES(notification)),
};
