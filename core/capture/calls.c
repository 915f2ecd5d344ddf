#include "core/capture/calls.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "nas/call/sip.h"

enum {
    SIP_STATUS_PROXY_CHALLENGE = 407,
    /* RFC 3261 timer B. A later INVITE is the user's doing, and no retry. */
    RETRY_MS = 32000
};

struct dial {
    char dialled[SIP_WORD_SIZE];
    char urn[SIP_VALUE_SIZE];
    const char *system;
    uint64_t started_ms;
    uint64_t last_ms;
    uint32_t call;
    uint32_t sequence;
    uint16_t status; /* of a final response that invites another attempt; 0: none */
    uint8_t attempts;
    bool registered;
};

static void end_dial(struct calls *calls, const struct row_sink *sink, const char *psap,
                     const char *failure)
{
    struct dial *dial = calls->dial;
    const struct call_record call = {.dialled = dial->dialled[0] ? dial->dialled : NULL,
                                     .emergency = dial->urn[0],
                                     .urn = dial->urn[0] ? dial->urn : NULL,
                                     .domain = "ps",
                                     .system = dial->system,
                                     .ims_registered = dial->registered,
                                     .attempts = dial->attempts,
                                     .psap = psap,
                                     .connected = !failure,
                                     .reason = failure,
                                     .setup_ms =
                                         failure ? NO_TIME : sink->time_ms - dial->started_ms};
    sink->take(sink->context, &(struct record){.kind = RECORD_CALL,
                                               .ue = sink->ue,
                                               .time_ms = sink->time_ms,
                                               .node = "ue",
                                               .call = call});
    calls->ended = dial->call + dial->sequence;
    free(dial);
    calls->dial = NULL;
}

static void fail_dial(struct calls *calls, const struct row_sink *sink, unsigned status)
{
    char reason[SIP_WORD_SIZE] = "no final response in the capture";
    if (status) {
        snprintf(reason, sizeof reason, "the INVITE was answered with %u", status);
    }
    end_dial(calls, sink, NULL, reason);
}

/* The user part of a SIP URI, or the number of a tel URI. */
static void copy_user(const char *uri, char user[SIP_WORD_SIZE])
{
    const char *colon = strchr(uri, ':');
    const char *start = colon ? colon + 1 : uri;
    snprintf(user, SIP_WORD_SIZE, "%.*s", (int)strcspn(start, "@;"), start);
}

static void on_invite(struct calls *calls, const struct row_sink *sink,
                      const struct sip_message *invite, uint32_t call)
{
    static const char sos[] = "urn:service:sos";
    char tag[SIP_VALUE_SIZE];
    sip_tag_of(invite->head.to, tag);
    struct dial *dial = calls->dial;
    if (tag[0] || calls->ended == call + invite->head.sequence ||
        (dial && dial->call == call && dial->sequence == invite->head.sequence)) {
        return;
    }
    if (dial && (!dial->status || sink->time_ms - dial->last_ms > RETRY_MS)) {
        fail_dial(calls, sink, dial->status);
    }
    if (!calls->dial) {
        calls->dial = memory_new(1, sizeof *calls->dial);
        calls->dial->started_ms = sink->time_ms;
    }
    dial = calls->dial;
    const bool emergency = strncasecmp(invite->request_uri, sos, strlen(sos)) == 0;
    snprintf(dial->urn, sizeof dial->urn, "%s", emergency ? invite->request_uri : "");
    if (!emergency && !dial->dialled[0]) {
        copy_user(invite->request_uri, dial->dialled);
    }
    if (dial->attempts < UINT8_MAX &&
        (!dial->status || dial->status == SIP_STATUS_ALTERNATIVE_SERVICE)) {
        dial->attempts++;
    }
    dial->status = 0;
    dial->call = call;
    dial->sequence = invite->head.sequence;
    dial->system = calls->system;
    dial->registered = calls->registered && !invite->anonymous;
}

static void on_final_response(struct calls *calls, const struct row_sink *sink,
                              const struct sip_message *response)
{
    struct dial *dial = calls->dial;
    const uint16_t status = response->status;
    if (status < SIP_STATUS_REDIRECTION) {
        char user[SIP_WORD_SIZE];
        copy_user(response->contact, user);
        const char *psap = strstr(response->contact, "@" PSAP_HOST) ? user
                           : dial->urn[0] && response->contact[0]   ? response->contact
                                                                    : NULL;
        calls->emergency_call = dial->urn[0] ? dial->call : calls->emergency_call;
        end_dial(calls, sink, psap, NULL);
    } else if (status == SIP_STATUS_ALTERNATIVE_SERVICE || status == SIP_STATUS_UNAUTHORIZED ||
               status == SIP_STATUS_PROXY_CHALLENGE) {
        dial->status = status;
        dial->last_ms = sink->time_ms;
    } else {
        fail_dial(calls, sink, status);
    }
}

void calls_follow(struct calls *calls, const struct row_sink *sink, const struct captured *message)
{
    struct sip_message sip;
    if (message->between_servers || !sip_read(message->plain, &sip)) {
        return;
    }
    const uint32_t call = sip_hash(sip.head.call_id);
    const bool uplink = message->carrier.direction == UPLINK;
    const bool arrived = !uplink && !(message->carrier.remarks & PCAP_DROPPED);
    if (sip.method == SIP_BYE && call == calls->emergency_call) {
        calls->emergency_call = 0;
    } else if (sip.method == SIP_REGISTER && arrived && sip.status >= SIP_STATUS_OK) {
        calls->registered = sip.status == SIP_STATUS_OK && (!sip.has_expires || sip.expires > 0);
    } else if (sip.method == SIP_INVITE && uplink && !sip.status) {
        on_invite(calls, sink, &sip, call);
    } else if (sip.method == SIP_INVITE && arrived && sip.status >= SIP_STATUS_OK && calls->dial &&
               calls->dial->call == call && calls->dial->sequence == sip.head.sequence) {
        on_final_response(calls, sink, &sip);
    }
}

void calls_finish(struct calls *calls, const struct row_sink *sink)
{
    if (calls->dial) {
        fail_dial(calls, sink, calls->dial->status);
    }
}
