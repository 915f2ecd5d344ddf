#include "core/capture/rows.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "nas/base/digest.h"
#include "nas/network/plan.h"
#include "nas/system/session_ids.h"

enum {
    SESSION_ROWS_MAX = 32 /* requests that were never answered count too */
};

static void emit(const struct row_sink *sink, enum system system, struct record record)
{
    char node[NODE_NAME_SIZE];
    plan_node_name(&(struct cell){.system = system, .node = 1}, node);
    record.ue = sink->ue;
    record.time_ms = sink->time_ms;
    record.node = node;
    sink->take(sink->context, &record);
}

static void end_attach(struct rows *rows, const struct row_sink *sink, enum attach_result result,
                       uint8_t cause)
{
    struct attach_record *attach = &rows->attach;
    if (!rows->attaching) {
        return;
    }
    rows->attaching = false;
    attach->result = result;
    attach->cause = cause;
    if (result == ATTACH_UNKNOWN && attach->authentication == OUTCOME_SKIPPED) {
        attach->authentication = OUTCOME_UNKNOWN;
    }
    emit(sink, attach->system, (struct record){.kind = RECORD_ATTACH, .attach = *attach});
}

static void begin_attach(struct rows *rows, const struct row_sink *sink,
                         const struct captured *message, const struct mobility_content *request)
{
    const enum identity_type identity = request->identity.type;
    /* GPRS alone sends its request again within one attempt (TS 24.008 4.7.3.1.5). */
    if (rows->attaching && message->carrier.system == SYSTEM_GPRS &&
        rows->request == digest_bytes(message->plain)) {
        return;
    }
    end_attach(rows, sink, rows->unreadable ? ATTACH_UNKNOWN : ATTACH_ABORTED, 0);
    rows->attaching = true;
    rows->unreadable = false;
    rows->emergency_attached = request->emergency;
    rows->request = digest_bytes(message->plain);
    rows->attach = (struct attach_record){.system = message->carrier.system,
                                          .emergency = request->emergency,
                                          .identity = identity == IDENTITY_TEMPORARY ? "temporary"
                                                      : identity == IDENTITY_IMSI    ? "imsi"
                                                                                     : "imei",
                                          .location_update = OUTCOME_UNKNOWN};
}

/* Annex C lets ATTACH REJECT follow AUTHENTICATION REJECT; with none, that was the end. */
static void end_after_challenge(struct rows *rows, const struct row_sink *sink,
                                enum message_kind next)
{
    if (rows->challenge_rejected && next != MESSAGE_ATTACH_REJECT) {
        end_attach(rows, sink, ATTACH_REJECTED, 0);
    }
    rows->challenge_rejected = false;
}

static void follow_attach(struct rows *rows, const struct row_sink *sink,
                          const struct mobility_content *mobility)
{
    enum outcome *authentication = &rows->attach.authentication;
    /* A wrong response looks like a right one, until the network acts on it. */
    const bool undecided = *authentication == OUTCOME_UNKNOWN;
    switch (mobility->kind) {
    case MESSAGE_AUTHENTICATION_REQUEST:
        *authentication = OUTCOME_UNKNOWN;
        break;
    case MESSAGE_AUTHENTICATION_FAILURE:
        *authentication = OUTCOME_FAILED;
        break;
    case MESSAGE_AUTHENTICATION_REJECT:
        *authentication = OUTCOME_FAILED;
        rows->challenge_rejected = true;
        break;
    case MESSAGE_SECURITY_MODE_COMMAND:
        if (undecided && mobility->integrity != ALGORITHM_NULL) {
            *authentication = OUTCOME_SUCCEEDED;
        }
        break;
    case MESSAGE_ATTACH_ACCEPT:
    case MESSAGE_ATTACH_COMPLETE:
        if (undecided && !rows->attach.emergency) {
            *authentication = OUTCOME_SUCCEEDED;
        }
        end_attach(rows, sink, ATTACH_ACCEPTED, 0);
        break;
    case MESSAGE_ATTACH_REJECT:
        end_attach(rows, sink, ATTACH_REJECTED, mobility->cause);
        break;
    case MESSAGE_UPDATE_REQUEST:
    case MESSAGE_SERVICE_REQUEST:
    case MESSAGE_DETACH_REQUEST:
        end_attach(rows, sink, rows->unreadable ? ATTACH_UNKNOWN : ATTACH_ABORTED, 0);
        break;
    default:
        break;
    }
}

static void emit_session(const struct row_sink *sink, const struct session_row *row,
                         uint64_t closed_ms)
{
    const struct session_content *content = &row->content;
    emit(sink, row->system,
         (struct record){.kind = RECORD_SESSION,
                         .session = {.system = row->system,
                                     .emergency = content->emergency,
                                     .apn = content->apn[0] ? content->apn : NULL,
                                     .qci = content->qci,
                                     .address = content->address,
                                     .pcscf = content->pcscf,
                                     .ipv6 = content->interface_id
                                                 ? ipv6_of_interface(content->interface_id)
                                                 : (struct ipv6_address){{0}},
                                     .pcscf_ipv6 = content->pcscf_ipv6,
                                     .opened_ms = row->opened_ms,
                                     .closed_ms = closed_ms}});
}

static void remove_session(struct rows *rows, const struct row_sink *sink, size_t place)
{
    struct session_row *row = &rows->sessions[place];
    if (row->open) {
        emit_session(sink, row, sink->time_ms);
    }
    memmove(row, row + 1, (--rows->session_count - place) * sizeof *row);
}

static struct session_row *add_session(struct rows *rows, const struct row_sink *sink,
                                       const struct session_content *request)
{
    if (rows->session_count == SESSION_ROWS_MAX) {
        remove_session(rows, sink, 0);
    }
    rows->sessions = memory_grow(rows->sessions, rows->session_count, &rows->session_capacity,
                                 sizeof *rows->sessions);
    rows->sessions[rows->session_count] = (struct session_row){.content = *request};
    return &rows->sessions[rows->session_count++];
}

static bool addresses(enum system system, const struct session_content *message,
                      const struct session_row *row)
{
    return system == SYSTEM_GPRS || !row->open ? message->transaction == row->content.transaction
                                               : message->id == row->content.id;
}

/* Whether the message ends the session, or answers the request for it. */
static bool ends(enum system system, const struct nas_content *content,
                 const struct session_row *row)
{
    const struct mobility_content *mobility = &content->mobility;
    const enum message_kind kind = content->session.kind;
    if (mobility->kind == MESSAGE_ATTACH_REQUEST || mobility->kind == MESSAGE_DETACH_REQUEST ||
        mobility->kind == MESSAGE_AUTHENTICATION_REJECT) {
        return true;
    }
    if (row->open && row->content.id && mobility->has_session_status) {
        return !(mobility->session_status & session_status_bit(row->content.id));
    }
    const bool final = kind == MESSAGE_SESSION_ACCEPT || kind == MESSAGE_SESSION_REJECT ||
                       (row->open && kind == MESSAGE_RELEASE_COMPLETE);
    return final && addresses(system, &content->session, row);
}

static void follow_sessions(struct rows *rows, const struct row_sink *sink,
                            const struct carrier *carrier, const struct nas_content *content)
{
    const struct session_content *session = &content->session;
    const bool accept = session->kind == MESSAGE_SESSION_ACCEPT;
    struct session_content request = {.emergency = rows->emergency_attached};
    bool repeated = false;
    for (size_t i = rows->session_count; i-- > 0;) {
        const struct session_row *row = &rows->sessions[i];
        if (!ends(carrier->system, content, row)) {
            continue;
        }
        if (accept && row->open && row->content.address == session->address &&
            row->content.interface_id == session->interface_id) {
            repeated = true;
            continue;
        }
        request = row->open ? request : row->content;
        remove_session(rows, sink, i);
    }
    if (session->kind == MESSAGE_SESSION_REQUEST && carrier->direction == UPLINK) {
        add_session(rows, sink, session);
    } else if (accept && !repeated) {
        struct session_row *row = add_session(rows, sink, session);
        row->open = true;
        row->system = carrier->system;
        row->opened_ms = sink->time_ms;
        row->content.emergency = request.emergency;
        row->content.id = session->id ? session->id : request.id;
        if (!session->apn[0]) {
            memcpy(row->content.apn, request.apn, APN_SIZE);
        }
        emit_session(sink, row, NO_TIME);
    }
}

/* A message with a flaw counts if the peer goes on with it. */
void rows_follow(struct rows *rows, const struct row_sink *sink, const struct captured *message,
                 const struct nas_content *content, bool whole)
{
    const enum message_kind kind = content->mobility.kind;
    const enum message_kind session_kind = content->session.kind;
    end_after_challenge(rows, sink, kind);
    rows->unreadable |= !whole || message->after_gap;
    if (kind == MESSAGE_ATTACH_REQUEST) {
        begin_attach(rows, sink, message, &content->mobility);
    } else if (rows->attaching && (whole || kind != MESSAGE_ATTACH_ACCEPT)) {
        follow_attach(rows, sink, &content->mobility);
    }
    struct nas_content taken = *content;
    if (rows->flawed_accept && message->carrier.direction == UPLINK) {
        /* Only EPS confirms an accept; elsewhere the UE would have answered with a status. */
        const bool confirmed = message->carrier.system == SYSTEM_EPS
                                   ? session_kind == MESSAGE_SESSION_COMPLETE
                                   : session_kind != MESSAGE_SESSION_STATUS;
        if (confirmed) {
            follow_sessions(rows, sink, &message->carrier,
                            &(struct nas_content){.session = *rows->flawed_accept});
        }
        free(rows->flawed_accept);
        rows->flawed_accept = NULL;
    }
    if (!whole && session_kind == MESSAGE_SESSION_ACCEPT) {
        rows->flawed_accept = memory_resize(rows->flawed_accept, 1, sizeof *rows->flawed_accept);
        *rows->flawed_accept = content->session;
        taken.session.kind = MESSAGE_NONE;
    }
    follow_sessions(rows, sink, &message->carrier, &taken);
}

void rows_pause(struct rows *rows, const struct row_sink *sink)
{
    end_after_challenge(rows, sink, MESSAGE_NONE);
}

void rows_finish(struct rows *rows, const struct row_sink *sink)
{
    rows_pause(rows, sink);
    end_attach(rows, sink, ATTACH_UNKNOWN, 0);
    free(rows->flawed_accept);
    free(rows->sessions);
}
