/* The messages of GPRS mobility management: TS 24.008 9.4. */
#include "nas/codec/table.h"

/* 9.4.1 */
static const struct ie_row attach_request[] = {
    {NO_IEI, "ms_network_capability", LV, 2, &role_ms_network_capability},
    {NO_IEI, "attach_type", V_HALF, 1, &role_attach_type},
    {NO_IEI, "gprs_ciphering_key_sequence_number", V_HALF, 1, &role_ksi},
    {NO_IEI, "drx_parameter", V, 2, &role_drx},
    {NO_IEI, "mobile_identity", LV, 6, &role_identity},
    {NO_IEI, "old_routing_area_identification", V, 6, &role_old_routing_area},
    {NO_IEI, "ms_radio_access_capability", LV, 6, &role_radio_capability},
    {0x19, "old_p_tmsi_signature", TV, 4},
    {0x17, "requested_ready_timer_value", TV, 2},
    {0x90, "tmsi_status", TV_HALF, 1},
    {0x33, "ps_lcs_capability", TLV, 3},
    {0x11, "mobile_station_classmark_2", TLV, 5},
    {0x20, "mobile_station_classmark_3", TLV, 2},
    {0x40, "supported_codecs", TLV, 5},
    {0x58, "ue_network_capability", TLV, 4},
    {0x1a, "additional_mobile_identity", TLV, 7},
    {0x1b, "additional_old_routing_area_identification", TLV, 8},
    {0x5d, "voice_domain_preference_and_ue_usage_setting", TLV, 3, &role_usage},
    {0xd0, "device_properties", TV_HALF, 1},
    {0xe0, "p_tmsi_type", TV_HALF, 1, &role_identity_origin},
    {0xc0, "ms_network_feature_support", TV_HALF, 1},
    {0x14, "old_location_area_identification", TLV, 7},
    {0xf0, "additional_update_type", TV_HALF, 1},
    {0x10, "tmsi_based_nri_container", TLV, 4},
    {0x6a, "t3324_value", TLV, 3},
    {0x39, "t3312_extended_value", TLV, 3, &role_long_periodic_timer},
    {0x6e, "extended_drx_parameters", TLV, 3},
};

/* 9.4.2 */
static const struct ie_row attach_accept[] = {
    {NO_IEI, "attach_result", V_HALF, 1, &role_attach_result},
    {NO_IEI, "force_to_standby", V_HALF, 1},
    {NO_IEI, "periodic_ra_update_timer", V, 1, &role_periodic_timer},
    {NO_IEI, "radio_priority_for_sms", V_HALF, 1, &role_radio_priority},
    {NO_IEI, "radio_priority_for_tom8", V_HALF, 1, &role_radio_priority},
    {NO_IEI, "routing_area_identification", V, 6, &role_routing_area},
    {0x19, "p_tmsi_signature", TV, 4},
    {0x17, "negotiated_ready_timer_value", TV, 2},
    {0x18, "allocated_p_tmsi", TLV, 7, &role_temporary_id},
    {0x23, "ms_identity", TLV, 7},
    {0x25, "gmm_cause", TV, 2, &role_cause},
    {0x2a, "t3302_value", TLV, 3, &role_retry_timer},
    {0x8c, "cell_notification", T, 1},
    {0x4a, "equivalent_plmns", TLV, 5, &role_equivalent_plmns},
    {0xb0, "network_feature_support", TV_HALF, 1, &role_features},
    {0x34, "emergency_number_list", TLV, 5, &role_emergency_numbers},
    {0xa0, "requested_ms_information", TV_HALF, 1},
    {0x37, "t3319_value", TLV, 3},
    {0x38, "t3323_value", TLV, 3},
    {0x39, "t3312_extended_value", TLV, 3, &role_long_periodic_timer},
    {0x66, "additional_network_feature_support", TLV, 3},
    {0x6a, "t3324_value", TLV, 3},
    {0x6e, "extended_drx_parameters", TLV, 3},
    {0xc0, "user_plane_integrity_indicator", TV_HALF, 1},
    {0x31, "replayed_ms_network_capability", TLV, 3},
    {0x33, "replayed_ms_radio_access_capability", TLV, 6},
    {0x65, "dcn_id", TLV, 4},
    {0x63, "plmn_identity_of_the_cn_operator", TLV, 5},
    {0xd0, "non_3gpp_nw_provided_policies", TV_HALF, 1, &role_wlan_policy},
};

/* 9.4.3 */
static const struct ie_row attach_complete[] = {
    {0x27, "inter_rat_handover_information", TLV, 3},
    {0x2b, "e_utran_inter_rat_handover_information", TLV, 3},
};

/* 9.4.4 */
static const struct ie_row attach_reject[] = {
    {NO_IEI, "gmm_cause", V, 1, &role_cause},
    {0x2a, "t3302_value", TLV, 3, &role_retry_timer},
    {0x3a, "t3346_value", TLV, 3, &role_backoff_timer},
};

/* 9.4.5.1 */
static const struct ie_row detach_request_dl[] = {
    {NO_IEI, "detach_type", V_HALF, 1, &role_detach_type},
    {NO_IEI, "force_to_standby", V_HALF, 1},
    {0x25, "gmm_cause", TV, 2, &role_cause},
};

/* 9.4.5.2 */
static const struct ie_row detach_request_ul[] = {
    {NO_IEI, "detach_type", V_HALF, 1, &role_detach_type},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x18, "p_tmsi", TLV, 7, &role_temporary_id},
    {0x19, "p_tmsi_signature", TLV, 5},
};

/* 9.4.6.2 */
static const struct ie_row detach_accept_dl[] = {
    {NO_IEI, "force_to_standby", V_HALF, 1},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
};

/* 9.4.7 */
static const struct ie_row p_tmsi_reallocation_command[] = {
    {NO_IEI, "allocated_p_tmsi", LV, 6, &role_temporary_id},
    {NO_IEI, "routing_area_identification", V, 6, &role_routing_area},
    {NO_IEI, "force_to_standby", V_HALF, 1},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x19, "p_tmsi_signature", TV, 4},
    {0x65, "dcn_id", TLV, 4},
};

/* 9.4.9 */
static const struct ie_row authentication_and_ciphering_request[] = {
    {NO_IEI, "ciphering_algorithm", V_HALF, 1, &role_ciphering},
    {NO_IEI, "imeisv_request", V_HALF, 1, &role_imeisv_request},
    {NO_IEI, "force_to_standby", V_HALF, 1},
    {NO_IEI, "ac_reference_number", V_HALF, 1, &role_reference},
    {0x21, "authentication_parameter_rand", TV, 17, &role_rand},
    {0x80, "gprs_ciphering_key_sequence_number", TV_HALF, 1, &role_ksi},
    {0x28, "authentication_parameter_autn", TLV, 18, &role_autn},
    {0x31, "replayed_ms_network_capability", TLV, 3},
    {0x90, "integrity_algorithm", TV_HALF, 1},
    {0x43, "message_authentication_code", TLV, 6},
    {0x33, "replayed_ms_radio_access_capability", TLV, 6},
};

/* 9.4.10 */
static const struct ie_row authentication_and_ciphering_response[] = {
    {NO_IEI, "ac_reference_number", V_HALF, 1, &role_reference},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x22, "authentication_parameter_response", TV, 5, &role_res},
    {0x23, "imeisv", TLV, 11, &role_imeisv},
    {0x29, "authentication_response_parameter_extension", TLV, 3, &role_res_extension},
    {0x43, "message_authentication_code", TLV, 6},
};

/* 9.4.10a */
static const struct ie_row authentication_and_ciphering_failure[] = {
    {NO_IEI, "gmm_cause", V, 1, &role_cause},
    {0x30, "authentication_failure_parameter", TLV, 16, &role_auts},
};

/* 9.4.12 */
static const struct ie_row identity_request[] = {
    {NO_IEI, "identity_type", V_HALF, 1, &role_identity_type},
    {NO_IEI, "force_to_standby", V_HALF, 1},
};

/* 9.4.13 */
static const struct ie_row identity_response[] = {
    {NO_IEI, "mobile_identity", LV, 2, &role_identity},
};

/* 9.4.14 */
static const struct ie_row routing_area_update_request[] = {
    {NO_IEI, "update_type", V_HALF, 1, &role_update_type},
    {NO_IEI, "gprs_ciphering_key_sequence_number", V_HALF, 1, &role_ksi},
    {NO_IEI, "old_routing_area_identification", V, 6, &role_old_routing_area},
    {NO_IEI, "ms_radio_access_capability", LV, 6, &role_radio_capability},
    {0x19, "old_p_tmsi_signature", TV, 4},
    {0x17, "requested_ready_timer_value", TV, 2},
    {0x27, "drx_parameter", TV, 3},
    {0x90, "tmsi_status", TV_HALF, 1},
    {0x18, "p_tmsi", TLV, 7, &role_temporary_id},
    {0x31, "ms_network_capability", TLV, 3, &role_ms_network_capability},
    {0x32, "pdp_context_status", TLV, 4, &role_session_status},
    {0x33, "ps_lcs_capability", TLV, 3},
    {0x35, "mbms_context_status", TLV, 2},
    {0x58, "ue_network_capability", TLV, 4},
    {0x1a, "additional_mobile_identity", TLV, 7},
    {0x1b, "additional_old_routing_area_identification", TLV, 8},
    {0x11, "mobile_station_classmark_2", TLV, 5},
    {0x20, "mobile_station_classmark_3", TLV, 2},
    {0x40, "supported_codecs", TLV, 5},
    {0x5d, "voice_domain_preference_and_ue_usage_setting", TLV, 3, &role_usage},
    {0xe0, "p_tmsi_type", TV_HALF, 1, &role_identity_origin},
    {0xd0, "device_properties", TV_HALF, 1},
    {0xc0, "ms_network_feature_support", TV_HALF, 1},
    {0x14, "old_location_area_identification", TLV, 7},
    {0xf0, "additional_update_type", TV_HALF, 1},
    {0x10, "tmsi_based_nri_container", TLV, 4},
    {0x6a, "t3324_value", TLV, 3},
    {0x39, "t3312_extended_value", TLV, 3, &role_long_periodic_timer},
    {0x6e, "extended_drx_parameters", TLV, 3},
};

/* 9.4.15 */
static const struct ie_row routing_area_update_accept[] = {
    {NO_IEI, "force_to_standby", V_HALF, 1},
    {NO_IEI, "update_result", V_HALF, 1, &role_update_result},
    {NO_IEI, "periodic_ra_update_timer", V, 1, &role_periodic_timer},
    {NO_IEI, "routing_area_identification", V, 6, &role_routing_area},
    {0x19, "p_tmsi_signature", TV, 4},
    {0x18, "allocated_p_tmsi", TLV, 7, &role_temporary_id},
    {0x23, "ms_identity", TLV, 7},
    {0x26, "list_of_receive_npdu_numbers", TLV, 4},
    {0x17, "negotiated_ready_timer_value", TV, 2},
    {0x25, "gmm_cause", TV, 2, &role_cause},
    {0x2a, "t3302_value", TLV, 3, &role_retry_timer},
    {0x8c, "cell_notification", T, 1},
    {0x4a, "equivalent_plmns", TLV, 5, &role_equivalent_plmns},
    {0x32, "pdp_context_status", TLV, 4, &role_session_status},
    {0xb0, "network_feature_support", TV_HALF, 1, &role_features},
    {0x34, "emergency_number_list", TLV, 5, &role_emergency_numbers},
    {0x35, "mbms_context_status", TLV, 2},
    {0xa0, "requested_ms_information", TV_HALF, 1},
    {0x37, "t3319_value", TLV, 3},
    {0x38, "t3323_value", TLV, 3},
    {0x39, "t3312_extended_value", TLV, 3, &role_long_periodic_timer},
    {0x66, "additional_network_feature_support", TLV, 3},
    {0x6a, "t3324_value", TLV, 3},
    {0x6e, "extended_drx_parameters", TLV, 3},
    {0xc0, "user_plane_integrity_indicator", TV_HALF, 1},
    {0x31, "replayed_ms_network_capability", TLV, 3},
    {0x33, "replayed_ms_radio_access_capability", TLV, 6},
    {0x65, "dcn_id", TLV, 4},
    {0x63, "plmn_identity_of_the_cn_operator", TLV, 5},
    {0xd0, "non_3gpp_nw_provided_policies", TV_HALF, 1, &role_wlan_policy},
};

/* 9.4.16 */
static const struct ie_row routing_area_update_complete[] = {
    {0x26, "list_of_receive_npdu_numbers", TLV, 4},
    {0x27, "inter_rat_handover_information", TLV, 3},
    {0x2b, "e_utran_inter_rat_handover_information", TLV, 3},
};

/* 9.4.17 */
static const struct ie_row routing_area_update_reject[] = {
    {NO_IEI, "gmm_cause", V, 1, &role_cause},
    {NO_IEI, "force_to_standby", V_HALF, 1},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x2a, "t3302_value", TLV, 3, &role_retry_timer},
    {0x3a, "t3346_value", TLV, 3, &role_backoff_timer},
};

/* 9.4.18 */
static const struct ie_row gmm_status[] = {
    {NO_IEI, "gmm_cause", V, 1, &role_cause},
};

/* 9.4.19 */
static const struct ie_row gmm_information[] = {
    {0x43, "full_name_for_network", TLV, 3, &role_network_name},
    {0x45, "short_name_for_network", TLV, 3},
    {0x46, "local_time_zone", TV, 2},
    {0x47, "universal_time_and_local_time_zone", TV, 8},
    {0x48, "lsa_identity", TLV, 2},
    {0x49, "network_daylight_saving_time", TLV, 3},
};

/* 9.4.20 */
static const struct ie_row service_request[] = {
    {NO_IEI, "ciphering_key_sequence_number", V_HALF, 1, &role_ksi},
    {NO_IEI, "service_type", V_HALF, 1, &role_service_type},
    {NO_IEI, "p_tmsi", LV, 6, &role_short_id},
    {0x32, "pdp_context_status", TLV, 4, &role_session_status},
    {0x35, "mbms_context_status", TLV, 2},
    {0x36, "uplink_data_status", TLV, 4},
    {0xd0, "device_properties", TV_HALF, 1},
};

/* 9.4.21 */
static const struct ie_row service_accept[] = {
    {0x32, "pdp_context_status", TLV, 4, &role_session_status},
    {0x35, "mbms_context_status", TLV, 2},
};

/* 9.4.22 */
static const struct ie_row service_reject[] = {
    {NO_IEI, "gmm_cause", V, 1, &role_cause},
    {0x3a, "t3346_value", TLV, 3, &role_backoff_timer},
};

/* Table 10.4 */
const struct message_table tables_gmm[TABLE_SLOTS] = {
    UL(0x01, "ATTACH REQUEST", IES(attach_request)),
    DL(0x02, "ATTACH ACCEPT", IES(attach_accept)),
    UL(0x03, "ATTACH COMPLETE", IES(attach_complete)),
    DL(0x04, "ATTACH REJECT", IES(attach_reject)),
    DL(0x05, "DETACH REQUEST", IES(detach_request_dl)),
    UL(0x05, "DETACH REQUEST", IES(detach_request_ul)),
    UL(0x06, "DETACH ACCEPT", NO_IES),
    DL(0x06, "DETACH ACCEPT", IES(detach_accept_dl)),
    UL(0x08, "ROUTING AREA UPDATE REQUEST", IES(routing_area_update_request)),
    DL(0x09, "ROUTING AREA UPDATE ACCEPT", IES(routing_area_update_accept)),
    UL(0x0a, "ROUTING AREA UPDATE COMPLETE", IES(routing_area_update_complete)),
    DL(0x0b, "ROUTING AREA UPDATE REJECT", IES(routing_area_update_reject)),
    UL(0x0c, "SERVICE REQUEST", IES(service_request)),
    DL(0x0d, "SERVICE ACCEPT", IES(service_accept)),
    DL(0x0e, "SERVICE REJECT", IES(service_reject)),
    DL(0x10, "P-TMSI REALLOCATION COMMAND", IES(p_tmsi_reallocation_command)),
    UL(0x11, "P-TMSI REALLOCATION COMPLETE", NO_IES),
    DL(0x12, "AUTHENTICATION AND CIPHERING REQUEST", IES(authentication_and_ciphering_request)),
    UL(0x13, "AUTHENTICATION AND CIPHERING RESPONSE", IES(authentication_and_ciphering_response)),
    DL(0x14, "AUTHENTICATION AND CIPHERING REJECT", NO_IES),
    DL(0x15, "IDENTITY REQUEST", IES(identity_request)),
    UL(0x16, "IDENTITY RESPONSE", IES(identity_response)),
    UL(0x1c, "AUTHENTICATION AND CIPHERING FAILURE", IES(authentication_and_ciphering_failure)),
    BOTH(0x20, "GMM STATUS", IES(gmm_status)),
    DL(0x21, "GMM INFORMATION", IES(gmm_information)),
};
