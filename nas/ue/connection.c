#include "nas/ue/connection.h"

#include "nas/system/exchange.h"

void ue_fire_connection(struct ue_turn *turn, enum connection_trigger trigger)
{
    struct ue *ue = turn->ue;
    ue->mode = machine_fire(&ue_connection_machine, ue->system, ue->mode, trigger, turn->out);
}

void ue_connect(struct ue_turn *turn)
{
    struct ue *ue = turn->ue;
    ue_stop(turn, TIMER_RELEASE_WAIT);
    if (ue->mode == CONNECTION_CONNECTED) {
        return;
    }
    ue->connection++;
    ue->connection_for_emergency = ue_in_emergency(ue) || ue_cs_emergency(ue);
    /* In GPRS the radio protects the signalling of a UE that has keys. */
    ue->secured = ue->system == SYSTEM_GPRS && ue->registration.authenticated;
    ue_stop(turn, TIMER_PERIODIC);
    ue_fire_connection(turn, ON_CONNECTION_ESTABLISHED);
}

static struct signal uplink(const struct ue *ue, enum signal_kind kind)
{
    return (struct signal){
        .kind = kind,
        .from = {NODE_UE, ue->cell.index},
        .to = {NODE_SERVING, ue->cell.index},
        .radio = {.connection = ue->connection,
                  .s_tmsi = ue->registration.has_temporary ? ue->registration.temporary.tmsi : 0,
                  .emergency = ue->connection_for_emergency,
                  .in_call = ue->in_call}};
}

void ue_signal(struct ue_turn *turn, enum signal_kind kind, struct bytes payload)
{
    struct signal signal = uplink(turn->ue, kind);
    signal.payload = payload;
    outbox_send(turn->out, &signal);
}

/* TS 24.301 and 24.501 4.4.5: an initial message is never ciphered. */
static enum security_header header_for(const struct ue *ue, enum message_kind kind)
{
    if (kind == MESSAGE_SERVICE_REQUEST && ue->system == SYSTEM_EPS) {
        return ue->security.active ? HEADER_SERVICE_REQUEST : HEADER_PLAIN;
    }
    if (!ue->security.active) {
        return HEADER_PLAIN;
    }
    if (kind == MESSAGE_SECURITY_MODE_COMPLETE) {
        return HEADER_CIPHERED_NEW_CONTEXT;
    }
    const bool unciphered = ue->system == SYSTEM_EPS && kind == MESSAGE_UPDATE_REQUEST;
    return ue->secured && !unciphered ? HEADER_CIPHERED : HEADER_INTEGRITY;
}

void ue_send(struct ue_turn *turn, const struct nas_content *content)
{
    struct ue *ue = turn->ue;
    nas_send(ue->system, content, &ue->security, header_for(ue, content->mobility.kind),
             uplink(ue, SIGNAL_NAS), turn->out);
}

void ue_send_bare(struct ue_turn *turn, enum message_kind kind, uint8_t cause)
{
    ue_send(turn, &(struct nas_content){.mobility = {.kind = kind, .cause = cause}});
}

void ue_await_release(struct ue_turn *turn)
{
    if (turn->ue->mode == CONNECTION_CONNECTED) {
        ue_start(turn, TIMER_RELEASE_WAIT);
    }
}
