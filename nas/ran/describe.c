/* What an S1AP or NGAP message says, as fields for the trace. */
#include <stdio.h>

#include "nas/ran/causes.h"
#include "nas/ran/codec.h"

static void add_plmn(struct fields *fields, struct plmn plmn)
{
    char text[PLMN_TEXT_SIZE];
    plmn_format(plmn, text);
    fields_add_text(fields, "plmn", text);
}

/* The first session's fields have plain names, and the second's end in _2. */
static const char *numbered(struct fields *fields, const char *name, size_t index)
{
    char text[32];
    snprintf(text, sizeof text, "%s_%zu", name, index + 1);
    const char *kept = index ? fields_keep(fields, text) : name;
    return kept ? kept : name;
}

static void add_session(struct fields *fields, const struct ran_session *session, size_t index)
{
    fields_add_number(fields, numbered(fields, "session", index), session->id);
    if (session->flows[0].qci) {
        fields_add_number(fields, numbered(fields, "qci", index), session->flows[0].qci);
        fields_add_number(fields, numbered(fields, "arp", index), session->flows[0].arp);
    }
    if (session->tunnel.address) {
        char address[IPV4_TEXT_SIZE];
        ipv4_format(session->tunnel.address, address);
        fields_add_text(fields, numbered(fields, "tunnel_address", index), address);
        fields_add_number(fields, numbered(fields, "teid", index), session->tunnel.teid);
    }
}

static void add_connection(const struct ran_message *message, struct fields *fields)
{
    static const char *const establishments[] = {"emergency", "high-priority", "mt-access",
                                                 "mo-signalling", "mo-data"};
    if (ran_has(message, RAN_CORE_ID)) {
        fields_add_number(fields, "core_ue_id", (int64_t)message->ids.core);
    }
    if (ran_has(message, RAN_STATION_ID)) {
        fields_add_number(fields, "ran_ue_id", message->ids.station);
    }
    if (ran_has(message, RAN_ESTABLISHMENT)) {
        fields_add_text(fields, "establishment_cause",
                        message->establishment < COUNT_OF(establishments)
                            ? establishments[message->establishment]
                            : "other");
    }
    if (ran_has(message, RAN_S_TMSI)) {
        fields_add_format(fields, "tmsi", "%08x", message->s_tmsi.tmsi);
    }
    if (ran_has(message, RAN_LOCATION)) {
        add_plmn(fields, message->location.area.plmn);
        fields_add_number(fields, "area", message->location.area.code);
        fields_add_number(fields, "cell_id", (int64_t)message->location.cell);
    }
    if (message->kind == RAN_CONTEXT_SETUP_REQUEST) {
        fields_add_flag(fields, "null_algorithms_only",
                        !message->nr_algorithms.integrity && !message->eutra_algorithms.integrity);
    }
    if (ran_has(message, RAN_FALLBACK)) {
        fields_add_flag(fields, "emergency_fallback", true);
    }
}

void ran_describe(enum system system, const struct ran_message *message, struct fields *fields)
{
    add_connection(message, fields);
    if (message->kind == RAN_SETUP_REQUEST) {
        fields_add_number(fields, "base_station_id", message->station.id);
    }
    if (message->name[0]) {
        fields_add_text(fields, "node_name", message->name);
    }
    if (message->area_count > 0) {
        add_plmn(fields, message->areas[0].plmn);
        if (message->kind != RAN_SETUP_RESPONSE) {
            fields_add_number(fields, "area", message->areas[0].code);
        }
    }
    if (ran_has(message, RAN_CAUSE)) {
        char cause[RAN_CAUSE_TEXT_SIZE];
        ran_cause_format(system, message->cause, cause);
        fields_add_text(fields, "ran_cause", cause);
    }
    for (size_t i = 0; i < message->sessions.count; i++) {
        add_session(fields, &message->sessions.items[i], i);
    }
    for (size_t i = 0; i < message->failed_sessions.count; i++) {
        fields_add_number(fields, numbered(fields, "failed_session", i),
                          message->failed_sessions.items[i].id);
    }
}
