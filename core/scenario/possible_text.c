/* Free text may be anything, so a likely slip in it gets a warning and no refusal. */
#include <string.h>
#include <strings.h>

#include "core/scenario/inquiry.h"
#include "nas/base/position.h"
#include "nas/call/sdp.h"
#include "nas/call/urn.h"
#include "nas/codec/number_lists.h"

enum {
    SLIP_MAX = 2 /* letters */
};

/* The word that was probably meant, or NULL. */
static const char *near_miss(const char *typed, const char *const *words)
{
    struct nearest nearest = {.typed = typed};
    for (; *words; words++) {
        nearest_consider(&nearest, *words);
    }
    return nearest.distance > 0 && nearest.distance <= SLIP_MAX ? nearest.best : NULL;
}

static const char *meant_urn(const struct inquiry *inquiry, const char *typed)
{
    static const char *const services[] = {SOS_URN, TEST_URN, NULL};
    for (const char *const *service = services; *service; service++) {
        const size_t length = strlen(*service);
        if (strncasecmp(typed, *service, length) == 0 && typed[length] == '.') {
            const char *sub_service = typed + length + 1;
            return inquiry_knows_word(inquiry, sub_service)
                       ? NULL
                       : near_miss(sub_service, category_names);
        }
    }
    return near_miss(typed, services);
}

static const char *meant_codec(const struct inquiry *inquiry, const char *typed)
{
    const char *meant = NULL;
    char *rest = arena_text(inquiry->reader->arena, typed);
    if (strchr(typed, ',')) {
        return "amr-wb amr";
    }
    for (const char *word = NULL; !meant && (word = strsep(&rest, " "));) {
        meant = strcasecmp(word, "cs") == 0 ? NULL : near_miss(word, codec_names);
    }
    return meant;
}

static const char *meant_position(const struct inquiry *inquiry, const char *typed)
{
    char *text = arena_text(inquiry->reader->arena, typed);
    for (char *comma = text; (comma = strchr(comma, ','));) {
        *comma = ' ';
    }
    char *written = arena_take(inquiry->reader->arena, POSITION_TEXT_SIZE, 1);
    position_format(position_read(text), written);
    if (!written[0]) {
        return "48.858400 2.294500";
    }
    return strcmp(written, typed) == 0 ? NULL : written;
}

static const char *meant_service(const struct inquiry *inquiry, const char *typed)
{
    static const char *const words[] = {"emergency", "emergency-registration",
                                        "anonymous-emergencycall", NULL};
    (void)inquiry;
    return near_miss(typed, words);
}

static const struct free_text {
    const char *name;
    const char *(*meant)(const struct inquiry *inquiry, const char *typed);
} texts[] = {
    {"urn", meant_urn},           {"request_uri", meant_urn},
    {"contact", meant_urn},       {"codecs", meant_codec},
    {"action", meant_service},    {"alternative_service", meant_service},
    {"position", meant_position},
};

void warn_of_slips(const struct inquiry *inquiry)
{
    for (const struct free_text *text = texts; text < texts + COUNT_OF(texts); text++) {
        const struct condition *condition = inquiry_find(inquiry, text->name);
        const char *meant =
            condition && condition->text ? text->meant(inquiry, condition->text) : NULL;
        if (meant) {
            const struct node at = condition_node(condition);
            warn(inquiry->reader,
                 condition->bound.comparison == IS_UNEQUAL ? WARNING_UNTESTED : inquiry->lack, &at,
                 "this %s, '%.80s', looks like a slip; emsim writes such as '%s'", text->name,
                 condition->text, meant);
        }
    }
}
