#include "nas/call/recognition.h"

#include <string.h>

#include "nas/call/urn.h"

static const struct number_table always = {2, {{"112"}, {"911"}}};
static const struct number_table without_usim = {
    6, {{"000"}, {"08"}, {"110"}, {"999"}, {"118"}, {"119"}}};

struct match {
    bool found;
    uint8_t categories;
};

/* A number's entries in the extended list; a URN is empty if there is no such entry. */
struct extended_match {
    char country_urn[URN_SIZE];
    char other_urn[URN_SIZE];
};

/* A number that is listed twice has the categories of both entries. */
static struct match find_configured(const struct number_table *table, const char *number)
{
    struct match match = {false};
    for (size_t i = 0; i < table->count; i++) {
        if (strcmp(table->items[i].digits, number) == 0) {
            match = (struct match){true, match.categories | table->items[i].categories};
        }
    }
    return match;
}

static struct match find_plain(struct bytes entries, const char *number)
{
    struct match match = {false};
    struct listed_number entry;
    while (number[0] && number_list_next(LIST_PLAIN, &entries, &entry)) {
        if (strcmp(entry.digits, number) == 0) {
            match = (struct match){true, match.categories | entry.categories};
        }
    }
    return match;
}

static struct extended_match find_extended(struct bytes entries, const char *number)
{
    struct extended_match match = {"", ""};
    struct listed_number entry;
    while (number[0] && number_list_next(LIST_EXTENDED, &entries, &entry)) {
        const bool country =
            strncmp(entry.sub_service, COUNTRY_SPECIFIC, strlen(COUNTRY_SPECIFIC)) == 0;
        char *urn = country ? match.country_urn : match.other_urn;
        if (!urn[0] && strcmp(entry.digits, number) == 0) {
            urn_of_sub_service(entry.sub_service, urn);
        }
    }
    return match;
}

static bool several(uint8_t categories)
{
    return (categories & (categories - 1)) != 0;
}

/* An equivalent home PLMN counts as visited. */
static bool at_home(const struct number_sources *sources, struct outbox *out)
{
    const bool home = sources->has_usim && plmn_equal(sources->home, sources->serving);
    char own[PLMN_TEXT_SIZE];
    char serving[PLMN_TEXT_SIZE];
    plmn_format(sources->home, own);
    plmn_format(sources->serving, serving);
    outbox_decide(out, "home network", home ? "home" : "visited",
                  sources->has_usim
                      ? outbox_format(out, "the IMSI is of %s and the cell of %s", own, serving)
                      : "there is no IMSI",
                  IMS_CLAUSE(sources->system, ".1"));
    return home;
}

/* Returns the reason. */
static const char *urn_from_categories(struct recognition *result, uint8_t configured,
                                       uint8_t downloaded, const struct number_sources *sources,
                                       struct outbox *out)
{
    const struct call_settings *settings = sources->settings;
    if (configured && downloaded && configured != downloaded) {
        outbox_decide(out, "category clash", category_clash_names[settings->category_clash],
                      "the handset and the network give different categories; set by "
                      "ue.category_clash",
                      IMS_CLAUSE(sources->system, ".1A"));
        configured = settings->category_clash == CLASH_USIM_WINS ? configured : 0;
        downloaded = settings->category_clash == CLASH_NETWORK_WINS ? downloaded : 0;
    }
    result->categories = downloaded ? downloaded : configured;
    if (!downloaded && several(configured) && !at_home(sources, out)) {
        urn_of_sub_service("", result->urn);
        return "several categories are configured, and the network is a visited one";
    }
    urn_of_categories(result->categories, settings->category_choice, result->urn);
    if (several(result->categories)) {
        return downloaded ? "one of the network's categories, by ue.category_choice"
                          : "one of the configured categories, by ue.category_choice";
    }
    if (downloaded) {
        return "the category in the network's list";
    }
    return configured ? "the configured category" : "no category applies";
}

static const char *urn_from_extended(struct recognition *result, const struct extended_match *match,
                                     const struct number_sources *sources, struct outbox *out)
{
    bool country = match->country_urn[0];
    if (country && match->other_urn[0]) {
        const enum extended_clash choice = sources->settings->extended_clash;
        outbox_decide(out, "extended list clash", extended_clash_names[choice],
                      "the number has a country-specific entry and another; set by "
                      "ue.extended_clash",
                      IMS_CLAUSE(sources->system, ".1B"));
        country = choice == CLASH_COUNTRY_WINS;
    }
    memcpy(result->urn, country ? match->country_urn : match->other_urn, URN_SIZE);
    if (country) {
        return "the country-specific entry in the extended list";
    }
    return strcmp(result->urn, SOS_URN) == 0 ? "the extended list gives no sub-service"
                                             : "the sub-service in the extended list";
}

static void decide_emergency(bool emergency, const char *reason, const char *clause,
                             struct outbox *out)
{
    outbox_decide(out, "emergency call", emergency ? "yes" : "no", reason, clause);
}

static void decide_urn(const struct recognition *result, const char *reason, const char *clause,
                       struct outbox *out)
{
    outbox_decide(out, "service URN", outbox_format(out, "%s", result->urn), reason, clause);
}

/* Sets `categories` to what the USIM gives the number, or else the handset. */
static bool find_in_handset(const char *number, const struct number_sources *sources,
                            uint8_t *categories, struct outbox *out)
{
    const struct {
        bool applies;
        const struct number_table *table;
        const char *reason;
        const char *clause;
    } places[] = {
        {sources->has_usim, &sources->settings->usim_numbers, "the number is on the USIM",
         "TS 22.101 10.1.1 b"},
        {true, &sources->settings->handset_numbers, "the number is set in the handset",
         "TS 22.101 10.1"},
        {true, &always, "112 and 911 always are", "TS 22.101 10.1.1 a"},
        {!sources->has_usim, &without_usim, "the number is one when there is no USIM",
         "TS 22.101 10.1.1 c"},
    };
    for (size_t i = 0; i < COUNT_OF(places); i++) {
        const struct match match = find_configured(places[i].table, number);
        if (places[i].applies && match.found) {
            *categories = match.categories;
            decide_emergency(true, places[i].reason, places[i].clause, out);
            return true;
        }
    }
    return false;
}

static struct recognition recognise_number(const char *number, const struct number_sources *sources,
                                           struct outbox *out)
{
    const char *downloadable = sources->has_usim ? number : "";
    const struct match plain = find_plain(sources->plain, downloadable);
    const struct extended_match extended = find_extended(sources->extended, downloadable);
    bool use_extended = extended.country_urn[0] || extended.other_urn[0];
    uint8_t configured = 0;
    const bool in_handset = find_in_handset(number, sources, &configured, out);
    struct recognition result = {.emergency = in_handset || plain.found || use_extended,
                                 .emergency_in_cs = in_handset || plain.found};
    if (!result.emergency) {
        decide_emergency(false, "it is in no list that applies here", "TS 22.101 10.1.1", out);
        return result;
    }
    if (!in_handset) {
        decide_emergency(true,
                         plain.found ? "the number is in the downloaded list"
                                     : "the number is in the downloaded extended list",
                         "TS 22.101 10.1.1 d", out);
    }
    if (use_extended && result.emergency_in_cs) {
        const enum list_clash choice = sources->settings->list_clash;
        outbox_decide(out, "list clash", list_clash_names[choice],
                      "the number is in the extended list and in another; set by ue.list_clash",
                      IMS_CLAUSE(sources->system, ".1"));
        use_extended = choice == CLASH_EXTENDED_WINS;
    }
    if (use_extended) {
        result.categories = plain.categories ? plain.categories : configured;
        decide_urn(&result, urn_from_extended(&result, &extended, sources, out),
                   IMS_CLAUSE(sources->system, ".1B"), out);
    } else {
        decide_urn(&result,
                   urn_from_categories(&result, configured, plain.categories, sources, out),
                   IMS_CLAUSE(sources->system, ".1A"), out);
    }
    return result;
}

struct recognition recognise_dialled(const char *dialled, const struct number_sources *sources,
                                     struct outbox *out)
{
    const struct dial_string dial = dial_string_read(dialled);
    struct recognition result = {.emergency = true, .emergency_in_cs = true, .urn = SOS_URN};
    if (dial.form == DIAL_SERVICE_URN) {
        result.test = !urn_read(dialled, result.urn) && urn_read_test(dialled, result.urn);
        result.categories = urn_category(result.urn);
        decide_emergency(true, "an emergency service URN was dialled", "TS 24.229 5.1.6.1", out);
        decide_urn(&result, "as dialled", "TS 24.229 5.1.6.1", out);
    } else if (dial.form == DIAL_GLOBAL_SIP_URI && rule_sets[sources->rules].global_sip_uri) {
        decide_emergency(true, "the global emergency SIP URI", "TS 22.101 10.1.1 a", out);
        decide_urn(&result, "no category applies", IMS_CLAUSE(sources->system, ".1A"), out);
    } else {
        result = recognise_number(dial.number, sources, out);
    }
    return result;
}

struct recognition recognise_button(uint8_t categories, const struct number_sources *sources,
                                    struct outbox *out)
{
    struct recognition result = {true, true, categories};
    urn_of_categories(categories, sources->settings->category_choice, result.urn);
    decide_emergency(true, "the emergency button", "TS 22.101 10.1", out);
    decide_urn(&result, categories ? "the user's choice of service" : "the user chose no service",
               IMS_CLAUSE(sources->system, ".1A"), out);
    return result;
}

bool recognise_in_network(const char *number, const struct network_settings *network,
                          const struct call_network_settings *calls, char urn[URN_SIZE])
{
    const struct extended_match extended = find_extended(
        number_list_entries(LIST_EXTENDED, network->extended_emergency_numbers), number);
    if (extended.country_urn[0] || extended.other_urn[0]) {
        memcpy(urn, extended.country_urn[0] ? extended.country_urn : extended.other_urn, URN_SIZE);
        return true;
    }
    const struct match matches[] = {find_configured(&calls->unlisted_numbers, number),
                                    find_plain(network->emergency_numbers, number),
                                    find_configured(&always, number)};
    for (size_t i = 0; i < COUNT_OF(matches); i++) {
        if (matches[i].found) {
            urn_of_categories(matches[i].categories, CHOOSE_FIRST_CATEGORY, urn);
            return true;
        }
    }
    return false;
}
