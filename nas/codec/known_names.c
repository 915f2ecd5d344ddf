/* The names that an expectation may use. */
#include "nas/codec/describe.h"
#include "nas/codec/describe_ie.h"

/* The fields that do not take their name from a message table. */
static const char *const common_fields[] = {"active_sessions",
                                            "address",
                                            "apn",
                                            "areas",
                                            "attach_result",
                                            "attach_type",
                                            "autn",
                                            "auts",
                                            "backoff_ms",
                                            "cause",
                                            "cause_name",
                                            "ciphering",
                                            "ciphering_offered",
                                            "detach_type",
                                            "emergency_fallback",
                                            "emergency_numbers",
                                            "emergency_registered",
                                            "emergency_support",
                                            "equivalent_plmns",
                                            "error",
                                            "error_ie",
                                            "error_offset",
                                            "extended_emergency_numbers",
                                            "follow_on",
                                            "guti",
                                            "identity",
                                            "identity_type",
                                            "imei",
                                            "imeisv",
                                            "imeisv_requested",
                                            "ims_voice",
                                            "imsi",
                                            "integrity",
                                            "integrity_offered",
                                            "ipv6",
                                            "ksi",
                                            "linked_session_id",
                                            "mapped_context",
                                            "mapped_identity",
                                            "old_area",
                                            "other_address",
                                            "overridden_periodic_ms",
                                            "pcscf",
                                            "pcscf_requested",
                                            "pdn_type",
                                            "periodic_ms",
                                            "qci",
                                            "rand",
                                            "reattach",
                                            "registration_result",
                                            "registration_type",
                                            "request_type",
                                            "res",
                                            "res_extension",
                                            "sequence_number",
                                            "service_type",
                                            "session_cause",
                                            "session_cause_name",
                                            "session_id",
                                            "suci",
                                            "switch_off",
                                            "tmsi",
                                            "transaction",
                                            "update_result",
                                            "update_type",
                                            "warning"};

const char *nas_known_message(size_t index)
{
    const struct message_table *table = table_at(index);
    if (!table) {
        return NULL;
    }
    return table->name ? table->name : "UNKNOWN";
}

const char *nas_known_field(size_t index)
{
    if (index < COUNT_OF(common_fields)) {
        return common_fields[index];
    }
    index -= COUNT_OF(common_fields);
    const struct message_table *table = NULL;
    for (size_t i = 0; (table = table_at(i)); i++) {
        const size_t count = table->rows ? (size_t)(table->end - table->rows) : 0;
        if (index < count) {
            /* A row whose own name is never shown repeats another name. */
            return role_is_shown_raw(table->rows[index].role) ? table->rows[index].name
                                                              : common_fields[0];
        }
        index -= count;
    }
    return NULL;
}
