#include "nas/network/configuration.h"

#include "nas/codec/ie_name.h"
#include "nas/network/await.h"
#include "nas/network/connection.h"
#include "nas/network/send.h"
#include "nas/network/service_area.h"
#include "nas/network/session.h"
#include "nas/network/temporary_identity.h"

static enum timer guard(const struct node_turn *turn)
{
    return turn->system == SYSTEM_5GS ? TIMER_CONFIGURATION : TIMER_ACCEPT;
}

void node_order_configuration(struct node_turn *turn, const struct order *order)
{
    uint8_t *wanted = &turn->context->configuration.wanted;
    if (turn->context->state != NETWORK_REGISTERED && turn->request->procedure == PROCEDURE_NONE) {
        return;
    }
    if (order->kind == ORDER_NETWORK_REALLOCATE_IDENTITY) {
        *wanted |= BIT(CONFIGURE_IDENTITY);
    } else if (order->kind == ORDER_NETWORK_SEND_INFORMATION) {
        *wanted |= BIT(CONFIGURE_NAME);
    } else if (turn->system == SYSTEM_5GS) {
        *wanted |= BIT(CONFIGURE_SERVICES) | (order->reattach ? BIT(CONFIGURE_REGISTRATION) : 0);
    }
}

struct slice_list node_allowed_slices(const struct node_turn *turn, uint8_t requested)
{
    const struct slice_list *served = &turn->settings->slices;
    struct slice_list allowed = {0};
    for (size_t i = 0; i < served->count && !turn->context->emergency_only; i++) {
        if (!requested || (requested & BIT(i))) {
            allowed.items[allowed.count++] = served->items[i];
        }
    }
    return allowed;
}

/* It is not acknowledged. A network with no name goes by its MCC and MNC. */
static void send_name(struct node_turn *turn)
{
    char plmn[PLMN_TEXT_SIZE];
    uint8_t value[1 + NETWORK_NAME_SIZE];
    plmn_format(turn->settings->plmn, plmn);
    const char *name = turn->settings->name[0] ? turn->settings->name : plmn;
    const enum message_kind kind =
        turn->system == SYSTEM_5GS ? MESSAGE_CONFIGURATION_COMMAND : MESSAGE_INFORMATION;
    node_send(turn,
              &(struct nas_content){
                  .mobility = {.kind = kind, .network_name = {value, ie_name_encode(name, value)}}},
              EMER_ABSENT);
}

static void send_command(struct node_turn *turn)
{
    const struct context *context = turn->context;
    const uint8_t items = context->configuration.sent;
    uint8_t areas[IE_AREA_LIST_MAX];
    struct nas_content command = {
        .mobility = {.kind = MESSAGE_CONFIGURATION_COMMAND,
                     .ack_requested = true,
                     .registration_requested = items & BIT(CONFIGURE_REGISTRATION)}};
    struct mobility_content *mobility = &command.mobility;
    if (items & BIT(CONFIGURE_IDENTITY)) {
        mobility->identity = (struct identity){IDENTITY_TEMPORARY, .temporary = context->temporary};
        mobility->area_count = turn->system == SYSTEM_GPRS;
        mobility->areas[0] = cell_area(turn->cell);
    }
    if (items & BIT(CONFIGURE_SERVICES)) {
        mobility->emergency = context->emergency_only;
        mobility->slices = node_allowed_slices(turn, 0);
        mobility->service_areas = node_service_areas(turn, areas);
    }
    node_send(turn, &command, EMER_ABSENT);
    node_start(turn, guard(turn));
}

void node_configure(struct node_turn *turn)
{
    struct configuration *configuration = &turn->context->configuration;
    if (configuration->wanted & BIT(CONFIGURE_NAME)) {
        configuration->wanted &= (uint8_t)~BIT(CONFIGURE_NAME);
        send_name(turn);
    }
    if (configuration->sent || !configuration->wanted) {
        return;
    }
    *configuration = (struct configuration){.sent = configuration->wanted};
    /* The UE may hold an identity that it has not confirmed, so that one is given again. */
    if ((configuration->sent & BIT(CONFIGURE_IDENTITY)) && !turn->context->previous_tmsi) {
        node_assign_temporary(turn);
    }
    send_command(turn);
}

void node_interrupt_configuration(struct node_turn *turn)
{
    struct configuration *configuration = &turn->context->configuration;
    if (configuration->sent) {
        node_stop(turn, guard(turn));
        configuration->sent = configuration->expiries = 0;
    }
}

void node_on_configuration_complete(struct node_turn *turn)
{
    struct context *context = turn->context;
    const uint8_t items = context->configuration.sent;
    if (!items) {
        node_ignore(turn);
        return;
    }
    node_interrupt_configuration(turn);
    if (items & BIT(CONFIGURE_IDENTITY)) {
        context->previous_tmsi = 0;
    }
    /* TS 24.501 5.4.4.4: the UE registers once it is idle. */
    if ((items & BIT(CONFIGURE_REGISTRATION)) && !node_emergency_session(context)) {
        node_release(turn);
    }
}

void node_on_configuration_timer(struct node_turn *turn)
{
    if (++turn->context->configuration.expiries < EXPIRIES_MAX) {
        send_command(turn);
        return;
    }
    outbox_decide(turn->out, "procedure", "aborted", "the UE did not answer",
                  CLAUSE(turn->system, "4.7.6.5", "5.4.1.6", "5.4.4.6"));
    node_interrupt_configuration(turn);
}
