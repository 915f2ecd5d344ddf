/* The answering points: which one serves a call, and how it rings, answers and calls back. */
#include <stdio.h>
#include <string.h>

#include "nas/call/network_turn.h"
#include "nas/call/urn.h"

static const enum node_kind switches[] = {NODE_PCSCF, NODE_MSC};

/* The row whose URN is the longest that `urn` equals or refines (RFC 5031 3). */
static const struct psap_route *find_route(const struct psap_table *table, const char *urn)
{
    const struct psap_route *best = NULL;
    char service[URN_SIZE];
    urn = urn_read_test(urn, service) ? service : urn;
    for (const struct psap_route *row = table->items; row < table->items + table->count; row++) {
        const size_t length = strlen(row->urn);
        if (strncmp(urn, row->urn, length) == 0 && (urn[length] == '\0' || urn[length] == '.') &&
            (!best || length > strlen(best->urn))) {
            best = row;
        }
    }
    return best;
}

struct call_event psap_setup(const struct network_turn *net, uint32_t cell, const char *urn)
{
    const struct cell *place = &net->plan->cells[cell];
    const struct psap_route *route = find_route(&net->calls->cells[cell].psaps, urn);
    struct call_event setup = {PSAP_SETUP, .cell_id = place->id, .plmn = place->network.plmn};
    snprintf(setup.urn, sizeof setup.urn, "%s", urn);
    snprintf(setup.psap, sizeof setup.psap, "%s", route ? route->psap : "default");
    return setup;
}

void psap_decide(const struct network_turn *net, uint32_t cell, const struct call_event *setup)
{
    if (outbox_wants(net->out, RECORD_DECISION)) {
        const bool route = find_route(&net->calls->cells[cell].psaps, setup->urn) != NULL;
        outbox_decide(net->out, "answering point", outbox_format(net->out, "%s", setup->psap),
                      outbox_format(net->out, "the table of cell %u has %s for %s",
                                    (unsigned)setup->cell_id, route ? "it" : "no entry",
                                    setup->urn),
                      "TS 23.167 7.3");
    }
}

/* The signal's cell tells the answering point whose settings are its own. */
void psap_send_setup(const struct network_turn *net, uint32_t cell, const struct call_event *setup)
{
    call_send_event((struct call_path){net->node, NODE_PSAP, cell}, setup, net->out);
}

/* A call-back that has crossed a new emergency call must not end it. */
void psap_refuse_call_back(const struct network_turn *net, uint32_t dialog)
{
    outbox_decide(net->out, "call-back", "failed", "the UE is in an emergency call of its own",
                  "TS 23.167 4.1");
    network_send(net, NODE_PSAP,
                 &(struct call_event){PSAP_RELEASE, dialog, .cause = Q850_USER_BUSY});
}

static void tell(const struct network_turn *net, uint8_t line, enum call_event_type type)
{
    const struct psap *psap = &net->network->psap;
    struct call_event event = {type, psap->dialogs[line]};
    memcpy(event.psap, psap->name, sizeof event.psap);
    network_send(net, switches[line], &event);
}

/* TS 23.167 7.6.3. Nothing waits for the answer. A call in CS is not located. */
static void ask_position(const struct network_turn *net, uint32_t cell)
{
    const struct location_message request = {net->network->psap.dialogs[0]};
    if (net->calls->cells[cell].positioning != POSITIONING_NONE) {
        location_send((struct location_path){NODE_PSAP, NODE_GMLC, cell}, SIGNAL_POSITION_REQUEST,
                      &request, (struct bytes){0}, net->out);
    }
}

static void on_setup(const struct network_turn *net, uint8_t line, uint32_t cell,
                     const struct call_event *setup)
{
    struct psap *psap = &net->network->psap;
    const struct call_network_settings *settings = &net->calls->cells[cell];
    const bool repeated = psap->dialogs[line] == setup->dialog;
    psap->dialogs[line] = setup->dialog;
    psap->last_line = line;
    memcpy(psap->name, setup->psap, sizeof psap->name);
    if (!repeated) {
        network_stop(net, TIMER_PSAP_RINGING, PCSCF_LINE + line);
    }
    if (!repeated && settings->psap_answers && settings->psap_ringing_ms) {
        network_start(net, TIMER_PSAP_RINGING, PCSCF_LINE + line, settings->psap_ringing_ms);
    }
    const bool rings =
        !settings->psap_answers || timer_running(&net->network->timers, TIMER_PSAP_RINGING);
    tell(net, line, rings ? PSAP_ALERT : PSAP_ANSWER);
    if (!repeated && switches[line] == NODE_PCSCF) {
        location_record(setup->position, SOURCE_PIDF_LO, net->out);
        ask_position(net, cell);
    }
}

static void clear(const struct network_turn *net, uint8_t line)
{
    net->network->psap.dialogs[line] = 0;
    network_stop(net, TIMER_PSAP_RINGING, PCSCF_LINE + line);
}

void psap_on_signal(const struct network_turn *net, const struct signal *signal)
{
    const uint8_t line = signal->from.kind == NODE_MSC;
    struct call_event event;
    if (signal->kind == SIGNAL_POSITION_ANSWER) {
        const struct location_message *answer = location_message_of(signal);
        if (answer->session == net->network->psap.dialogs[0]) {
            location_record(answer->position, answer->source, net->out);
        }
        return;
    }
    if (!call_event_read(signal, &event)) {
        return;
    }
    if (event.type == PSAP_SETUP) {
        on_setup(net, line, signal->to.cell, &event);
    } else if (event.type == PSAP_RELEASE && event.dialog == net->network->psap.dialogs[line]) {
        clear(net, line);
    } else if (event.type == PSAP_LOCATION && event.dialog == net->network->psap.dialogs[0]) {
        ask_position(net, net->access->cell);
    }
}

void psap_on_timer(const struct network_turn *net, struct timer_id timer)
{
    tell(net, timer.session - PCSCF_LINE, PSAP_ANSWER);
}

/* An answering point that calls back has first let go of the call that it had. */
void psap_on_order(const struct network_turn *net, enum order_kind order)
{
    struct psap *psap = &net->network->psap;
    const bool in_call = psap->dialogs[0] || psap->dialogs[1];
    for (uint8_t line = 0; line < (uint8_t)COUNT_OF(switches); line++) {
        if (psap->dialogs[line]) {
            tell(net, line, PSAP_RELEASE);
            clear(net, line);
        }
    }
    if (order == ORDER_PSAP_HANG_UP && !in_call) {
        outbox_decide(net->out, "hang-up", "ignored", "no answering point has a call of this UE",
                      "TS 23.167 7.1.1");
    } else if (order == ORDER_PSAP_CALL_BACK && !psap->name[0]) {
        outbox_decide(net->out, "call-back", "failed", "this UE has called no answering point",
                      "TS 23.167 4.1");
    } else if (order == ORDER_PSAP_CALL_BACK) {
        psap->dialogs[psap->last_line] = CALL_BACK_DIALOGS + ++psap->call_backs;
        tell(net, psap->last_line, PSAP_SETUP);
    }
}
