/* The findings as a table for people, and as JSON. */
#include <inttypes.h>

#include "core/base/json.h"
#include "core/behaviour/findings.h"
#include "nas/network/regulation.h"

static const struct {
    const char *title;
    bool always_listed;
} cases[CASE_COUNT] = {
    [CASE_SUBSCRIBER_SESSION] = {"Emergency session of a valid subscriber", true},
    [CASE_VALID_IMSI] = {"Emergency attach, valid IMSI", true},
    [CASE_BARRED_IMSI] = {"Emergency attach, barred subscriber"},
    [CASE_UNKNOWN_IMSI] = {"Emergency attach, unknown IMSI"},
    [CASE_WRONG_KEY] = {"Emergency attach, wrong key", true},
    [CASE_UNCHECKED_IMSI] = {"Emergency attach, IMSI not challenged"},
    [CASE_NO_USIM] = {"Emergency attach, no USIM", true},
    [CASE_ORDINARY_SESSION] = {"Ordinary session when emergency-attached", true},
    [CASE_SECOND_SESSION] = {"Second emergency session", true},
    [CASE_FALLBACK] = {"Emergency services fallback"},
};

static void add_title(struct text *text, const char *title)
{
    text_add_format(text, "  %-42s", title);
}

static void end_line(struct text *text, uint64_t count)
{
    if (count > 1) {
        text_add_format(text, " (%" PRIu64 " times)", count);
    }
    text_add_char(text, '\n');
}

static void add_case(const struct behaviour *behaviour, enum system system,
                     enum emergency_case which, struct text *text)
{
    const char *title = cases[which].title;
    for (size_t i = 0; i < behaviour->outcome_count; i++) {
        const struct case_outcome *outcome = &behaviour->outcomes[i];
        if (outcome->system == system && outcome->which == which) {
            add_title(text, title);
            text_add_printable(text, outcome->words);
            end_line(text, outcome->count);
            title = "";
        }
    }
    if (title[0] &&
        (cases[which].always_listed || (which == CASE_FALLBACK && system == SYSTEM_5GS))) {
        add_title(text, title);
        text_add(text, "not seen\n");
    }
}

static const char *yes_or_no(bool fact)
{
    return fact ? "yes" : "no";
}

static void add_list(struct text *text, const char *title, const char *list)
{
    add_title(text, title);
    text_add_printable(text, list ? list : "none");
    text_add_char(text, '\n');
}

static void add_offer(const struct offer *offer, struct text *text)
{
    add_title(text, "Support bits in an accept");
    text_add_format(text, "emergency %s, IMS voice %s", yes_or_no(offer->features.emergency),
                    yes_or_no(offer->features.ims_voice));
    if (offer->system == SYSTEM_5GS) {
        text_add_format(text, ", fallback %s", yes_or_no(offer->features.emergency_fallback));
    }
    end_line(text, offer->count);
    add_list(text, "  with emergency numbers", offer->numbers);
    if (offer->extended_numbers) {
        add_list(text, "  and extended emergency numbers", offer->extended_numbers);
    }
}

/* Returns how many it added. */
static unsigned add_regulations(const struct behaviour *behaviour, const char *quote,
                                struct text *text)
{
    unsigned count = 0;
    for (enum regulation regulation = 0; regulation < REGULATION_COUNT; regulation++) {
        if (!(behaviour->excluded & BIT(regulation))) {
            text_add_format(text, "%s%s%s%s", count++ ? ", " : "", quote,
                            regulation_names[regulation], quote);
        }
    }
    return count;
}

void behaviour_add_text(const struct behaviour *behaviour, struct text *text)
{
    static const char *const titles[SYSTEM_COUNT] = {"GPRS", "EPS", "5GS"};
    const size_t start = text->length;
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        if (!behaviour->systems[system]) {
            continue;
        }
        text_add_format(text, "How the %s core treats emergencies:\n", titles[system]);
        for (enum emergency_case which = 0; which < CASE_COUNT; which++) {
            add_case(behaviour, system, which, text);
        }
        for (size_t i = 0; i < behaviour->offer_count; i++) {
            if (behaviour->offers[i].system == system) {
                add_offer(&behaviour->offers[i], text);
            }
        }
    }
    if (text->length == start) {
        return;
    }
    text_add(text, "Regulations that fit: ");
    text_add(text, add_regulations(behaviour, "", text) ? "\n" : "none\n");
    text_add_format(text, "Departures from the standard:%s\n",
                    behaviour->departure_count ? "" : " none seen");
    for (size_t i = 0; i < behaviour->departure_count; i++) {
        const struct departure *departure = &behaviour->departures[i];
        text_add_format(text, "  %s: ", departure->rule);
        text_add_printable(text, departure->detail);
        text_add_format(text, " [%s]", departure->clause);
        end_line(text, departure->count);
    }
}

static void add_member(struct text *json, const char *name, const char *value)
{
    text_add_format(json, "\"%s\": ", name);
    json_add_string(json, value);
    text_add(json, ", ");
}

static void add_flag(struct text *json, const char *name, bool value)
{
    text_add_format(json, "\"%s\": %s, ", name, value ? "true" : "false");
}

static void end_object(struct text *json, uint64_t count)
{
    text_add_format(json, "\"count\": %" PRIu64 "}", count);
}

void behaviour_add_json(const struct behaviour *behaviour, struct text *json)
{
    static const char *const endings[] = {"accepted", "rejected", "unanswered"};
    text_add(json, "\"cases\": [");
    for (size_t i = 0; i < behaviour->outcome_count; i++) {
        const struct case_outcome *outcome = &behaviour->outcomes[i];
        text_add(json, i ? ", {" : "{");
        add_member(json, "system", system_names[outcome->system]);
        add_member(json, "case", case_names[outcome->which]);
        add_member(json, "result", endings[outcome->ending]);
        if (outcome->cause) {
            text_add_format(json, "\"cause\": %u, ", outcome->cause);
        }
        add_member(json, "detail", outcome->words);
        end_object(json, outcome->count);
    }
    text_add(json, "], \"offers\": [");
    for (size_t i = 0; i < behaviour->offer_count; i++) {
        const struct offer *offer = &behaviour->offers[i];
        text_add(json, i ? ", {" : "{");
        add_member(json, "system", system_names[offer->system]);
        add_flag(json, "emergency_support", offer->features.emergency);
        add_flag(json, "ims_voice", offer->features.ims_voice);
        add_flag(json, "emergency_fallback", offer->features.emergency_fallback);
        add_member(json, "emergency_numbers", offer->numbers);
        add_member(json, "extended_emergency_numbers", offer->extended_numbers);
        end_object(json, offer->count);
    }
    text_add(json, "], \"regulations\": [");
    add_regulations(behaviour, "\"", json);
    text_add(json, "], \"departures\": [");
    for (size_t i = 0; i < behaviour->departure_count; i++) {
        const struct departure *departure = &behaviour->departures[i];
        text_add(json, i ? ", {" : "{");
        add_member(json, "rule", departure->rule);
        add_member(json, "detail", departure->detail);
        add_member(json, "clause", departure->clause);
        end_object(json, departure->count);
    }
    text_add_char(json, ']');
}
