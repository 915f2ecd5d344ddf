/*
 * What an IE means, in terms that the three systems share. The message tables give each IE its
 * role, so that the code which reads, writes, shows or alters it exists once. Each is a row in the
 * file of nas/roles that is named here. An IE with no role is kept, and shown as hex.
 */
#ifndef NAS_CODEC_ROLE_H
#define NAS_CODEC_ROLE_H

struct ie_role;

/* area.c */
extern const struct ie_role role_routing_area, role_old_routing_area, role_area_list,
    role_other_area, role_location_area, role_service_areas, role_equivalent_plmns;

/* cause.c */
extern const struct ie_role role_cause, role_session_cause;

/* container.c */
extern const struct ie_role role_session_container, role_payload_type, role_eps_container,
    role_payload, role_nas_container, role_generic_container, role_routing;

/* identity.c */
extern const struct ie_role role_identity_type, role_identity, role_answered_identity,
    role_temporary_id, role_short_id, role_imeisv, role_identity_origin, role_ue_status,
    role_additional_id;

/* procedure.c */
extern const struct ie_role role_spare, role_attach_type, role_update_type, role_registration_type,
    role_attach_result, role_update_result, role_registration_result, role_detach_type,
    role_deregistration_type, role_service_type, role_configuration_indication,
    role_radio_capability, role_drx;

/* qos.c and qos_rules.c */
extern const struct ie_role role_r99_qos, role_eps_qos, role_qos_flows, role_qos_rules,
    role_session_ambr, role_apn_ambr, role_llc_sapi, role_radio_priority, role_integrity_rate,
    role_tft, role_mapped_bearer;

/* security.c */
extern const struct ie_role role_ksi, role_ksi_and_sequence, role_short_mac, role_capability,
    role_replayed_capability, role_ms_network_capability, role_rand, role_autn, role_res,
    role_res_extension, role_auts, role_abba, role_reference, role_ciphering, role_algorithms,
    role_imeisv_request, role_replay_request, role_5gmm_capability, role_s1_capability,
    role_replayed_s1_capability, role_additional_capability, role_eps_algorithms, role_hash_mme;

/* services.c */
extern const struct ie_role role_features, role_emergency_numbers, role_extended_emergency_numbers,
    role_session_status, role_uplink_data, role_reactivation_result, role_nssai, role_wlan_policy,
    role_network_name, role_usage;

/* session.c */
extern const struct ie_role role_session_id, role_nsapi, role_linked_id, role_request_type,
    role_pdn_type, role_apn, role_address, role_options, role_second_options, role_ssc_mode,
    role_s_nssai, role_withholding, role_filtered_bearer, role_linked_transaction;

/* timer.c */
extern const struct ie_role role_periodic_timer, role_long_periodic_timer, role_backoff_timer,
    role_retry_timer, role_session_backoff_timer;

#endif
