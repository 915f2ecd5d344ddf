#include <stdio.h>
#include <string.h>

#include "nas/call/network_step.h"
#include "nas/call/recognition.h"
#include "nas/call/urn.h"

enum {
    CAUSE_NO_CIRCUIT = 34 /* TS 24.008 table 10.5.123 */
};

const char *call_node_name(enum node_kind kind)
{
    static const char *const names[NODE_KIND_COUNT] = {
        [NODE_PCSCF] = "pcscf", [NODE_MSC] = "msc", [NODE_EPDG] = "epdg", [NODE_PSAP] = "psap"};
    return names[kind];
}

void network_send(const struct call_network_step *step, enum node_kind to,
                  const struct call_event *event)
{
    call_send_event(call_path_onward(step->signal, to), event, (struct bytes){0}, step->out);
}

/* The row whose URN is the longest that `urn` equals or refines (RFC 5031 3). */
static const struct psap_route *find_route(const struct psap_table *table, const char *urn)
{
    const struct psap_route *best = NULL;
    for (const struct psap_route *row = table->items; row < table->items + table->count; row++) {
        const size_t length = strlen(row->urn);
        if (strncmp(urn, row->urn, length) == 0 && (urn[length] == '\0' || urn[length] == '.') &&
            (!best || length > strlen(best->urn))) {
            best = row;
        }
    }
    return best;
}

const char *psap_name(const struct call_network_step *step, uint32_t cell, const char *urn)
{
    const struct psap_route *route = find_route(&step->calls->cells[cell].psaps, urn);
    return route ? route->psap : "default";
}

struct call_event psap_offer(const struct call_network_step *step, uint32_t cell, const char *urn)
{
    const struct cell *place = &step->plan->cells[cell];
    const char *psap = psap_name(step, cell, urn);
    struct call_event offer = {PSAP_OFFER, .cell_id = place->id, .plmn = place->network.plmn};
    snprintf(offer.urn, sizeof offer.urn, "%s", urn);
    snprintf(offer.psap, sizeof offer.psap, "%s", psap);
    if (outbox_wants(step->out, RECORD_DECISION)) {
        const bool route = find_route(&step->calls->cells[cell].psaps, urn) != NULL;
        outbox_decide(step->out, "answering point", outbox_format(step->out, "%s", psap),
                      outbox_format(step->out, "the table of cell %u has %s for %s",
                                    (unsigned)place->id, route ? "it" : "no entry", urn),
                      "TS 23.167 7.3");
    }
    return offer;
}

bool detect_emergency(const struct call_network_step *step, uint32_t cell, const char *number,
                      char urn[URN_SIZE])
{
    if (!recognise_in_network(number, &step->plan->cells[cell].network, &step->calls->cells[cell],
                              urn)) {
        return false;
    }
    outbox_decide(step->out, "emergency call", "yes",
                  "the network knows the number of this ordinary call", "TS 22.101 10.1 note 4");
    return true;
}

static void msc_set_up(const struct call_network_step *step, const struct call_event *setup)
{
    const uint32_t cell = step->signal->to.cell;
    char urn[URN_SIZE];
    urn_of_categories(setup->categories, CHOOSE_FIRST_CATEGORY, urn);
    if (!step->calls->cells[cell].cs_calls) {
        outbox_decide(step->out, "CS call", "refused", "network.cs_calls is off",
                      "TS 24.008 5.2.1.2");
        network_send(
            step, NODE_UE,
            &(struct call_event){CS_RELEASE_COMPLETE, setup->dialog, .cause = CAUSE_NO_CIRCUIT});
    } else if (setup->type == CS_EMERGENCY_SETUP ||
               detect_emergency(step, cell, setup->number, urn)) {
        struct call_event offer = psap_offer(step, cell, urn);
        offer.dialog = setup->dialog;
        step->network->msc_in_call = true;
        network_send(step, NODE_PSAP, &offer);
    } else {
        network_send(step, NODE_UE, &(struct call_event){CS_CONNECT, setup->dialog});
    }
}

static void msc_step(const struct call_network_step *step)
{
    struct call_event event;
    if (!call_event_read(step->signal, &event, NULL)) {
        return;
    }
    if (event.type == CS_SETUP || event.type == CS_EMERGENCY_SETUP) {
        msc_set_up(step, &event);
    } else if (event.type == PSAP_ANSWER && step->network->msc_in_call) {
        event.type = CS_CONNECT;
        network_send(step, NODE_UE, &event);
    } else if (event.type == CS_DISCONNECT) {
        if (step->network->msc_in_call) {
            network_send(step, NODE_PSAP, &(struct call_event){PSAP_RELEASE});
        }
        step->network->msc_in_call = false;
        network_send(step, NODE_UE, &(struct call_event){CS_RELEASE_COMPLETE, event.dialog});
    }
}

static void psap_step(const struct call_network_step *step)
{
    struct call_event offer;
    struct bytes context;
    if (call_event_read(step->signal, &offer, &context) && offer.type == PSAP_OFFER) {
        struct call_event answer = {PSAP_ANSWER, offer.dialog};
        memcpy(answer.psap, offer.psap, sizeof answer.psap);
        call_send_event(call_path_onward(step->signal, step->signal->from.kind), &answer, context,
                        step->out);
    }
}

void call_network_step(struct call_network *network, const struct network_plan *plan,
                       const struct call_plan *calls, const struct event *event, struct outbox *out)
{
    static void (*const steps[NODE_KIND_COUNT])(const struct call_network_step *) = {
        [NODE_PCSCF] = pcscf_step,
        [NODE_MSC] = msc_step,
        [NODE_EPDG] = epdg_step,
        [NODE_PSAP] = psap_step,
    };
    if (event->kind == EVENT_SIGNAL && steps[event->signal->to.kind]) {
        steps[event->signal->to.kind](
            &(struct call_network_step){network, plan, calls, event->signal, event->ue, out});
    }
}

bool call_network_force_answer(struct call_network *network, const struct sip_answer *answer)
{
    for (size_t i = 0; i < SIP_ANSWERS_MAX; i++) {
        if (!network->pcscf.answers[i]) {
            network->pcscf.answers[i] = answer;
            return true;
        }
    }
    return false;
}
