#include "nas/location/lpp_describe.h"

#include <string.h>

const char *const lpp_names[] = {"LPP ACKNOWLEDGEMENT",
                                 "LPP REQUEST CAPABILITIES",
                                 "LPP PROVIDE CAPABILITIES",
                                 "LPP REQUEST ASSISTANCE DATA",
                                 "LPP PROVIDE ASSISTANCE DATA",
                                 "LPP REQUEST LOCATION INFORMATION",
                                 "LPP PROVIDE LOCATION INFORMATION",
                                 "LPP ABORT",
                                 "LPP ERROR",
                                 "LPP UNKNOWN",
                                 NULL};

const char *const lpp_words[] = {"acknowledgement",
                                 "request-capabilities",
                                 "provide-capabilities",
                                 "request-assistance-data",
                                 "provide-assistance-data",
                                 "request-location-information",
                                 "provide-location-information",
                                 "abort",
                                 "error",
                                 "unknown",
                                 NULL};

/* clang-format off */
const char *const lpp_cause_words[] = {
    "undefined",
    "method-not-supported", "method-failure", "periodic-not-available",
    "stop-periodic-reporting", "target-abort", "network-abort",
    "header-error", "body-error", "epdu-error", "incorrect-value",
    "other", NULL};
/* clang-format on */

enum {
    OTHER_CAUSE = COUNT_OF(lpp_cause_words) - 2
};

/* A body's causes from 1 are the `count` words after the one at `before`. */
static const struct {
    uint8_t before;
    uint8_t count;
} causes[LPP_BODY_COUNT] = {
    [LPP_PROVIDE_LOCATION] = {0, 3}, [LPP_ABORT] = {3, 3}, [LPP_ERROR] = {6, 4}};

static const char *cause_word(enum lpp_body body, unsigned cause)
{
    if (cause > causes[body].count) {
        return lpp_cause_words[OTHER_CAUSE];
    }
    return lpp_cause_words[cause ? causes[body].before + cause : 0];
}

bool lpp_set_cause(struct lpp_message *message, const char *word)
{
    const unsigned count = causes[message->body].count;
    for (unsigned cause = 0; count > 0 && cause <= count; cause++) {
        if (strcmp(word, cause_word(message->body, cause)) == 0) {
            message->has_cause = true;
            message->cause = cause;
            return true;
        }
    }
    return false;
}

const char *lpp_name(struct bytes octets)
{
    struct lpp_message message;
    lpp_read(octets, &message);
    return lpp_names[message.body];
}

const char *lpp_describe(struct bytes octets, struct fields *fields)
{
    static const char *const flaws[] = {
        [LPP_BAD_HEADER] = "the header of its LPP message is cut short",
        [LPP_BAD_BODY] = "the body of its LPP message is cut short, or of an unknown kind"};
    struct lpp_message message;
    const enum lpp_result result = lpp_read(octets, &message);
    fields_add_text(fields, "lpp", lpp_words[message.body]);
    if (message.has_transaction) {
        fields_add_number(fields, "lpp_transaction", message.transaction);
    }
    if (message.has_sequence) {
        fields_add_number(fields, "lpp_sequence", message.sequence);
    }
    if (message.acknowledges) {
        fields_add_number(fields, "lpp_acknowledged", message.acknowledged);
    }
    if (message.has_cause) {
        fields_add_text(fields, "lpp_cause", cause_word(message.body, message.cause));
    }
    if (message.position.known) {
        char text[POSITION_TEXT_SIZE];
        position_format(message.position, text);
        fields_add_text(fields, "position", text);
    }
    return flaws[result];
}
