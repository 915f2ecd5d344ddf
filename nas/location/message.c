#include "nas/location/message.h"

#include <string.h>

#include "nas/location/lpp_describe.h"
#include "nas/system/message.h"

const char *const position_source_names[] = {"pidf-lo", "control-plane", "user-plane", NULL};
const char *const location_failure_names[] = {
    "none",      "no-answer", "no-position",   "no-method",    "error", "aborted",
    "malformed", "refused",   "not-connected", "no-transport", NULL};

struct bytes location_lpp_of(const struct signal *signal)
{
    const size_t head = sizeof(struct location_message);
    return (struct bytes){signal->payload.data + head, signal->payload.length - head};
}

struct bytes location_payload(const struct location_message *message, struct bytes lpp,
                              uint8_t *room)
{
    memcpy(room, message, sizeof *message);
    if (lpp.length > 0) {
        memcpy(room + sizeof *message, lpp.data, lpp.length);
    }
    return (struct bytes){room, sizeof *message + lpp.length};
}

void location_send(struct location_path path, enum signal_kind kind,
                   const struct location_message *message, struct bytes lpp, struct outbox *out)
{
    alignas(struct location_message) uint8_t room[sizeof *message + NAS_MESSAGE_MAX];
    outbox_send(out, &(struct signal){.kind = kind,
                                      .from = {path.from, path.cell},
                                      .to = {path.to, path.cell},
                                      .payload = location_payload(message, lpp, room)});
}

void location_describe(const struct signal *signal, struct fields *fields)
{
    const struct location_message *message = location_message_of(signal);
    const struct bytes lpp = location_lpp_of(signal);
    char text[POSITION_TEXT_SIZE];
    fields_add_number(fields, "correlation", message->session);
    if (message->address) {
        ipv4_format(message->address, text);
        fields_add_text(fields, "address", text);
    }
    if (message->position.known) {
        position_format(message->position, text);
        fields_add_text(fields, "position", text);
    }
    if (message->source) {
        fields_add_text(fields, "position_source", position_source_names[message->source - 1]);
    }
    if (message->failure) {
        fields_add_text(fields, "failure", location_failure_names[message->failure]);
    }
    if (lpp.length > 0) {
        fields_add_text(fields, "warning", lpp_describe(lpp, fields));
        fields_add_hex(fields, "lpp_octets", lpp);
    }
}

void location_record(struct position position, enum position_source source, struct outbox *out)
{
    if (position.known && outbox_wants(out, RECORD_CALL)) {
        char text[POSITION_TEXT_SIZE];
        position_format(position, text);
        const struct call_record news = {.part = CALL_POSITION,
                                         .position = outbox_format(out, "%s", text),
                                         .position_source = position_source_names[source - 1]};
        outbox_record(out, &(struct record){.kind = RECORD_CALL, .call = news});
    }
}
