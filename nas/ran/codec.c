/* The PDU and its containers of IEs (TS 36.413 and TS 38.413, 9.3 or 9.4, and clause 10). */
#include <string.h>

#include "nas/ran/table.h"

static const struct ran_row *rows_of(enum system system)
{
    return system == SYSTEM_5GS ? ngap_rows : s1ap_rows;
}

const char *ran_name(enum system system, enum ran_kind kind)
{
    return kind == RAN_UNKNOWN ? "UNKNOWN MESSAGE" : rows_of(system)[kind].name;
}

bool ran_is_response(enum system system, enum ran_kind kind)
{
    return rows_of(system)[kind].trigger != TRIGGER_INITIATING;
}

bool ran_is_sent_by(enum ran_kind kind, bool core)
{
    switch (kind) {
    case RAN_UNKNOWN:
    case RAN_RESET:
    case RAN_RESET_ACKNOWLEDGE:
    case RAN_ERROR_INDICATION:
        return true;
    case RAN_SETUP_RESPONSE:
    case RAN_SETUP_FAILURE:
    case RAN_STATION_UPDATE_ACKNOWLEDGE:
    case RAN_STATION_UPDATE_FAILURE:
    case RAN_CORE_UPDATE:
    case RAN_PAGING:
    case RAN_DOWNLINK_NAS:
    case RAN_CONTEXT_SETUP_REQUEST:
    case RAN_CONTEXT_MODIFY_REQUEST:
    case RAN_SESSION_SETUP_REQUEST:
    case RAN_SESSION_MODIFY_REQUEST:
    case RAN_SESSION_RELEASE_COMMAND:
    case RAN_CONTEXT_RELEASE_COMMAND:
    case RAN_LOCATION_CONTROL:
        return core;
    default:
        return !core;
    }
}

static void note_flaw(struct ran_coder *coder, enum ran_flaw flaw)
{
    if (flaw > coder->reading->flaw) {
        coder->reading->flaw = flaw;
    }
}

/* 10.3.4.2 and 10.3.5 */
static void diagnose(struct ran_coder *coder, struct ran_diagnosed_ie ie)
{
    struct ran_diagnostics *diagnostics = &coder->reading->diagnostics;
    if (coder->per.error) {
        return;
    }
    if (ie.criticality == CRITICALITY_IGNORE) {
        if (ie.missing) {
            coder->reading->lacks_ie = true;
            coder->reading->lacking_id = ie.id;
        }
        return;
    }
    note_flaw(coder, ie.criticality == CRITICALITY_REJECT ? RAN_FLAW_REJECTED_IE : RAN_FLAW_NOTIFY);
    if (diagnostics->count < RAN_DIAGNOSED_MAX) {
        diagnostics->ies[diagnostics->count++] = ie;
    }
}

static struct ran_diagnosed_ie ie_header(struct per *per, uint16_t id,
                                         enum ran_criticality criticality)
{
    id = (uint16_t)per_integer(per, id, 0, UINT16_MAX);
    return (struct ran_diagnosed_ie){id, per_index(per, criticality, 3, PER_CLOSED)};
}

static void ie_value(struct ran_coder *coder, ran_type *type)
{
    const struct per_open open = per_open_begin(&coder->per);
    type(coder);
    per_open_end(&coder->per, open);
}

bool ran_single(struct ran_coder *coder, uint16_t id, enum ran_criticality criticality,
                ran_type *type)
{
    const struct ran_diagnosed_ie ie = ie_header(&coder->per, id, criticality);
    const bool known = type && ie.id == id;
    ie_value(coder, known ? type : ran_unread);
    if (!known) {
        diagnose(coder, ie);
    }
    return known;
}

void ran_unknown_choice(struct ran_coder *coder)
{
    if (per_writes(&coder->per)) {
        per_fail(&coder->per, PER_OUT_OF_RANGE);
    } else if (coder->system == SYSTEM_5GS) {
        ran_single(coder, 0, CRITICALITY_IGNORE, NULL);
    } else {
        per_skip_open(&coder->per);
    }
}

struct ran_sequence ran_begin(struct ran_coder *coder, unsigned optional_count, uint32_t present)
{
    return (struct ran_sequence){
        per_sequence_begin(&coder->per, PER_EXTENSIBLE, optional_count + 1, present),
        optional_count};
}

/* Extensions that the standard marks `reject`, and that change nothing here. */
static bool is_passed_extension(enum system system, uint16_t id)
{
    /* The RAT of an area, and in NGAP a modified session's slice or in S1AP a bearer's protection.
     */
    return system == SYSTEM_5GS ? id == 179 || id == 148 : id == 232 || id == 332;
}

void ran_end(struct ran_coder *coder, struct ran_sequence sequence)
{
    if (per_has(sequence.per, sequence.optional_count)) {
        size_t count = per_length(&coder->per, 0, 1, UINT16_MAX);
        while (count-- > 0 && !coder->per.error) {
            const struct ran_diagnosed_ie ie = ie_header(&coder->per, 0, CRITICALITY_IGNORE);
            per_skip_open(&coder->per);
            if (!is_passed_extension(coder->system, ie.id)) {
                diagnose(coder, ie);
            }
        }
    }
    per_sequence_end(&coder->per, sequence.per);
}

static bool is_sent(const struct ran_coder *coder, const struct ran_ie *ie)
{
    return ie->presence == IE_MANDATORY ||
           (ie->part != RAN_OTHER_PART && ran_has(coder->message, ie->part));
}

static void write_ies(struct ran_coder *coder, const struct ran_ie *ies)
{
    size_t count = 0;
    for (const struct ran_ie *ie = ies; ie->type; ie++) {
        count += is_sent(coder, ie);
    }
    per_length(&coder->per, count, 0, UINT16_MAX);
    for (const struct ran_ie *ie = ies; ie->type; ie++) {
        if (is_sent(coder, ie)) {
            ran_single(coder, ie->id, ie->criticality, ie->type);
        }
    }
}

/* IEs are taken in any order, since stacks in use do not all keep the standard's. */
static void read_ies(struct ran_coder *coder, const struct ran_ie *ies)
{
    uint32_t seen = 0;
    size_t count = per_length(&coder->per, 0, 0, UINT16_MAX);
    while (count-- > 0 && !coder->per.error) {
        const struct ran_diagnosed_ie header = ie_header(&coder->per, 0, CRITICALITY_REJECT);
        unsigned row = 0;
        while (ies[row].type && ies[row].id != header.id) {
            row++;
        }
        if (!ies[row].type) {
            per_skip_open(&coder->per);
            diagnose(coder, header);
        } else if (seen & BIT(row)) {
            per_skip_open(&coder->per);
            note_flaw(coder, RAN_FLAW_REPEATED_IE);
        } else {
            seen |= BIT(row);
            coder->message->present |= BIT(ies[row].part);
            ie_value(coder, ies[row].type);
        }
    }
    for (unsigned row = 0; ies[row].type; row++) {
        if (ies[row].presence == IE_MANDATORY && !(seen & BIT(row))) {
            diagnose(coder, (struct ran_diagnosed_ie){ies[row].id, ies[row].criticality, true});
        }
    }
}

void ran_container(struct ran_coder *coder, const struct ran_ie *ies)
{
    const struct per_sequence sequence = per_sequence_begin(&coder->per, PER_EXTENSIBLE, 0, 0);
    (per_writes(&coder->per) ? write_ies : read_ies)(coder, ies);
    per_sequence_end(&coder->per, sequence);
}

static void pdu_header(struct per *per, struct ran_diagnostics *header)
{
    const unsigned trigger = per_index(per, header->trigger, 3, PER_EXTENSIBLE);
    if (trigger > TRIGGER_FAILURE) {
        per_fail(per, PER_OUT_OF_RANGE); /* 10.3.4.1A */
        return;
    }
    header->trigger = trigger;
    header->procedure = (uint8_t)per_integer(per, header->procedure, 0, UINT8_MAX);
    header->criticality = per_index(per, header->criticality, 3, PER_CLOSED);
}

static enum ran_kind kind_of(enum system system, uint8_t procedure, enum ran_trigger trigger)
{
    const struct ran_row *rows = rows_of(system);
    for (unsigned kind = RAN_UNKNOWN + 1; kind < RAN_KIND_COUNT; kind++) {
        if (rows[kind].procedure == procedure && rows[kind].trigger == trigger) {
            return kind;
        }
    }
    return RAN_UNKNOWN;
}

bool ran_decode(enum system system, struct bytes pdu, struct ran_message *message,
                struct ran_reading *reading)
{
    ran_message_clear(message);
    *reading = (struct ran_reading){0};
    struct ran_coder coder = {per_reader(pdu, PER_ALIGNED), system, message, NULL, reading};
    pdu_header(&coder.per, &reading->diagnostics);
    if (!coder.per.error) {
        message->kind =
            kind_of(system, reading->diagnostics.procedure, reading->diagnostics.trigger);
    }
    const struct per_open open = per_open_begin(&coder.per);
    if (coder.per.error == PER_FRAGMENTED && pdu.length > RAN_PDU_MAX) {
        reading->flaw = RAN_FLAW_UNKNOWN_PROCEDURE;
        return false;
    }
    if (message->kind == RAN_UNKNOWN) {
        note_flaw(&coder, RAN_FLAW_UNKNOWN_PROCEDURE);
    } else {
        ran_container(&coder, rows_of(system)[message->kind].ies);
    }
    per_open_end(&coder.per, open);
    if (coder.per.error) {
        reading->flaw = RAN_FLAW_TRANSFER_SYNTAX;
    }
    return reading->flaw <= RAN_FLAW_NOTIFY;
}

static uint32_t filled_parts(const struct ran_message *message)
{
    return (message->nas.length ? BIT(RAN_NAS) : 0) | (message->name[0] ? BIT(RAN_NAME) : 0) |
           (message->area_count ? BIT(RAN_AREAS) : 0) |
           (message->sessions.count ? BIT(RAN_SESSIONS) : 0) |
           (message->failed_sessions.count ? BIT(RAN_FAILED_SESSIONS) : 0) |
           (message->reset_count ? BIT(RAN_RESETS) : 0);
}

size_t ran_encode(enum system system, struct ran_message *message, uint8_t pdu[RAN_PDU_MAX])
{
    if (message->kind == RAN_UNKNOWN) {
        return 0;
    }
    const struct ran_row *row = &rows_of(system)[message->kind];
    struct ran_reading reading = {.diagnostics = {row->procedure, row->trigger, row->criticality}};
    struct ran_coder coder = {per_writer(pdu, RAN_PDU_MAX, PER_ALIGNED), system, message, NULL,
                              &reading};
    message->present |= filled_parts(message);
    pdu_header(&coder.per, &reading.diagnostics);
    const struct per_open open = per_open_begin(&coder.per);
    ran_container(&coder, row->ies);
    per_open_end(&coder.per, open);
    return per_finish(&coder.per);
}

static enum ran_reason reason_for(const struct ran_reading *reading)
{
    switch (reading->flaw) {
    case RAN_FLAW_TRANSFER_SYNTAX:
        return REASON_TRANSFER_SYNTAX;
    case RAN_FLAW_REPEATED_IE:
        return REASON_FALSELY_CONSTRUCTED;
    case RAN_FLAW_REJECTED_IE:
        return REASON_SYNTAX_REJECT;
    case RAN_FLAW_UNKNOWN_PROCEDURE:
        return reading->diagnostics.criticality == CRITICALITY_REJECT ? REASON_SYNTAX_REJECT
                                                                      : REASON_SYNTAX_NOTIFY;
    default:
        return REASON_SYNTAX_NOTIFY;
    }
}

/* With `fails`, it is the failure of the procedure if that has one which can be filled in. */
static void make_answer(enum system system, const struct ran_message *message,
                        const struct ran_reading *reading, enum ran_reason reason, bool fails,
                        struct ran_message *answer)
{
    const uint32_t both_ids = BIT(RAN_CORE_ID) | BIT(RAN_STATION_ID);
    const bool decoded = reading->flaw != RAN_FLAW_TRANSFER_SYNTAX;
    *answer = (struct ran_message){
        .kind = RAN_ERROR_INDICATION,
        .present =
            BIT(RAN_CAUSE) | (decoded ? BIT(RAN_DIAGNOSTICS) | (message->present & both_ids) : 0),
        .ids = message->ids,
        .cause = ran_cause_for(system, reason),
        .diagnostics = reading->diagnostics};
    const enum ran_kind failure = kind_of(system, reading->diagnostics.procedure, TRIGGER_FAILURE);
    if (fails && failure != RAN_UNKNOWN &&
        (!ran_is_about_ue(failure) || (message->present & both_ids) == both_ids)) {
        answer->kind = failure;
    }
}

bool ran_answer_flaw(enum system system, const struct ran_message *message,
                     const struct ran_reading *reading, struct ran_message *answer)
{
    const struct ran_diagnostics *found = &reading->diagnostics;
    const enum ran_flaw flaw = reading->flaw;
    const bool refused = flaw == RAN_FLAW_REJECTED_IE || flaw == RAN_FLAW_REPEATED_IE;
    const bool initiates = found->trigger == TRIGGER_INITIATING;
    /* A bad response ends its procedure locally, and an error is never answered by one (10.5). */
    if (flaw == RAN_SOUND || message->kind == RAN_ERROR_INDICATION || (refused && !initiates) ||
        (flaw == RAN_FLAW_UNKNOWN_PROCEDURE && found->criticality == CRITICALITY_IGNORE) ||
        (flaw == RAN_FLAW_NOTIFY && initiates &&
         kind_of(system, found->procedure, TRIGGER_SUCCESS) != RAN_UNKNOWN)) {
        return false;
    }
    make_answer(system, message, reading, reason_for(reading), refused, answer);
    return true;
}

bool ran_answer_error(enum system system, const struct ran_message *message,
                      const struct ran_reading *reading, enum ran_reason reason,
                      struct ran_message *answer)
{
    /* Of the responses, only one with a wrong identifier is answered, unless it is the last. */
    const bool wrong_id = ran_cause_disowns(system, ran_cause_for(system, reason));
    if (message->kind == RAN_ERROR_INDICATION || message->kind == RAN_CONTEXT_RELEASE_COMPLETE ||
        (ran_is_response(system, message->kind) && !wrong_id)) {
        return false;
    }
    make_answer(system, message, reading, reason, reason == REASON_WRONG_STATE, answer);
    return true;
}
