/* The messages of 5GS mobility management: TS 24.501 8.2. */
#include "nas/codec/table.h"

/* 8.2.1 */
static const struct ie_row authentication_request[] = {
    {NO_IEI, "ngksi", V_HALF, 1, &role_ksi},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "abba", LV, 3, &role_abba},
    {0x21, "authentication_parameter_rand", TV, 17, &role_rand},
    {0x20, "authentication_parameter_autn", TLV, 18, &role_autn},
    {0x78, "eap_message", TLV_E, 7},
};

/* 8.2.2 */
static const struct ie_row authentication_response[] = {
    {0x2d, "authentication_response_parameter", TLV, 18, &role_res},
    {0x78, "eap_message", TLV_E, 7},
};

/* 8.2.3 */
static const struct ie_row authentication_result[] = {
    {NO_IEI, "ngksi", V_HALF, 1, &role_ksi},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "eap_message", LV_E, 6},
    {0x38, "abba", TLV, 4},
    {0x55, "aun3_device_security_key", TLV, 36},
};

/* 8.2.4 */
static const struct ie_row authentication_failure[] = {
    {NO_IEI, "5gmm_cause", V, 1, &role_cause},
    {0x30, "authentication_failure_parameter", TLV, 16, &role_auts},
};

/* 8.2.5 */
static const struct ie_row authentication_reject[] = {
    {0x78, "eap_message", TLV_E, 7},
};

/* 8.2.6 */
static const struct ie_row registration_request[] = {
    {NO_IEI, "5gs_registration_type", V_HALF, 1, &role_registration_type},
    {NO_IEI, "ngksi", V_HALF, 1, &role_ksi},
    {NO_IEI, "5gs_mobile_identity", LV_E, 6, &role_identity},
    {0xc0, "non_current_native_nas_key_set_identifier", TV_HALF, 1},
    {0x10, "5gmm_capability", TLV, 3, &role_5gmm_capability},
    {0x2e, "ue_security_capability", TLV, 4, &role_capability},
    {0x2f, "requested_nssai", TLV, 4, &role_nssai},
    {0x52, "last_visited_registered_tai", TV, 7, &role_other_area},
    {0x17, "s1_ue_network_capability", TLV, 4, &role_s1_capability},
    {0x40, "uplink_data_status", TLV, 4, &role_uplink_data},
    {0x50, "pdu_session_status", TLV, 4, &role_session_status},
    {0xb0, "mico_indication", TV_HALF, 1},
    {0x2b, "ue_status", TLV, 3, &role_ue_status},
    {0x77, "additional_guti", TLV_E, 14, &role_additional_id},
    {0x25, "allowed_pdu_session_status", TLV, 4},
    {0x18, "ue_usage_setting", TLV, 3, &role_usage},
    {0x51, "requested_drx_parameters", TLV, 3},
    {0x70, "eps_nas_message_container", TLV_E, 4, &role_eps_container},
    {0x74, "ladn_indication", TLV_E, 3},
    {0x80, "payload_container_type", TV_HALF, 1, &role_payload_type},
    {0x7b, "payload_container", TLV_E, 4, &role_payload},
    {0x90, "network_slicing_indication", TV_HALF, 1},
    {0x53, "5gs_update_type", TLV, 3},
    {0x41, "mobile_station_classmark_2", TLV, 5},
    {0x42, "supported_codecs", TLV, 5},
    {0x71, "nas_message_container", TLV_E, 4, &role_nas_container},
    {0x60, "eps_bearer_context_status", TLV, 4},
    {0x6e, "requested_extended_drx_parameters", TLV, 3},
    {0x6a, "t3324_value", TLV, 3},
    {0x67, "ue_radio_capability_id", TLV, 3},
    {0x35, "requested_mapped_nssai", TLV, 3},
    {0x48, "additional_information_requested", TLV, 3},
    {0x1a, "requested_wus_assistance_information", TLV, 3},
    {0xa0, "n5gc_indication", TV_HALF, 1},
    {0x30, "requested_nb_n1_mode_drx_parameters", TLV, 3},
    {0x29, "ue_request_type", TLV, 3},
    {0x28, "paging_restriction", TLV, 3},
    {0x72, "service_level_aa_container", TLV_E, 4},
    {0x32, "nid", TLV, 8},
    {0x16, "ue_determined_plmn_with_disaster_condition", TLV, 5},
    {0x2a, "requested_peips_assistance_information", TLV, 3},
    {0x3b, "requested_t3512_value", TLV, 3},
    {0x3c, "unavailability_information", TLV, 3},
    {0x3f, "non_3gpp_path_switching_information", TLV, 3},
    {0x56, "aun3_indication", TLV, 3},
};

/* 8.2.7 */
static const struct ie_row registration_accept[] = {
    {NO_IEI, "5gs_registration_result", LV, 2, &role_registration_result},
    {0x77, "5g_guti", TLV_E, 14, &role_temporary_id},
    {0x4a, "equivalent_plmns", TLV, 5, &role_equivalent_plmns},
    {0x54, "tai_list", TLV, 9, &role_area_list},
    {0x15, "allowed_nssai", TLV, 4, &role_nssai},
    {0x11, "rejected_nssai", TLV, 4},
    {0x31, "configured_nssai", TLV, 4},
    {0x21, "5gs_network_feature_support", TLV, 3, &role_features},
    {0x50, "pdu_session_status", TLV, 4, &role_session_status},
    {0x26, "pdu_session_reactivation_result", TLV, 4, &role_reactivation_result},
    {0x72, "pdu_session_reactivation_result_error_cause", TLV_E, 5},
    {0x79, "ladn_information", TLV_E, 13},
    {0xb0, "mico_indication", TV_HALF, 1},
    {0x90, "network_slicing_indication", TV_HALF, 1},
    {0x27, "service_area_list", TLV, 6, &role_service_areas},
    {0x5e, "t3512_value", TLV, 3, &role_long_periodic_timer},
    {0x5d, "non_3gpp_de_registration_timer_value", TLV, 3},
    {0x16, "t3502_value", TLV, 3, &role_retry_timer},
    {0x34, "emergency_number_list", TLV, 5, &role_emergency_numbers},
    {0x7a, "extended_emergency_number_list", TLV_E, 7, &role_extended_emergency_numbers},
    {0x73, "sor_transparent_container", TLV_E, 20},
    {0x78, "eap_message", TLV_E, 7},
    {0xa0, "nssai_inclusion_mode", TV_HALF, 1},
    {0x76, "operator_defined_access_category_definitions", TLV_E, 3},
    {0x51, "negotiated_drx_parameters", TLV, 3},
    {0xd0, "non_3gpp_nw_policies", TV_HALF, 1, &role_wlan_policy},
    {0x60, "eps_bearer_context_status", TLV, 4},
    {0x6e, "negotiated_extended_drx_parameters", TLV, 3},
    {0x6c, "t3447_value", TLV, 3},
    {0x6b, "t3448_value", TLV, 3},
    {0x6a, "t3324_value", TLV, 3},
    {0x67, "ue_radio_capability_id", TLV, 3},
    {0xe0, "ue_radio_capability_id_deletion_indication", TV_HALF, 1},
    {0x39, "pending_nssai", TLV, 4},
    {0x74, "ciphering_key_data", TLV_E, 34},
    {0x75, "cag_information_list", TLV_E, 3},
    {0x1b, "truncated_5g_s_tmsi_configuration", TLV, 3},
    {0x1c, "negotiated_wus_assistance_information", TLV, 3},
    {0x29, "negotiated_nb_n1_mode_drx_parameters", TLV, 3},
    {0x68, "extended_rejected_nssai", TLV, 5},
    {0x7b, "service_level_aa_container", TLV_E, 4},
    {0x33, "negotiated_peips_assistance_information", TLV, 3},
    {0x35, "5gs_additional_request_result", TLV, 3},
    {0x70, "nssrg_information", TLV_E, 7},
    {0x14, "disaster_roaming_wait_range", TLV, 4},
    {0x2c, "disaster_return_wait_range", TLV, 4},
    {0x13, "list_of_plmns_to_be_used_in_disaster_condition", TLV, 2},
    {0x1d, "forbidden_tais_for_roaming", TLV, 9},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 9},
    {0x71, "extended_cag_information_list", TLV_E, 3},
    {0x7c, "nsag_information", TLV_E, 9},
    {0x3d, "equivalent_snpns", TLV, 11},
    {0x32, "nid", TLV, 8},
    {0x7d, "registration_accept_type_6_ie_container", TLV_E, 6},
    {0x4b, "ran_timing_synchronization", TLV, 3},
    {0x4c, "alternative_nssai", TLV, 2},
    {0x4f, "maximum_time_offset", TLV, 3},
    {0x5b, "s_nssai_time_validity_information", TLV, 23},
    {0x3c, "unavailability_configuration", TLV, 3},
    {0x5c, "feature_authorization_indication", TLV, 3},
    {0x61, "on_demand_nssai", TLV, 5},
    {0x63, "rat_utilization_control", TLV, 4},
};

/* 8.2.8 */
static const struct ie_row registration_complete[] = {
    {0x73, "sor_transparent_container", TLV_E, 20},
};

/* 8.2.9 */
static const struct ie_row registration_reject[] = {
    {NO_IEI, "5gmm_cause", V, 1, &role_cause},
    {0x5f, "t3346_value", TLV, 3, &role_backoff_timer},
    {0x16, "t3502_value", TLV, 3, &role_retry_timer},
    {0x78, "eap_message", TLV_E, 7},
    {0x69, "rejected_nssai", TLV, 4},
    {0x75, "cag_information_list", TLV_E, 3},
    {0x68, "extended_rejected_nssai", TLV, 5},
    {0x2c, "disaster_return_wait_range", TLV, 4},
    {0x71, "extended_cag_information_list", TLV_E, 3},
    {0x3a, "lower_bound_timer_value", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 9},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 9},
    {0x3e, "n3iwf_identifier", TLV, 7},
    {0x4d, "tnan_information", TLV, 3},
    {0x62, "extended_5gmm_cause", TLV, 3},
    {0x63, "rat_utilization_control", TLV, 4},
};

/* 8.2.10 */
static const struct ie_row ul_nas_transport[] = {
    {NO_IEI, "payload_container_type", V_HALF, 1, &role_payload_type},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "payload_container", LV_E, 3, &role_payload},
    {0x12, "pdu_session_id", TV, 2, &role_session_id},
    {0x59, "old_pdu_session_id", TV, 2},
    {0x80, "request_type", TV_HALF, 1, &role_request_type},
    {0x22, "s_nssai", TLV, 3, &role_s_nssai},
    {0x25, "dnn", TLV, 3, &role_apn},
    {0x24, "additional_information", TLV, 3, &role_routing},
    {0xa0, "ma_pdu_session_information", TV_HALF, 1},
    {0xf0, "release_assistance_indication", TV_HALF, 1},
    {0x4e, "non_3gpp_access_path_switching_indication", TLV, 3},
    {0x5a, "alternative_s_nssai", TLV, 3},
    {0x90, "payload_container_information", TV_HALF, 1},
};

/* 8.2.11 */
static const struct ie_row dl_nas_transport[] = {
    {NO_IEI, "payload_container_type", V_HALF, 1, &role_payload_type},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "payload_container", LV_E, 3, &role_payload},
    {0x12, "pdu_session_id", TV, 2, &role_session_id},
    {0x24, "additional_information", TLV, 3, &role_routing},
    {0x58, "5gmm_cause", TV, 2, &role_cause},
    {0x37, "back_off_timer_value", TLV, 3, &role_session_backoff_timer},
    {0x3a, "lower_bound_timer_value", TLV, 3},
};

/* 8.2.12 */
static const struct ie_row deregistration_request_ul[] = {
    {NO_IEI, "de_registration_type", V_HALF, 1, &role_deregistration_type},
    {NO_IEI, "ngksi", V_HALF, 1, &role_ksi},
    {NO_IEI, "5gs_mobile_identity", LV_E, 6, &role_identity},
    {0x3c, "unavailability_information", TLV, 3},
    {0x71, "nas_message_container", TLV_E, 4, &role_nas_container},
};

/* 8.2.14 */
static const struct ie_row deregistration_request_dl[] = {
    {NO_IEI, "de_registration_type", V_HALF, 1, &role_deregistration_type},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {0x58, "5gmm_cause", TV, 2, &role_cause},
    {0x5f, "t3346_value", TLV, 3, &role_backoff_timer},
    {0x6d, "rejected_nssai", TLV, 4},
    {0x75, "cag_information_list", TLV_E, 3},
    {0x68, "extended_rejected_nssai", TLV, 5},
    {0x2c, "disaster_return_wait_range", TLV, 4},
    {0x71, "extended_cag_information_list", TLV_E, 3},
    {0x3a, "lower_bound_timer_value", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 9},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 9},
    {0x63, "rat_utilization_control", TLV, 4},
};

/* 8.2.16 */
static const struct ie_row service_request[] = {
    {NO_IEI, "ngksi", V_HALF, 1, &role_ksi},
    {NO_IEI, "service_type", V_HALF, 1, &role_service_type},
    {NO_IEI, "5g_s_tmsi", LV_E, 9, &role_short_id},
    {0x40, "uplink_data_status", TLV, 4, &role_uplink_data},
    {0x50, "pdu_session_status", TLV, 4, &role_session_status},
    {0x25, "allowed_pdu_session_status", TLV, 4},
    {0x71, "nas_message_container", TLV_E, 4, &role_nas_container},
    {0x29, "ue_request_type", TLV, 3},
    {0x28, "paging_restriction", TLV, 3},
};

/* 8.2.17 */
static const struct ie_row service_accept[] = {
    {0x50, "pdu_session_status", TLV, 4, &role_session_status},
    {0x26, "pdu_session_reactivation_result", TLV, 4, &role_reactivation_result},
    {0x72, "pdu_session_reactivation_result_error_cause", TLV_E, 5},
    {0x78, "eap_message", TLV_E, 7},
    {0x6b, "t3448_value", TLV, 3},
    {0x34, "5gs_additional_request_result", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 9},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 9},
};

/* 8.2.18 */
static const struct ie_row service_reject[] = {
    {NO_IEI, "5gmm_cause", V, 1, &role_cause},
    {0x50, "pdu_session_status", TLV, 4, &role_session_status},
    {0x5f, "t3346_value", TLV, 3, &role_backoff_timer},
    {0x78, "eap_message", TLV_E, 7},
    {0x6b, "t3448_value", TLV, 3},
    {0x75, "cag_information_list", TLV_E, 3},
    {0x2c, "disaster_return_wait_range", TLV, 4},
    {0x71, "extended_cag_information_list", TLV_E, 3},
    {0x3a, "lower_bound_timer_value", TLV, 3},
    {0x1d, "forbidden_tais_for_roaming", TLV, 9},
    {0x1e, "forbidden_tais_for_regional_service", TLV, 9},
};

/* 8.2.19 */
static const struct ie_row configuration_update_command[] = {
    {0xd0, "configuration_update_indication", TV_HALF, 1, &role_configuration_indication},
    {0x77, "5g_guti", TLV_E, 14, &role_temporary_id},
    {0x54, "tai_list", TLV, 9, &role_area_list},
    {0x15, "allowed_nssai", TLV, 4, &role_nssai},
    {0x27, "service_area_list", TLV, 6, &role_service_areas},
    {0x43, "full_name_for_network", TLV, 3, &role_network_name},
    {0x45, "short_name_for_network", TLV, 3},
    {0x46, "local_time_zone", TV, 2},
    {0x47, "universal_time_and_local_time_zone", TV, 8},
    {0x49, "network_daylight_saving_time", TLV, 3},
    {0x79, "ladn_information", TLV_E, 3},
    {0xb0, "mico_indication", TV_HALF, 1},
    {0x90, "network_slicing_indication", TV_HALF, 1},
    {0x31, "configured_nssai", TLV, 4},
    {0x11, "rejected_nssai", TLV, 4},
    {0x76, "operator_defined_access_category_definitions", TLV_E, 3},
    {0xf0, "sms_indication", TV_HALF, 1},
    {0x6c, "t3447_value", TLV, 3},
    {0x75, "cag_information_list", TLV_E, 3},
    {0x67, "ue_radio_capability_id", TLV, 3},
    {0xa0, "ue_radio_capability_id_deletion_indication", TV_HALF, 1},
    {0x44, "5gs_registration_result", TLV, 3, &role_registration_result},
    {0x1b, "truncated_5g_s_tmsi_configuration", TLV, 3},
    {0xc0, "additional_configuration_indication", TV_HALF, 1},
    {0x68, "extended_rejected_nssai", TLV, 5},
    {0x72, "service_level_aa_container", TLV_E, 4},
    {0x70, "nssrg_information", TLV_E, 7},
    {0x14, "disaster_roaming_wait_range", TLV, 4},
    {0x2c, "disaster_return_wait_range", TLV, 4},
    {0x13, "list_of_plmns_to_be_used_in_disaster_condition", TLV, 2},
    {0x71, "extended_cag_information_list", TLV_E, 3},
    {0x1f, "updated_peips_assistance_information", TLV, 3},
    {0x73, "nsag_information", TLV_E, 9},
    {0xe0, "priority_indicator", TV_HALF, 1},
    {0x4b, "ran_timing_synchronization", TLV, 3},
    {0x78, "extended_ladn_information", TLV_E, 3},
    {0x4c, "alternative_nssai", TLV, 2},
    {0x7b, "s_nssai_location_validity_information", TLV_E, 17},
    {0x5b, "s_nssai_time_validity_information", TLV, 23},
    {0x4f, "maximum_time_offset", TLV, 3},
    {0x74, "partially_allowed_nssai", TLV_E, 3},
    {0x7a, "partially_rejected_nssai", TLV_E, 3},
    {0x5c, "feature_authorization_indication", TLV, 3},
    {0x61, "on_demand_nssai", TLV, 5},
    {0x63, "rat_utilization_control", TLV, 2},
};

/* 8.2.21 */
static const struct ie_row identity_request[] = {
    {NO_IEI, "identity_type", V_HALF, 1, &role_identity_type},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
};

/* 8.2.22 */
static const struct ie_row identity_response[] = {
    {NO_IEI, "mobile_identity", LV_E, 3, &role_identity},
};

/* 8.2.23 */
static const struct ie_row notification[] = {
    {NO_IEI, "access_type", V_HALF, 1},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
};

/* 8.2.24 */
static const struct ie_row notification_response[] = {
    {0x50, "pdu_session_status", TLV, 4, &role_session_status},
};

/* 8.2.25 */
static const struct ie_row security_mode_command[] = {
    {NO_IEI, "selected_nas_security_algorithms", V, 1, &role_algorithms},
    {NO_IEI, "ngksi", V_HALF, 1, &role_ksi},
    {NO_IEI, "spare_half_octet", V_HALF, 1, &role_spare},
    {NO_IEI, "replayed_ue_security_capabilities", LV, 3, &role_replayed_capability},
    {0xe0, "imeisv_request", TV_HALF, 1, &role_imeisv_request},
    {0x57, "selected_eps_nas_security_algorithms", TV, 2, &role_eps_algorithms},
    {0x36, "additional_5g_security_information", TLV, 3, &role_replay_request},
    {0x78, "eap_message", TLV_E, 7},
    {0x38, "abba", TLV, 4},
    {0x19, "replayed_s1_ue_security_capabilities", TLV, 4, &role_replayed_s1_capability},
    {0x55, "aun3_device_security_key", TLV, 36},
};

/* 8.2.26 */
static const struct ie_row security_mode_complete[] = {
    {0x77, "imeisv", TLV_E, 12, &role_imeisv},
    {0x71, "nas_message_container", TLV_E, 4, &role_nas_container},
    {0x78, "non_imeisv_pei", TLV_E, 7},
};

/* 8.2.27 */
static const struct ie_row security_mode_reject[] = {
    {NO_IEI, "5gmm_cause", V, 1, &role_cause},
};

/* 8.2.29 */
static const struct ie_row status[] = {
    {NO_IEI, "5gmm_cause", V, 1, &role_cause},
};

/* 8.2.30 */
static const struct ie_row control_plane_service_request[] = {
    {NO_IEI, "control_plane_service_type", V_HALF, 1},
    {NO_IEI, "ngksi", V_HALF, 1, &role_ksi},
    {0x6f, "ciot_small_data_container", TLV, 4},
    {0x80, "payload_container_type", TV_HALF, 1, &role_payload_type},
    {0x7b, "payload_container", TLV_E, 4, &role_payload},
    {0x12, "pdu_session_id", TV, 2, &role_session_id},
    {0x50, "pdu_session_status", TLV, 4, &role_session_status},
    {0xf0, "release_assistance_indication", TV_HALF, 1},
    {0x40, "uplink_data_status", TLV, 4, &role_uplink_data},
    {0x71, "nas_message_container", TLV_E, 4, &role_nas_container},
    {0x24, "additional_information", TLV, 3},
    {0x25, "allowed_pdu_session_status", TLV, 4},
    {0x29, "ue_request_type", TLV, 3},
    {0x28, "paging_restriction", TLV, 3},
};

/* 8.2.31, 8.2.32, 8.2.33 */
static const struct ie_row slice_authentication[] = {
    {NO_IEI, "s_nssai", LV, 2, &role_s_nssai},
    {NO_IEI, "eap_message", LV_E, 6},
};

/* 8.2.34 */
static const struct ie_row relay_key_request[] = {
    {NO_IEI, "prti", V, 1},
    {NO_IEI, "relay_key_request_parameters", LV_E, 22},
};

/* 8.2.35 */
static const struct ie_row relay_key_accept[] = {
    {NO_IEI, "prti", V, 1},
    {NO_IEI, "relay_key_response_parameters", LV_E, 51},
    {0x78, "eap_message", TLV_E, 7},
};

/* 8.2.36 */
static const struct ie_row relay_key_reject[] = {
    {NO_IEI, "prti", V, 1},
    {0x78, "eap_message", TLV_E, 7},
};

/* 8.2.37 */
static const struct ie_row relay_authentication_request[] = {
    {NO_IEI, "prti", V, 1},
    {NO_IEI, "eap_message", LV_E, 7},
};

/* 8.2.38 */
static const struct ie_row relay_authentication_response[] = {
    {NO_IEI, "prti", V, 1},
    {NO_IEI, "eap_message", LV_E, 6},
};

/* Table 9.7.1 */
const struct message_table tables_5gmm[TABLE_SLOTS] = {
    UL(0x41, "REGISTRATION REQUEST", IES(registration_request)),
    DL(0x42, "REGISTRATION ACCEPT", IES(registration_accept)),
    UL(0x43, "REGISTRATION COMPLETE", IES(registration_complete)),
    DL(0x44, "REGISTRATION REJECT", IES(registration_reject)),
    UL(0x45, "DEREGISTRATION REQUEST", IES(deregistration_request_ul)),
    DL(0x46, "DEREGISTRATION ACCEPT", NO_IES),
    DL(0x47, "DEREGISTRATION REQUEST", IES(deregistration_request_dl)),
    UL(0x48, "DEREGISTRATION ACCEPT", NO_IES),
    UL(0x4c, "SERVICE REQUEST", IES(service_request)),
    DL(0x4d, "SERVICE REJECT", IES(service_reject)),
    DL(0x4e, "SERVICE ACCEPT", IES(service_accept)),
    UL(0x4f, "CONTROL PLANE SERVICE REQUEST", IES(control_plane_service_request)),
    DL(0x50, "NETWORK SLICE-SPECIFIC AUTHENTICATION COMMAND", IES(slice_authentication)),
    UL(0x51, "NETWORK SLICE-SPECIFIC AUTHENTICATION COMPLETE", IES(slice_authentication)),
    DL(0x52, "NETWORK SLICE-SPECIFIC AUTHENTICATION RESULT", IES(slice_authentication)),
    DL(0x54, "CONFIGURATION UPDATE COMMAND", IES(configuration_update_command)),
    UL(0x55, "CONFIGURATION UPDATE COMPLETE", NO_IES),
    DL(0x56, "AUTHENTICATION REQUEST", IES(authentication_request)),
    UL(0x57, "AUTHENTICATION RESPONSE", IES(authentication_response)),
    DL(0x58, "AUTHENTICATION REJECT", IES(authentication_reject)),
    UL(0x59, "AUTHENTICATION FAILURE", IES(authentication_failure)),
    DL(0x5a, "AUTHENTICATION RESULT", IES(authentication_result)),
    DL(0x5b, "IDENTITY REQUEST", IES(identity_request)),
    UL(0x5c, "IDENTITY RESPONSE", IES(identity_response)),
    DL(0x5d, "SECURITY MODE COMMAND", IES(security_mode_command)),
    UL(0x5e, "SECURITY MODE COMPLETE", IES(security_mode_complete)),
    UL(0x5f, "SECURITY MODE REJECT", IES(security_mode_reject)),
    BOTH(0x64, "5GMM STATUS", IES(status)),
    DL(0x65, "NOTIFICATION", IES(notification)),
    UL(0x66, "NOTIFICATION RESPONSE", IES(notification_response)),
    UL(0x67, "UL NAS TRANSPORT", IES(ul_nas_transport)),
    DL(0x68, "DL NAS TRANSPORT", IES(dl_nas_transport)),
    UL(0x69, "RELAY KEY REQUEST", IES(relay_key_request)),
    DL(0x6a, "RELAY KEY ACCEPT", IES(relay_key_accept)),
    DL(0x6b, "RELAY KEY REJECT", IES(relay_key_reject)),
    DL(0x6c, "RELAY AUTHENTICATION REQUEST", IES(relay_authentication_request)),
    UL(0x6d, "RELAY AUTHENTICATION RESPONSE", IES(relay_authentication_response)),
};
