#include "core/live/line.h"

#include <string.h>
#include <strings.h>

#include "core/live/line_values.h"
#include "core/scenario/scenario.h"

#define BLANKS " \t"

enum {
    QUOTED_MAX = 40,
    REASON_MAX = 1000,
    UP = BIT(UPLINK),
    DOWN = BIT(DOWNLINK)
};

static const char *const emer_words[] = {"absent", "N", "Y", NULL};
static const char *const call_words[] = {"setup",
                                         "emergency-setup",
                                         "connect",
                                         "disconnect",
                                         "release-complete",
                                         "alerting",
                                         "service-reject",
                                         "authentication-request",
                                         "authentication-response",
                                         "authentication-failure",
                                         "tunnel-request",
                                         "tunnel-challenge",
                                         "tunnel-response",
                                         "tunnel-synch-failure",
                                         "tunnel-mac-failure",
                                         "tunnel-accept",
                                         "tunnel-reject",
                                         "tunnel-delete",
                                         NULL};
_Static_assert(COUNT_OF(call_words) == PSAP_SETUP + 1, "a word for each event that reaches the UE");

/* clang-format off */
#define AT(member) offsetof(struct notice, member), sizeof((struct notice *)0)->member
#define IN_CELL {"cell", AT(cell), FORM_NUMBER, OPTIONAL, 1, CELLS_MAX}
#define WLAN    {"wlan", AT(wlan), FORM_FLAG}
#define STATUS  {"status", AT(radio.bearers), FORM_NUMBER, OPTIONAL, 0, UINT16_MAX}
#define SUPL    IN_CELL, {"session", AT(supl.session), FORM_NUMBER, REQUIRED, 0, UINT32_MAX}
#define RADIO   IN_CELL, \
                {"connection", AT(radio.connection), FORM_NUMBER, OPTIONAL, 0, INT32_MAX}, \
                {"emergency",  AT(radio.emergency),  FORM_FLAG}, \
                {"in-call",    AT(radio.in_call),    FORM_FLAG}, \
                {"s-tmsi",     AT(radio.s_tmsi),     FORM_NUMBER, OPTIONAL, 0, UINT32_MAX}

/* A first key whose name is in upper case stands for the bare value after the verb. */
static const struct line_key no_keys[] = {{NULL}};
static const struct line_key hello_keys[] = {
    {"VERSION", AT(hello.version), FORM_NUMBER, REQUIRED, LINE_VERSION, LINE_VERSION},
    {"ue",      AT(hello.ue),      FORM_NUMBER, OPTIONAL, 1, LIVE_UES_MAX},
    {"system",  AT(hello.system),  FORM_TEXT},
    {"speed",   AT(hello.speed),   FORM_NUMBER, OPTIONAL, 1, LIVE_SPEED_MAX},
    {"steps",   AT(hello.steps),   FORM_KEY},
    {"params",  AT(hello.params),  FORM_KEY},
    {"shared",  AT(hello.shared),  FORM_FLAG},
    {"s-tmsi",  AT(hello.s_tmsi),  FORM_FLAG},
    {NULL}};
static const struct line_key cell_keys[] = {
    {"CELL",      AT(cell),                        FORM_NUMBER, REQUIRED, 1, CELLS_MAX},
    {"system",    AT(broadcast.system),            FORM_WORD,   REQUIRED, .words = system_names},
    {"plmn",      AT(broadcast.area.plmn),         FORM_PLMN,   REQUIRED},
    {"area",      AT(broadcast.area.code),         FORM_NUMBER, REQUIRED, 0, 0xffffff},
    {"rac",       AT(broadcast.area.routing_code), FORM_NUMBER, OPTIONAL, 0, UINT8_MAX},
    {"id",        AT(broadcast.id),                FORM_NUMBER, USUAL,    0, UINT32_MAX},
    {"emergency", AT(broadcast.emergency_support), FORM_FLAG,   USUAL},
    {"barred",    AT(broadcast.access_barred),     FORM_FLAG,   USUAL},
    {"cs",        AT(broadcast.cs),                FORM_FLAG,   USUAL},
    {NULL}};
static const struct line_key enter_keys[] = {
    {"CELL", AT(cell), FORM_NUMBER, REQUIRED, 0, CELLS_MAX}, {NULL}};
static const struct line_key step_keys[] = {
    {"COUNT", AT(step), FORM_NUMBER, REQUIRED, 0, SCENARIO_STEPS_MAX}, {NULL}};
static const struct line_key nas_keys[] = {
    {"HEX",    AT(octets),     FORM_OCTETS, REQUIRED, .most = NAS_MESSAGE_MAX},
    RADIO,
    {"emer",   AT(radio.emer), FORM_WORD, .words = emer_words},
    {"forged", AT(forged),     FORM_FLAG},
    {NULL}};
static const struct line_key sip_keys[] = {
    {"HEX", AT(octets), FORM_OCTETS, REQUIRED, .most = NAS_MESSAGE_MAX}, IN_CELL, WLAN, {NULL}};
static const struct line_key supl_keys[] = {SUPL, {NULL}};
static const struct line_key supl_pos_keys[] = {
    {"HEX", AT(octets), FORM_OCTETS, REQUIRED, .most = NAS_MESSAGE_MAX}, SUPL, {NULL}};
static const struct line_key supl_end_keys[] = {
    SUPL, {"failure", AT(supl.failure), FORM_WORD, .words = location_failure_names}, {NULL}};
static const struct line_key radio_keys[] = {RADIO, {NULL}};
static const struct line_key bearer_keys[] = {STATUS, RADIO, {NULL}};
static const struct line_key redirection_keys[] = {
    {"to", AT(target), FORM_NUMBER, OPTIONAL, 1, CELLS_MAX}, RADIO, {NULL}};
static const struct line_key handover_keys[] = {
    {"to", AT(target), FORM_NUMBER, REQUIRED, 1, CELLS_MAX}, STATUS, RADIO, {NULL}};
static const struct line_key call_keys[] = {
    {"EVENT",      AT(call.type),       FORM_WORD,   REQUIRED, .words = call_words},
    IN_CELL, WLAN,
    {"dialog",     AT(call.dialog),     FORM_NUMBER, .most = UINT32_MAX},
    {"number",     AT(call.number),     FORM_TEXT},
    {"categories", AT(call.categories), FORM_NUMBER, .most = UINT8_MAX},
    {"cause",      AT(call.cause),      FORM_NUMBER, .most = UINT8_MAX},
    {"psap",       AT(call.psap),       FORM_TEXT},
    {"emergency",  AT(call.emergency),  FORM_FLAG},
    {"imsi",       AT(call.imsi.text),  FORM_TEXT},
    {"plmn",       AT(call.plmn),       FORM_PLMN},
    {"rand",       AT(call.rand),       FORM_KEY},
    {"autn",       AT(call.autn),       FORM_KEY},
    {"auts",       AT(call.auts),       FORM_KEY},
    {"res",        AT(call.res),        FORM_KEY},
    {"address",    AT(call.address),    FORM_ADDRESS},
    {"pcscf",      AT(call.pcscf),      FORM_ADDRESS},
    {NULL}};

static const struct verb {
    const char *word;
    uint32_t directions;
    const struct line_key *keys;
    enum notice_kind kind;
    enum signal_kind signal;
} verbs[] = {
    {"hello",       UP | DOWN, hello_keys,       NOTICE_HELLO},
    {"cell",        DOWN,      cell_keys,        NOTICE_CELL},
    {"enter",       DOWN,      enter_keys,       NOTICE_ENTER},
    {"nas",         UP | DOWN, nas_keys,         NOTICE_SIGNAL, SIGNAL_NAS},
    {"release",     UP,        radio_keys,       NOTICE_SIGNAL, SIGNAL_CONNECTION_LOST},
    {"release",     DOWN,      redirection_keys, NOTICE_SIGNAL, SIGNAL_CONNECTION_RELEASE},
    {"sip",         UP | DOWN, sip_keys,         NOTICE_SIGNAL, SIGNAL_SIP},
    {"call",        UP | DOWN, call_keys,        NOTICE_SIGNAL, SIGNAL_CALL},
    {"bearers",     DOWN,      bearer_keys,      NOTICE_SIGNAL, SIGNAL_BEARERS_READY},
    {"paging",      DOWN,      radio_keys,       NOTICE_SIGNAL, SIGNAL_PAGING},
    {"user-plane",  UP,        radio_keys,       NOTICE_SIGNAL, SIGNAL_USER_PLANE},
    {"handover",    UP,        handover_keys,    NOTICE_SIGNAL, SIGNAL_HANDOVER_REQUIRED},
    {"handover",    DOWN,      handover_keys,    NOTICE_SIGNAL, SIGNAL_HANDOVER_COMMAND},
    {"handed-over", UP,        radio_keys,       NOTICE_SIGNAL, SIGNAL_HANDOVER_NOTIFY},
    {"supl-init",   DOWN,      supl_keys,        NOTICE_SIGNAL, SIGNAL_SUPL_INIT},
    {"supl-pos-init", UP,      supl_keys,        NOTICE_SIGNAL, SIGNAL_SUPL_POS_INIT},
    {"supl-pos",    UP | DOWN, supl_pos_keys,    NOTICE_SIGNAL, SIGNAL_SUPL_POS},
    {"supl-end",    UP | DOWN, supl_end_keys,    NOTICE_SIGNAL, SIGNAL_SUPL_END},
    {"step",        UP | DOWN, step_keys,        NOTICE_STEP},
    {"ping",        UP | DOWN, no_keys,          NOTICE_PING},
    {"pong",        UP | DOWN, no_keys,          NOTICE_PONG},
    {"bye",         UP | DOWN, no_keys,          NOTICE_BYE},
    {"fail",        UP | DOWN, no_keys,          NOTICE_FAIL},
};
/* clang-format on */

static bool is_bare(const struct line_key *key)
{
    return key->name && key->name[0] <= 'Z';
}

static void add_quoted(struct text *complaint, const char *word)
{
    char start[QUOTED_MAX + 1] = {0};
    memcpy(start, word, strnlen(word, QUOTED_MAX));
    text_add_char(complaint, '\'');
    text_add_printable(complaint, start);
    text_add(complaint, strlen(word) > QUOTED_MAX ? "...'" : "'");
}

static const struct verb *find_verb(const char *word, enum direction direction,
                                    struct text *complaint)
{
    for (const struct verb *verb = verbs; verb < verbs + COUNT_OF(verbs); verb++) {
        if (verb->directions & BIT(direction) && strcasecmp(word, verb->word) == 0) {
            return verb;
        }
    }
    add_quoted(complaint, word);
    text_add_format(complaint, " is not a line that %s sends; those are",
                    direction == UPLINK ? "a UE" : "a network");
    for (const struct verb *verb = verbs; verb < verbs + COUNT_OF(verbs); verb++) {
        if (verb->directions & BIT(direction)) {
            text_add_format(complaint, "%s %s", verb == verbs ? "" : ",", verb->word);
        }
    }
    return NULL;
}

/* Cuts `*word` down to the value. */
static const struct line_key *find_key(const struct verb *verb, char **word, uint32_t given)
{
    char *sign = strchr(*word, '=');
    if (!sign) {
        return is_bare(verb->keys) && !given ? verb->keys : NULL;
    }
    const size_t length = (size_t)(sign - *word);
    for (const struct line_key *key = verb->keys + is_bare(verb->keys); key->name; key++) {
        if (strlen(key->name) == length && strncasecmp(*word, key->name, length) == 0 &&
            !(given & BIT(key - verb->keys))) {
            *word = sign + 1;
            return key;
        }
    }
    return NULL;
}

static void add_wanted(struct text *complaint, const struct verb *verb, const struct line_key *key)
{
    text_add_format(complaint, "%s needs %s%s as ", verb->word, key->name, is_bare(key) ? "" : "=");
    line_value_explain(key, complaint);
}

static bool read_values(const struct verb *verb, char *rest, struct notice *notice,
                        struct text *complaint)
{
    uint32_t given = 0;
    char *position = NULL;
    for (char *word = strtok_r(rest, BLANKS, &position); word;
         word = strtok_r(NULL, BLANKS, &position)) {
        const struct line_key *key = find_key(verb, &word, given);
        if (!key) {
            add_quoted(complaint, word);
            text_add_format(complaint, " is repeated, or has no place after %s", verb->word);
            return false;
        }
        if (!line_value_read(key, word, notice)) {
            add_wanted(complaint, verb, key);
            text_add(complaint, ", not ");
            add_quoted(complaint, word);
            return false;
        }
        given |= BIT(key - verb->keys);
    }
    for (const struct line_key *key = verb->keys; key->name; key++) {
        if (key->presence == REQUIRED && !(given & BIT(key - verb->keys))) {
            add_wanted(complaint, verb, key);
            return false;
        }
    }
    return true;
}

enum line_result line_read(char *line, size_t length, enum direction direction,
                           struct notice *notice, struct text *complaint)
{
    if (memchr(line, '\0', length)) {
        text_add(complaint, "it has a NUL octet, and the link is text");
        return LINE_BAD;
    }
    line[length > 0 && line[length - 1] == '\r' ? length - 1 : length] = '\0';
    char *word = line + strspn(line, BLANKS);
    if (!*word || *word == '#') {
        return LINE_BLANK;
    }
    char *rest = word + strcspn(word, BLANKS);
    if (*rest) {
        *rest++ = '\0';
    }
    const struct verb *verb = find_verb(word, direction, complaint);
    if (!verb) {
        return LINE_BAD;
    }
    memset(notice, 0, sizeof *notice);
    notice->kind = verb->kind;
    notice->signal = verb->signal;
    if (verb->kind == NOTICE_FAIL) {
        rest[strnlen(rest, REASON_MAX)] = '\0';
        notice->reason = rest;
        return LINE_NOTICE;
    }
    return read_values(verb, rest, notice, complaint) ? LINE_NOTICE : LINE_BAD;
}

static void write_values(const struct verb *verb, const struct notice *notice, struct text *line)
{
    for (const struct line_key *key = verb->keys; key->name; key++) {
        if (key->presence != OPTIONAL || !line_value_is_zero(key, notice)) {
            text_add_char(line, ' ');
            if (!is_bare(key)) {
                text_add_format(line, "%s=", key->name);
            }
            line_value_write(key, notice, line);
        }
    }
}

void line_write(const struct notice *notice, enum direction direction, struct text *line)
{
    for (const struct verb *verb = verbs; verb < verbs + COUNT_OF(verbs); verb++) {
        if (verb->kind != notice->kind || verb->signal != notice->signal ||
            !(verb->directions & BIT(direction))) {
            continue;
        }
        text_add(line, verb->word);
        struct notice versioned = *notice;
        versioned.hello.version = LINE_VERSION;
        write_values(verb, &versioned, line);
        if (notice->kind == NOTICE_FAIL) {
            char reason[REASON_MAX + 1] = {0};
            memcpy(reason, notice->reason, strnlen(notice->reason, REASON_MAX));
            text_add_char(line, ' ');
            text_add_printable(line, reason);
        }
        text_add_char(line, '\n');
    }
}
