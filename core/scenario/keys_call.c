/* The keys of the call layer: emergency numbers, answering points, IMS and WLAN. */
#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/scenario/values.h"
#include "nas/call/urn.h"

enum {
    /* Leaves room in the largest NAS message for the rest of an accept. */
    EXTENDED_LIST_MAX = NAS_MESSAGE_MAX - 512,
    ECC_RECORD_MAX = 255
};

static bool read_digits(struct reader *reader, const struct key *key, const struct node *number,
                        size_t most, char *digits)
{
    const size_t length = strlen(number->text);
    if (length == 0 || length > most || strspn(number->text, "0123456789*#") < length) {
        return refuse(reader, number,
                      "'%s' is no number for %s; write 1 to %zu digits, as in \"112\"",
                      number->text, key->name, most);
    }
    memcpy(digits, number->text, length + 1);
    return true;
}

static bool read_categories(struct reader *reader, const struct node *value, uint8_t *categories)
{
    uint32_t set = 0;
    const bool read = (value->shape == SHAPE_SCALAR && !value->text[0]) ||
                      read_choice_set(reader, "category", value, category_names, &set);
    *categories = (uint8_t)set;
    return read;
}

/* A mapping from numbers, or a list of numbers that have nothing to them. */
static bool read_entries(struct reader *reader, const struct key *key, const struct node *value)
{
    return value->shape == SHAPE_LIST || value_is_none(value) || read_map(reader, key->name, value);
}

static struct member entry_at(struct reader *reader, const struct node *value, size_t index)
{
    const struct member entry = value->members[index];
    return entry.key
               ? entry
               : (struct member){entry.value, tree_scalar(reader->arena, entry.value->origin, "")};
}

static bool add_number(struct reader *reader, const struct key *key, const struct node *where,
                       const struct listed_number *number, struct number_table *table)
{
    if (table->count == NUMBER_TABLE_MAX) {
        return refuse(reader, where, "%s is too long; it holds at most %d numbers", key->name,
                      NUMBER_TABLE_MAX);
    }
    struct configured_number *item = &table->items[table->count++];
    snprintf(item->digits, sizeof item->digits, "%s", number->digits);
    item->categories = number->categories;
    return true;
}

static bool read_number_table(struct reader *reader, const struct key *key,
                              const struct node *value, void *place)
{
    memset(place, 0, sizeof(struct number_table));
    bool read = read_entries(reader, key, value);
    for (size_t i = 0; read && i < value->count; i++) {
        const struct member entry = entry_at(reader, value, i);
        struct listed_number number;
        read = read_digits(reader, key, entry.key, key->most, number.digits) &&
               read_categories(reader, entry.value, &number.categories) &&
               add_number(reader, key, entry.key, &number, place);
    }
    return read;
}

static bool read_ecc_records(struct reader *reader, const struct key *key, const struct node *value,
                             void *place)
{
    memset(place, 0, sizeof(struct number_table));
    for (size_t i = 0; i < value_count(value); i++) {
        const struct node *item = value_item(value, i);
        const size_t digits = strlen(item->text);
        uint8_t record[ECC_RECORD_MAX];
        struct listed_number number;
        if (digits % 2 || digits < 8 || digits > 2 * sizeof record ||
            !hex_decode(item->text, digits / 2, record)) {
            return refuse(reader, item,
                          "a record of EF_ECC is 4 to 255 octets in hex, as in \"11f2ff01\"");
        }
        if (ecc_record_read((struct bytes){record, digits / 2}, &number) &&
            !add_number(reader, key, item, &number, place)) {
            return false;
        }
    }
    return true;
}

static struct bytes keep(struct reader *reader, const uint8_t *octets, size_t length)
{
    return length > 0 ? (struct bytes){arena_copy(reader->arena, octets, length), length}
                      : (struct bytes){0};
}

static bool read_plain_list(struct reader *reader, const struct key *key, const struct node *value,
                            void *place)
{
    uint8_t octets[NUMBER_LIST_MAX];
    size_t used = 0;
    if (!read_entries(reader, key, value)) {
        return false;
    }
    for (size_t i = 0; i < value->count; i++) {
        const struct member entry = entry_at(reader, value, i);
        struct listed_number number = {""};
        if (!read_digits(reader, key, entry.key, 2 * (NUMBER_LIST_MAX - 2), number.digits) ||
            !read_categories(reader, entry.value, &number.categories)) {
            return false;
        }
        if (number.categories >= BIT(CATEGORY_FIRST_SPARE)) {
            return refuse(reader, entry.value,
                          "the Emergency Number List has no bit for a spare category; put the "
                          "number on the USIM or in the handset");
        }
        const size_t length =
            number_list_write(LIST_PLAIN, &number, octets + used, sizeof octets - used);
        if (length == 0) {
            return refuse(reader, entry.key,
                          "%s is too long for the Emergency Number List IE, which holds %d octets: "
                          "2 for each number and 1 for every two digits; keep the first %zu",
                          key->name, NUMBER_LIST_MAX, i);
        }
        used += length;
    }
    *(struct bytes *)place = keep(reader, octets, used);
    return true;
}

static bool read_sub_service(struct reader *reader, const struct node *value, bool country,
                             struct listed_number *number)
{
    const char *text = tree_is_null(value) ? "" : value->text;
    char urn[URN_SIZE];
    if (!tree_is_null(value) &&
        !read_scalar(reader, country ? "a country" : "a sub-service", value)) {
        return false;
    }
    if (country &&
        (strlen(text) != 2 || !isalpha((uint8_t)text[0]) || !isalpha((uint8_t)text[1]))) {
        return refuse(reader, value, "'%s' is no country; write two letters, as in 'xy'", text);
    }
    snprintf(number->sub_service, sizeof number->sub_service, "%s%s%s%s",
             country ? COUNTRY_SPECIFIC : "", text, country ? "." : "",
             country ? number->digits : "");
    return urn_of_sub_service(number->sub_service, urn) ||
           refuse(reader, value,
                  "'%s' is no sub-service; write at most %zu letters, digits, hyphens and dots, as "
                  "in 'gas' or 'police.municipal'",
                  number->sub_service, URN_SIZE - 1 - sizeof SOS_URN);
}

/* The flags and the entries of both keys make one IE. */
static void join_extended_list(struct reader *reader, struct site *site)
{
    const struct bytes parts[] = {site->calls.sub_service_entries, site->calls.country_entries};
    uint8_t octets[EXTENDED_LIST_MAX];
    size_t used = 1;
    octets[0] = site->calls.extended_plmn_only ? EXTENDED_LIST_PLMN_ONLY : 0;
    for (size_t i = 0; i < COUNT_OF(parts); i++) {
        if (parts[i].length > 0) {
            memcpy(octets + used, parts[i].data, parts[i].length);
            used += parts[i].length;
        }
    }
    site->cell.network.extended_emergency_numbers = keep(reader, octets, used > 1 ? used : 0);
}

static bool read_extended_entries(struct reader *reader, const struct key *key,
                                  const struct node *value, struct site *site, bool country)
{
    struct call_network_settings *calls = &site->calls;
    const struct bytes other = country ? calls->sub_service_entries : calls->country_entries;
    uint8_t octets[EXTENDED_LIST_MAX];
    size_t used = 0;
    if (!read_entries(reader, key, value)) {
        return false;
    }
    for (size_t i = 0; i < value->count; i++) {
        const struct member entry = entry_at(reader, value, i);
        struct listed_number number;
        if (!read_digits(reader, key, entry.key, DIALLED_SIZE - 1, number.digits) ||
            !read_sub_service(reader, entry.value, country, &number)) {
            return false;
        }
        const size_t length = number_list_write(LIST_EXTENDED, &number, octets + used,
                                                EXTENDED_LIST_MAX - 1 - other.length - used);
        if (length == 0) {
            return refuse(reader, entry.key,
                          "%s is too long: an accept has room for an Extended Emergency Number "
                          "List of %d octets; keep the first %zu",
                          key->name, EXTENDED_LIST_MAX, i);
        }
        used += length;
    }
    *(country ? &calls->country_entries : &calls->sub_service_entries) = keep(reader, octets, used);
    join_extended_list(reader, site);
    return true;
}

static bool read_extended_list(struct reader *reader, const struct key *key,
                               const struct node *value, void *place)
{
    return read_extended_entries(reader, key, value, place, false);
}

static bool read_country_list(struct reader *reader, const struct key *key,
                              const struct node *value, void *place)
{
    return read_extended_entries(reader, key, value, place, true);
}

static const char *const validity_names[] = {"country", "plmn", NULL};

static bool read_validity(struct reader *reader, const struct key *key, const struct node *value,
                          void *place)
{
    struct site *site = place;
    int choice = 0;
    if (!read_choice(reader, key->name, value, validity_names, &choice)) {
        return false;
    }
    site->calls.extended_plmn_only = choice == 1;
    join_extended_list(reader, site);
    return true;
}

static bool read_route(struct reader *reader, struct member entry, struct psap_route *route)
{
    const char *service = entry.key->text;
    const char *name = entry.value->text;
    if (!urn_read(service, route->urn) &&
        !urn_of_sub_service(strcmp(service, "sos") == 0 ? "" : service, route->urn)) {
        return refuse(reader, entry.key,
                      "'%s' is no service; write 'sos', or a sub-service such as 'fire'", service);
    }
    size_t length = 0;
    while (isalnum((uint8_t)name[length]) || (name[length] && strchr("-_.", name[length]))) {
        length++;
    }
    if (length == 0 || name[length] || length >= PSAP_NAME_SIZE) {
        return refuse(reader, entry.value,
                      "an answering point's name is 1 to %d letters, digits, '-', '_' and '.'",
                      PSAP_NAME_SIZE - 1);
    }
    memcpy(route->psap, name, length);
    return true;
}

static bool read_psaps(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    struct psap_table *table = memset(place, 0, sizeof *table);
    bool read = read_map(reader, key->name, value);
    if (read && value->count > PSAP_TABLE_MAX) {
        return refuse(reader, value, "%s is too long; it holds at most %d services", key->name,
                      PSAP_TABLE_MAX);
    }
    for (size_t i = 0; read && i < value->count; i++) {
        read = read_route(reader, value->members[i], &table->items[table->count++]);
    }
    return read;
}

static bool read_position(struct reader *reader, const struct key *key, const struct node *value,
                          void *place)
{
    struct position *position = memset(place, 0, sizeof *position);
    position->known = !value_is_none(value);
    return !position->known ||
           (value->shape == SHAPE_LIST && value->count == 2 &&
            degrees_read(value_item(value, 0)->text, 90, &position->latitude) &&
            degrees_read(value_item(value, 1)->text, 180, &position->longitude)) ||
           refuse(reader, value,
                  "%s is latitude and longitude in degrees, as in [48.8584, 2.2945], or none",
                  key->name);
}

static bool read_codecs(struct reader *reader, const struct key *key, const struct node *value,
                        void *place)
{
    return choice_set_type.read(reader, key, value, place) &&
           (*(uint32_t *)place != 0 ||
            refuse(reader, value, "%s needs a codec, as in [amr-wb, amr]", key->name));
}

static bool read_optional_plmn(struct reader *reader, const struct key *key,
                               const struct node *value, void *place)
{
    memset(place, 0, sizeof(struct plmn));
    return value_is_none(value) || plmn_type.read(reader, key, value, place);
}

#define OF_TYPES(types) "\"type\": [" types ", \"string\", \"null\"]"
#define NUMBERS_SCHEMA OF_TYPES("\"object\", \"array\"")

/* clang-format off */
static const struct value_type number_table_type  = {read_number_table, NUMBERS_SCHEMA};
static const struct value_type plain_list_type    = {read_plain_list, NUMBERS_SCHEMA};
static const struct value_type extended_list_type = {read_extended_list, NUMBERS_SCHEMA};
static const struct value_type country_list_type  = {read_country_list, OF_TYPES("\"object\"")};
static const struct value_type ecc_records_type   = {read_ecc_records, OF_TYPES("\"array\"")};
static const struct value_type validity_type      = {read_validity, NULL};
static const struct value_type codecs_type        = {read_codecs, "\"type\": [\"array\", \"string\"]"};
static const struct value_type psaps_type         = {read_psaps, OF_TYPES("\"object\"")};
static const struct value_type position_type      = {read_position, OF_TYPES("\"array\"")};
static const struct value_type optional_plmn_type = {read_optional_plmn, "\"type\": [\"string\", \"null\"]"};

#define IN_HANDSET(member) IN_SCENARIO(settings.call.member)
#define IN_WLAN(member) IN_SCENARIO(settings.calls.wlan.member)

const struct key call_keys[] = {
    {"ue.usim.emergency_numbers", IN_HANDSET(usim_numbers), &number_table_type,
     "The USIM's emergency numbers, each with its categories.", .most = ECC_DIGITS_MAX},
    {"ue.usim.ecc_records", IN_HANDSET(usim_numbers), &ecc_records_type,
     "The same as raw records of EF_ECC, in hex."},
    {"ue.emergency_numbers", IN_HANDSET(handset_numbers), &number_table_type,
     "Further emergency numbers in the handset, each with its categories.", .most = NUMBER_SIZE - 1},
    {"ue.category_choice", IN_HANDSET(category_choice), &choice_type,
     "Which of several categories makes the URN.", category_choice_names},
    {"ue.category_clash", IN_HANDSET(category_clash), &choice_type,
     "Whose categories count when the USIM's and the network's differ.", category_clash_names},
    {"ue.list_clash", IN_HANDSET(list_clash), &choice_type,
     "What counts for a number that is in the extended list and in another.", list_clash_names},
    {"ue.extended_clash", IN_HANDSET(extended_clash), &choice_type,
     "What counts for a number with a country-specific entry and another.", extended_clash_names},
    {"ue.voice_domain", IN_HANDSET(voice_domain), &choice_type,
     "The domain preferred for ordinary calls.", domain_names},
    {"ue.cs_attach", IN_HANDSET(cs_attach), &flag_type,
     "The UE counts as CS attached where there is a CS domain."},
    {"ue.repeat_refused_call", IN_HANDSET(repeat_refused_call), &flag_type,
     "A refused emergency INVITE is tried once more over PS if nothing else is left."},
    {"ue.sip", IN_HANDSET(sip), &flag_type,
     "Off: a call over PS goes only as far as its session."},
    {"ue.position", IN_HANDSET(position), &position_type,
     "The UE's latitude and longitude."},
    {"ue.pidf_lo", IN_HANDSET(pidf_lo), &flag_type,
     "An emergency INVITE has the UE's position, as PIDF-LO."},
    {"ue.lpp", IN_HANDSET(lpp), &flag_type,
     "The UE answers LPP in NAS transport."},
    {"ue.supl", IN_HANDSET(supl), &flag_type,
     "The UE answers SUPL in an emergency session."},
    {"ue.answer_calls", IN_HANDSET(answer_calls), &flag_type,
     "Off: a call-back rings and is not answered."},
    {"ue.test_calls", IN_HANDSET(test_calls), &flag_type,
     "Every emergency INVITE goes to the test URN of RFC 6881."},
    {"ue.codecs", IN_HANDSET(codecs), &codecs_type,
     "The codecs that the UE offers and accepts.", codec_names},
    {"ue.call_quirks", IN_HANDSET(quirks), &choice_set_type,
     "Deliberate faults of the call layer.", call_quirk_names},
    {"ue.ims_aka", IN_HANDSET(ims_aka), &flag_type,
     "The first REGISTER has the empty credentials that ask for IMS AKA."},
    {"ue.isim.k", IN_HANDSET(isim_k), &octets_type,
     "The key for IMS AKA, if it is not the USIM's."},
    {"ue.isim.sqn", IN_HANDSET(isim_sqn), &number_type,
     "The highest SQN that IMS AKA has accepted, if it does not share the USIM's.", .most = (UINT64_C(1) << 48) - 1},
    {"wlan.available", IN_HANDSET(wlan_available), &flag_type,
     "The UE has untrusted WLAN access."},
    {"wlan.emergency_support", IN_WLAN(emergency_support), &flag_type,
     "The home ePDG gives emergency tunnels."},
    {"wlan.pcscf", IN_WLAN(pcscf), &address_type,
     "The P-CSCF address that the ePDG gives."},
    {"wlan.user_location", IN_WLAN(user_location), &optional_plmn_type,
     "The PLMN in 3GPP-User-Location-Info, if the PCRF has one."},
    {"wlan.home_plmns", IN_WLAN(home_plmns), &plmn_list_type,
     "Further PLMNs that the home P-CSCF takes for its own."},
    {NULL},
};

const struct key call_network_keys[] = {
    {"emergency_numbers", IN_SITE(cell.network.emergency_numbers), &plain_list_type,
     "The Emergency Number List: numbers, each with its categories."},
    {"extended_emergency_numbers", WHOLE(struct site), &extended_list_type,
     "The Extended Emergency Number List: numbers, each with its sub-service."},
    {"country_emergency_numbers", WHOLE(struct site), &country_list_type,
     "Numbers with country-specific URNs, each with its two-letter country."},
    {"extended_numbers_validity", WHOLE(struct site), &validity_type,
     "Where the extended list holds (EENLV).", validity_names},
    {"unlisted_emergency_numbers", IN_SITE(calls.unlisted_numbers), &number_table_type,
     "Emergency numbers that the network knows and does not download.", .most = NUMBER_SIZE - 1},
    {"psaps", IN_SITE(calls.psaps), &psaps_type,
     "The answering point of each service; that of sos takes the rest."},
    {"redirect_undetected", IN_SITE(calls.redirect_undetected), &flag_type,
     "An ordinary INVITE to an emergency number gets a 380 and is not routed."},
    {"emergency_registration", IN_SITE(calls.emergency_registration), &flag_type,
     "The P-CSCF accepts emergency registrations."},
    {"anonymous_calls", IN_SITE(calls.anonymous_calls), &flag_type,
     "The P-CSCF accepts emergency calls without registration."},
    {"cs_calls", IN_SITE(calls.cs_calls), &flag_type,
     "Off: the MSC refuses every call."},
    {"ims_aka", IN_SITE(calls.ims_aka), &flag_type,
     "The registrar challenges with IMS AKA."},
    {"codecs", IN_SITE(calls.codecs), &codecs_type,
     "The codecs that an SDP answer may pick.", codec_names},
    {"home_pcscf", IN_SITE(calls.home_pcscf), &choice_type,
     "Which sessions of a roamer lead to its home network's P-CSCF.", home_pcscf_names},
    {"positioning", IN_SITE(calls.positioning), &choice_type,
     "How the network locates an emergency caller.", positioning_names},
    {"psap_ringing", IN_SITE(calls.psap_ringing_ms), &duration_type,
     "How long an answering point rings before it answers."},
    {"psap_answers", IN_SITE(calls.psap_answers), &flag_type,
     "Off: an answering point rings and never answers."},
    {NULL},
};
/* clang-format on */
