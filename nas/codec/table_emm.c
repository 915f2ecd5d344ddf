/* The messages of EPS mobility management: TS 24.301 8.2. */
#include "nas/codec/table.h"

/* 8.2.1 */
static const struct ie_row attach_accept[] = {
    {NO_IEI, "eps_attach_result", V_HALF, 1, &role_attach_result},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "t3412_value", V, 1, &role_periodic_timer},
    {NO_IEI, "tai_list", LV, 7, &role_area_list},
    {NO_IEI, "esm_message_container", LV_E, 5, &role_session_container},
    {0x50, "guti", TLV, 13, &role_temporary_id},
    {0x13, "location_area_identification", TV, 6, &role_location_area},
    {0x23, "ms_identity", TLV, 7},
    {0x53, "emm_cause", TV, 2, &role_cause},
    {0x17, "t3402_value", TV, 2, &role_retry_timer},
    {0x59, "t3423_value", TV, 2},
    {0x4a, "equivalent_plmns", TLV, 5, &role_equivalent_plmns},
    {0x34, "emergency_number_list", TLV, 5, &role_emergency_numbers},
    {0x64, "eps_network_feature_support", TLV, 3, &role_features},
    {0xf0, "additional_update_result", TV_HALF, 1},
    {0x5e, "t3412_extended_value", TLV, 3, &role_long_periodic_timer},
    {0x6a, "t3324_value", TLV, 3},
    {0x6e, "extended_drx_parameters", TLV, 3},
    {0x65, "dcn_id", TLV, 4},
    {0xe0, "sms_services_status", TV_HALF, 1},
    {0xd0, "non_3gpp_nw_provided_policies", TV_HALF, 1, &role_wlan_policy},
    {0x6b, "t3448_value", TLV, 3},
    {0xc0, "network_policy", TV_HALF, 1},
    {0x6c, "t3447_value", TLV, 3},
    {0x7a, "extended_emergency_number_list", TLV_E, 7, &role_extended_emergency_numbers},
    {0x7c, "ciphering_key_data", TLV_E, 35},
    {0x66, "ue_radio_capability_id", TLV, 3},
    {0xb0, "ue_radio_capability_id_deletion_indication", TV_HALF, 1},
    {0x35, "negotiated_wus_assistance_information", TLV, 3},
    {0x36, "negotiated_drx_parameter_in_nb_s1_mode", TLV, 3},
    {0x38, "negotiated_imsi_offset", TLV, 4},
    {0x1d, "forbidden_tais_for_roaming", TLV, 8},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 8},
    {0x1f, "unavailability_configuration", TLV, 3},
    {0x20, "access_technology_utilization_control", TLV, 4},
    {0x21, "sf_satellite_operation_parameters", TLV, 3},
    {0x22, "disaster_roaming_wait_range", TLV, 4},
    {0x24, "disaster_return_wait_range", TLV, 4},
    {0x25, "list_of_plmns_to_be_used_in_disaster_condition", TLV, 2},
};

/* 8.2.2 */
static const struct ie_row attach_complete[] = {
    {NO_IEI, "esm_message_container", LV_E, 5, &role_session_container},
};

/* 8.2.3 */
static const struct ie_row attach_reject[] = {
    {NO_IEI, "emm_cause", V, 1, &role_cause},
    {0x78, "esm_message_container", TLV_E, 6, &role_session_container},
    {0x5f, "t3346_value", TLV, 3, &role_backoff_timer},
    {0x16, "t3402_value", TLV, 3, &role_retry_timer},
    {0xa0, "extended_emm_cause", TV_HALF, 1},
    {0x1c, "lower_bound_timer_value", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 8},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 8},
    {0x20, "access_technology_utilization_control", TLV, 4},
    {0x21, "sf_satellite_operation_parameters", TLV, 3},
};

/* 8.2.4 */
static const struct ie_row attach_request[] = {
    {NO_IEI, "eps_attach_type", V_HALF, 1, &role_attach_type},
    {NO_IEI, "nas_key_set_identifier", V_HALF, 1, &role_ksi},
    {NO_IEI, "eps_mobile_identity", LV, 5, &role_identity},
    {NO_IEI, "ue_network_capability", LV, 3, &role_capability},
    {NO_IEI, "esm_message_container", LV_E, 5, &role_session_container},
    {0x19, "old_p_tmsi_signature", TV, 4},
    {0x50, "additional_guti", TLV, 13, &role_additional_id},
    {0x52, "last_visited_registered_tai", TV, 6, &role_other_area},
    {0x5c, "drx_parameter", TV, 3},
    {0x31, "ms_network_capability", TLV, 3, &role_ms_network_capability},
    {0x13, "old_location_area_identification", TV, 6},
    {0x90, "tmsi_status", TV_HALF, 1},
    {0x11, "mobile_station_classmark_2", TLV, 5},
    {0x20, "mobile_station_classmark_3", TLV, 2},
    {0x40, "supported_codecs", TLV, 5},
    {0xf0, "additional_update_type", TV_HALF, 1},
    {0x5d, "voice_domain_preference_and_ue_usage_setting", TLV, 3, &role_usage},
    {0xd0, "device_properties", TV_HALF, 1},
    {0xe0, "old_guti_type", TV_HALF, 1, &role_identity_origin},
    {0xc0, "ms_network_feature_support", TV_HALF, 1},
    {0x10, "tmsi_based_nri_container", TLV, 4},
    {0x6a, "t3324_value", TLV, 3},
    {0x5e, "t3412_extended_value", TLV, 3, &role_long_periodic_timer},
    {0x6e, "extended_drx_parameters", TLV, 3},
    {0x6f, "ue_additional_security_capability", TLV, 6, &role_additional_capability},
    {0x6d, "ue_status", TLV, 3, &role_ue_status},
    {0x17, "additional_information_requested", TV, 2},
    {0x32, "n1_ue_network_capability", TLV, 3},
    {0x34, "ue_radio_capability_id_availability", TLV, 3},
    {0x35, "requested_wus_assistance_information", TLV, 3},
    {0x36, "drx_parameter_in_nb_s1_mode", TLV, 3},
    {0x38, "requested_imsi_offset", TLV, 4},
    {0x26, "ue_determined_plmn_with_disaster_condition", TLV, 5},
};

/* 8.2.5 */
static const struct ie_row authentication_failure[] = {
    {NO_IEI, "emm_cause", V, 1, &role_cause},
    {0x30, "authentication_failure_parameter", TLV, 16, &role_auts},
};

/* 8.2.7 */
static const struct ie_row authentication_request[] = {
    {NO_IEI, "nas_key_set_identifier", V_HALF, 1, &role_ksi},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "authentication_parameter_rand", V, 16, &role_rand},
    {NO_IEI, "authentication_parameter_autn", LV, 17, &role_autn},
};

/* 8.2.8 */
static const struct ie_row authentication_response[] = {
    {NO_IEI, "authentication_response_parameter", LV, 5, &role_res},
};

/* 8.2.9 */
static const struct ie_row cs_service_notification[] = {
    {NO_IEI, "paging_identity", V, 1},
    {0x60, "cli", TLV, 3},
    {0x61, "ss_code", TV, 2},
    {0x62, "lcs_indicator", TV, 2},
    {0x63, "lcs_client_identity", TLV, 3},
};

/* 8.2.11.1 */
static const struct ie_row detach_request_ul[] = {
    {NO_IEI, "detach_type", V_HALF, 1, &role_detach_type},
    {NO_IEI, "nas_key_set_identifier", V_HALF, 1, &role_ksi},
    {NO_IEI, "eps_mobile_identity", LV, 5, &role_identity},
};

/* 8.2.11.2 */
static const struct ie_row detach_request_dl[] = {
    {NO_IEI, "detach_type", V_HALF, 1, &role_detach_type},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x53, "emm_cause", TV, 2, &role_cause},
    {0x1c, "lower_bound_timer_value", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 8},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 8},
    {0x20, "access_technology_utilization_control", TLV, 4},
    {0x21, "sf_satellite_operation_parameters", TLV, 3},
    {0x24, "disaster_return_wait_range", TLV, 4},
};

/* 8.2.12 */
static const struct ie_row downlink_nas_transport[] = {
    {NO_IEI, "nas_message_container", LV, 3},
};

/* 8.2.13 */
static const struct ie_row emm_information[] = {
    {0x43, "full_name_for_network", TLV, 3, &role_network_name},
    {0x45, "short_name_for_network", TLV, 3},
    {0x46, "local_time_zone", TV, 2},
    {0x47, "universal_time_and_local_time_zone", TV, 8},
    {0x49, "network_daylight_saving_time", TLV, 3},
};

/* 8.2.14 */
static const struct ie_row emm_status[] = {
    {NO_IEI, "emm_cause", V, 1, &role_cause},
};

/* 8.2.15 */
static const struct ie_row extended_service_request[] = {
    {NO_IEI, "service_type", V_HALF, 1, &role_service_type},
    {NO_IEI, "nas_key_set_identifier", V_HALF, 1, &role_ksi},
    {NO_IEI, "m_tmsi", LV, 6, &role_short_id},
    {0xb0, "csfb_response", TV_HALF, 1},
    {0x57, "eps_bearer_context_status", TLV, 4, &role_session_status},
    {0xd0, "device_properties", TV_HALF, 1},
    {0x29, "ue_request_type", TLV, 3},
    {0x28, "paging_restriction", TLV, 3},
};

/* 8.2.16 */
static const struct ie_row guti_reallocation_command[] = {
    {NO_IEI, "guti", LV, 12, &role_temporary_id},
    {0x54, "tai_list", TLV, 8, &role_area_list},
    {0x65, "dcn_id", TLV, 4},
    {0x66, "ue_radio_capability_id", TLV, 3},
    {0xb0, "ue_radio_capability_id_deletion_indication", TV_HALF, 1},
    {0x20, "access_technology_utilization_control", TLV, 2},
};

/* 8.2.18 */
static const struct ie_row identity_request[] = {
    {NO_IEI, "identity_type", V_HALF, 1, &role_identity_type},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
};

/* 8.2.19 */
static const struct ie_row identity_response[] = {
    {NO_IEI, "mobile_identity", LV, 2, &role_answered_identity},
};

/* 8.2.20 */
static const struct ie_row security_mode_command[] = {
    {NO_IEI, "selected_nas_security_algorithms", V, 1, &role_algorithms},
    {NO_IEI, "nas_key_set_identifier", V_HALF, 1, &role_ksi},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "replayed_ue_security_capabilities", LV, 3, &role_replayed_capability},
    {0xc0, "imeisv_request", TV_HALF, 1, &role_imeisv_request},
    {0x55, "replayed_nonce_ue", TV, 5},
    {0x56, "nonce_mme", TV, 5},
    {0x4f, "hash_mme", TLV, 10, &role_hash_mme},
    {0x6f, "replayed_ue_additional_security_capability", TLV, 6},
    {0x37, "ue_radio_capability_id_request", TLV, 3},
    {0xd0, "ue_coarse_location_information_request", TV_HALF, 1},
};

/* 8.2.21 */
static const struct ie_row security_mode_complete[] = {
    {0x23, "imeisv", TLV, 11, &role_imeisv},
    {0x79, "replayed_nas_message_container", TLV_E, 3, &role_nas_container},
    {0x66, "ue_radio_capability_id", TLV, 3},
    {0x67, "ue_coarse_location_information", TLV, 8},
};

/* 8.2.22 */
static const struct ie_row security_mode_reject[] = {
    {NO_IEI, "emm_cause", V, 1, &role_cause},
};

/* 8.2.24 */
static const struct ie_row service_reject[] = {
    {NO_IEI, "emm_cause", V, 1, &role_cause},
    {0x5b, "t3442_value", TV, 2},
    {0x5f, "t3346_value", TLV, 3, &role_backoff_timer},
    {0x6b, "t3448_value", TLV, 3},
    {0x1c, "lower_bound_timer_value", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 8},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 8},
    {0x20, "access_technology_utilization_control", TLV, 4},
    {0x21, "sf_satellite_operation_parameters", TLV, 3},
    {0x24, "disaster_return_wait_range", TLV, 4},
};

/* 8.2.25 */
static const struct ie_row service_request[] = {
    {NO_IEI, "ksi_and_sequence_number", V, 1, &role_ksi_and_sequence},
    {NO_IEI, "short_mac", V, 2, &role_short_mac},
};

/* 8.2.26 */
static const struct ie_row tracking_area_update_accept[] = {
    {NO_IEI, "eps_update_result", V_HALF, 1, &role_update_result},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x5a, "t3412_value", TV, 2, &role_periodic_timer},
    {0x50, "guti", TLV, 13, &role_temporary_id},
    {0x54, "tai_list", TLV, 8, &role_area_list},
    {0x57, "eps_bearer_context_status", TLV, 4, &role_session_status},
    {0x13, "location_area_identification", TV, 6, &role_location_area},
    {0x23, "ms_identity", TLV, 7},
    {0x53, "emm_cause", TV, 2, &role_cause},
    {0x17, "t3402_value", TV, 2, &role_retry_timer},
    {0x59, "t3423_value", TV, 2},
    {0x4a, "equivalent_plmns", TLV, 5, &role_equivalent_plmns},
    {0x34, "emergency_number_list", TLV, 5, &role_emergency_numbers},
    {0x64, "eps_network_feature_support", TLV, 3, &role_features},
    {0xf0, "additional_update_result", TV_HALF, 1},
    {0x5e, "t3412_extended_value", TLV, 3, &role_long_periodic_timer},
    {0x6a, "t3324_value", TLV, 3},
    {0x6e, "extended_drx_parameters", TLV, 3},
    {0x68, "header_compression_configuration_status", TLV, 4},
    {0x65, "dcn_id", TLV, 4},
    {0xe0, "sms_services_status", TV_HALF, 1},
    {0xd0, "non_3gpp_nw_policies", TV_HALF, 1, &role_wlan_policy},
    {0x6b, "t3448_value", TLV, 3},
    {0xc0, "network_policy", TV_HALF, 1},
    {0x6c, "t3447_value", TLV, 3},
    {0x7a, "extended_emergency_number_list", TLV_E, 7, &role_extended_emergency_numbers},
    {0x7c, "ciphering_key_data", TLV_E, 35},
    {0x66, "ue_radio_capability_id", TLV, 3},
    {0xb0, "ue_radio_capability_id_deletion_indication", TV_HALF, 1},
    {0x35, "negotiated_wus_assistance_information", TLV, 3},
    {0x36, "negotiated_drx_parameter_in_nb_s1_mode", TLV, 3},
    {0x38, "negotiated_imsi_offset", TLV, 4},
    {0x37, "eps_additional_request_result", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 8},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 8},
    {0x39, "maximum_time_offset", TLV, 3},
    {0x1f, "unavailability_configuration", TLV, 3},
    {0x20, "access_technology_utilization_control", TLV, 4},
    {0x21, "sf_satellite_operation_parameters", TLV, 3},
    {0x22, "disaster_roaming_wait_range", TLV, 4},
    {0x24, "disaster_return_wait_range", TLV, 4},
    {0x25, "list_of_plmns_to_be_used_in_disaster_condition", TLV, 2},
};

/* 8.2.28 */
static const struct ie_row tracking_area_update_reject[] = {
    {NO_IEI, "emm_cause", V, 1, &role_cause},
    {0x5f, "t3346_value", TLV, 3, &role_backoff_timer},
    {0xa0, "extended_emm_cause", TV_HALF, 1},
    {0x1c, "lower_bound_timer_value", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 8},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 8},
    {0x20, "access_technology_utilization_control", TLV, 4},
    {0x21, "sf_satellite_operation_parameters", TLV, 3},
    {0x24, "disaster_return_wait_range", TLV, 4},
};

/* 8.2.29 */
static const struct ie_row tracking_area_update_request[] = {
    {NO_IEI, "eps_update_type", V_HALF, 1, &role_update_type},
    {NO_IEI, "nas_key_set_identifier", V_HALF, 1, &role_ksi},
    {NO_IEI, "old_guti", LV, 12, &role_identity},
    {0xb0, "non_current_native_nas_key_set_identifier", TV_HALF, 1},
    {0x80, "gprs_ciphering_key_sequence_number", TV_HALF, 1},
    {0x19, "old_p_tmsi_signature", TV, 4},
    {0x50, "additional_guti", TLV, 13, &role_additional_id},
    {0x55, "nonce_ue", TV, 5},
    {0x58, "ue_network_capability", TLV, 4, &role_capability},
    {0x52, "last_visited_registered_tai", TV, 6, &role_other_area},
    {0x5c, "drx_parameter", TV, 3},
    {0xa0, "ue_radio_capability_information_update_needed", TV_HALF, 1},
    {0x57, "eps_bearer_context_status", TLV, 4, &role_session_status},
    {0x31, "ms_network_capability", TLV, 3, &role_ms_network_capability},
    {0x13, "old_location_area_identification", TV, 6},
    {0x90, "tmsi_status", TV_HALF, 1},
    {0x11, "mobile_station_classmark_2", TLV, 5},
    {0x20, "mobile_station_classmark_3", TLV, 2},
    {0x40, "supported_codecs", TLV, 5},
    {0xf0, "additional_update_type", TV_HALF, 1},
    {0x5d, "voice_domain_preference_and_ue_usage_setting", TLV, 3, &role_usage},
    {0xe0, "old_guti_type", TV_HALF, 1, &role_identity_origin},
    {0xd0, "device_properties", TV_HALF, 1},
    {0xc0, "ms_network_feature_support", TV_HALF, 1},
    {0x10, "tmsi_based_nri_container", TLV, 4},
    {0x6a, "t3324_value", TLV, 3},
    {0x5e, "t3412_extended_value", TLV, 3, &role_long_periodic_timer},
    {0x6e, "extended_drx_parameters", TLV, 3},
    {0x6f, "ue_additional_security_capability", TLV, 6, &role_additional_capability},
    {0x6d, "ue_status", TLV, 3, &role_ue_status},
    {0x17, "additional_information_requested", TV, 2},
    {0x32, "n1_ue_network_capability", TLV, 3},
    {0x34, "ue_radio_capability_id_availability", TLV, 3},
    {0x35, "requested_wus_assistance_information", TLV, 3},
    {0x36, "drx_parameter_in_nb_s1_mode", TLV, 3},
    {0x38, "requested_imsi_offset", TLV, 4},
    {0x29, "ue_request_type", TLV, 3},
    {0x28, "paging_restriction", TLV, 3},
    {0x30, "unavailability_information", TLV, 3},
    {0x26, "ue_determined_plmn_with_disaster_condition", TLV, 5},
};

/* 8.2.30 */
static const struct ie_row uplink_nas_transport[] = {
    {NO_IEI, "nas_message_container", LV, 3},
};

/* 8.2.31, 8.2.32 */
static const struct ie_row generic_nas_transport[] = {
    {NO_IEI, "generic_message_container_type", V, 1, &role_payload_type},
    {NO_IEI, "generic_message_container", LV_E, 3, &role_generic_container},
    {0x65, "additional_information", TLV, 3, &role_routing},
};

/* 8.2.33 */
static const struct ie_row control_plane_service_request[] = {
    {NO_IEI, "control_plane_service_type", V_HALF, 1},
    {NO_IEI, "nas_key_set_identifier", V_HALF, 1, &role_ksi},
    {0x78, "esm_message_container", TLV_E, 3, &role_session_container},
    {0x67, "nas_message_container", TLV, 4},
    {0x57, "eps_bearer_context_status", TLV, 4, &role_session_status},
    {0xd0, "device_properties", TV_HALF, 1},
    {0x29, "ue_request_type", TLV, 3},
    {0x28, "paging_restriction", TLV, 3},
};

/* 8.2.34 */
static const struct ie_row service_accept[] = {
    {0x57, "eps_bearer_context_status", TLV, 4, &role_session_status},
    {0x6b, "t3448_value", TLV, 3},
    {0x37, "eps_additional_request_result", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 8},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 8},
    {0x21, "sf_satellite_operation_parameters", TLV, 3},
};

/* 8.2.35 */
static const struct ie_row emm_transport[] = {
    {NO_IEI, "message_authentication_code", V, 4},
    {NO_IEI, "sequence_number", V, 1},
    {NO_IEI, "data_container", V_REST, 0},
};

const struct message_table table_eps_service_request = {0, "SERVICE REQUEST", IES(service_request)};

const struct message_table table_eps_transport = {0, "EMM TRANSPORT", IES(emm_transport)};

/* Table 9.8.1 */
const struct message_table tables_emm[TABLE_SLOTS] = {
    UL(0x41, "ATTACH REQUEST", IES(attach_request)),
    DL(0x42, "ATTACH ACCEPT", IES(attach_accept)),
    UL(0x43, "ATTACH COMPLETE", IES(attach_complete)),
    DL(0x44, "ATTACH REJECT", IES(attach_reject)),
    UL(0x45, "DETACH REQUEST", IES(detach_request_ul)),
    DL(0x45, "DETACH REQUEST", IES(detach_request_dl)),
    DL(0x46, "DETACH ACCEPT", NO_IES),
    UL(0x46, "DETACH ACCEPT", NO_IES),
    UL(0x48, "TRACKING AREA UPDATE REQUEST", IES(tracking_area_update_request)),
    DL(0x49, "TRACKING AREA UPDATE ACCEPT", IES(tracking_area_update_accept)),
    UL(0x4a, "TRACKING AREA UPDATE COMPLETE", NO_IES),
    DL(0x4b, "TRACKING AREA UPDATE REJECT", IES(tracking_area_update_reject)),
    UL(0x4c, "EXTENDED SERVICE REQUEST", IES(extended_service_request)),
    UL(0x4d, "CONTROL PLANE SERVICE REQUEST", IES(control_plane_service_request)),
    DL(0x4e, "SERVICE REJECT", IES(service_reject)),
    DL(0x4f, "SERVICE ACCEPT", IES(service_accept)),
    DL(0x50, "GUTI REALLOCATION COMMAND", IES(guti_reallocation_command)),
    UL(0x51, "GUTI REALLOCATION COMPLETE", NO_IES),
    DL(0x52, "AUTHENTICATION REQUEST", IES(authentication_request)),
    UL(0x53, "AUTHENTICATION RESPONSE", IES(authentication_response)),
    DL(0x54, "AUTHENTICATION REJECT", NO_IES),
    DL(0x55, "IDENTITY REQUEST", IES(identity_request)),
    UL(0x56, "IDENTITY RESPONSE", IES(identity_response)),
    UL(0x5c, "AUTHENTICATION FAILURE", IES(authentication_failure)),
    DL(0x5d, "SECURITY MODE COMMAND", IES(security_mode_command)),
    UL(0x5e, "SECURITY MODE COMPLETE", IES(security_mode_complete)),
    UL(0x5f, "SECURITY MODE REJECT", IES(security_mode_reject)),
    BOTH(0x60, "EMM STATUS", IES(emm_status)),
    DL(0x61, "EMM INFORMATION", IES(emm_information)),
    DL(0x62, "DOWNLINK NAS TRANSPORT", IES(downlink_nas_transport)),
    UL(0x63, "UPLINK NAS TRANSPORT", IES(uplink_nas_transport)),
    DL(0x64, "CS SERVICE NOTIFICATION", IES(cs_service_notification)),
    DL(0x68, "DOWNLINK GENERIC NAS TRANSPORT", IES(generic_nas_transport)),
    UL(0x69, "UPLINK GENERIC NAS TRANSPORT", IES(generic_nas_transport)),
};
