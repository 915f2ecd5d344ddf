/* LPP in NAS transport (TS 24.301 5.6.4, TS 24.501 5.4.5). */
#include "nas/roles/lpp.h"

#include <stdio.h>
#include <string.h>

bool read_lpp(struct reading *in, struct bytes value)
{
    if (in->payload_type == lpp_container_type(in->system) && row_is_mandatory(in->row)) {
        in->content->mobility.kind = MESSAGE_LPP_TRANSPORT;
        in->content->mobility.lpp = value;
    }
    return true;
}

bool show_lpp(const struct item *item)
{
    if (nas_find_lpp(item->system, item->message).length > 0) {
        *item->flaw = lpp_describe(item->value, item->fields);
    }
    return true;
}

/* A single octet stands for any message while a scenario is checked. */
static bool is_sample(const struct editing *editing)
{
    return editing->length == 1;
}

static bool take(const struct editing *editing, struct lpp_message *message)
{
    const enum lpp_result result =
        lpp_read((struct bytes){editing->value, editing->length}, message);
    return is_sample(editing) || (result == LPP_SOUND && message->body != LPP_NO_BODY) ||
           wants(editing, "set in a sound LPP message that has a body");
}

/* What the reader passes over is lost. */
static bool give(struct editing *editing, const struct lpp_message *message)
{
    editing->length = is_sample(editing) ? 1 : lpp_write(message, editing->value);
    return true;
}

bool put_lpp_body(struct editing *editing)
{
    struct lpp_message message;
    for (enum lpp_body body = 0; body < LPP_UNKNOWN; body++) {
        if (strcmp(editing->change->text, lpp_words[body]) == 0) {
            const bool taken = take(editing, &message);
            message.has_cause &= message.body == body;
            message.body = body;
            return taken && give(editing, &message);
        }
        editing->hint->words[body] = body < LPP_ERROR ? lpp_words[body] : NULL;
    }
    return wants(editing, lpp_words[LPP_ERROR]);
}

bool put_lpp_transaction(struct editing *editing)
{
    struct lpp_message message;
    if (!editing->change->is_number || editing->change->number > UINT8_MAX) {
        return wants(editing, "a number from 0 to 255");
    }
    const bool taken = take(editing, &message);
    message.has_transaction = true;
    message.transaction = (uint8_t)editing->change->number;
    return taken && give(editing, &message);
}

/* A cause takes the place of a position. */
bool put_lpp_cause(struct editing *editing)
{
    struct lpp_message message;
    if (!take(editing, &message)) {
        return false;
    }
    bool set = lpp_set_cause(&message, editing->change->text);
    for (enum lpp_body body = 0; is_sample(editing) && body < LPP_UNKNOWN; body++) {
        set |= lpp_set_cause(&(struct lpp_message){body}, editing->change->text);
    }
    message.position.known = false;
    return set ? give(editing, &message)
               : wants(editing, "a cause of that LPP message, such as method-failure in location "
                                "information, target-abort in an abort or body-error in an error");
}

bool put_lpp_position(struct editing *editing)
{
    struct lpp_message message;
    struct position position = {.known = true};
    char latitude[POSITION_TEXT_SIZE];
    char longitude[POSITION_TEXT_SIZE];
    char rest = 0;
    if (sscanf(editing->change->text, "%31[^, ]%*[, ]%31s %c", latitude, longitude, &rest) != 2 ||
        !degrees_read(latitude, 90, &position.latitude) ||
        !degrees_read(longitude, 180, &position.longitude)) {
        return wants(editing, "a latitude and a longitude, such as [48.8584, 2.2945]");
    }
    if (!take(editing, &message)) {
        return false;
    }
    message.position = position;
    message.has_cause = false;
    return is_sample(editing) || message.body == LPP_PROVIDE_LOCATION
               ? give(editing, &message)
               : wants(editing, "set in LPP PROVIDE LOCATION INFORMATION");
}
