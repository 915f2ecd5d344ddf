#include "core/scenario/keys.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/json.h"
#include "core/scenario/values.h"

#define SQN_MAX ((UINT64_C(1) << 48) - 1)

enum {
    QUIRKS_MAX = 32,
    ALGORITHM_MAX = 3,
    ARP_MAX = 15,
    QCI_MAX = 254,
    AREA_MAX = 0xffffff,
    CELL_ID_MAX = 0xfffffff
};

const struct key *key_find(const struct key *table, const char *name)
{
    for (; table->name; table++) {
        if (spelling_same(table->name, name)) {
            return table;
        }
    }
    return NULL;
}

bool key_read(struct reader *reader, const struct key *key, const struct node *value, void *base)
{
    return key->type->read(reader, key, value, (char *)base + key->offset);
}

/* A mapping is a USIM too; its keys have rows of their own. */
static bool store_usim(struct reader *reader, const struct key *key, const struct node *value,
                       void *place)
{
    bool *present = place;
    if (value->shape == SHAPE_MAP || spelling_same(value->text, "present")) {
        *present = true;
        return true;
    }
    *present = false;
    return (value->text[0] && value_is_none(value)) || parse_flag(value->text, present) ||
           refuse_value(reader, key->name, value, "none, present or a mapping such as {imsi: ...}");
}

static void show_usim(struct text *json, const struct key *key, const void *place)
{
    (void)key;
    json_add_string(json, *(const bool *)place ? "present" : "none");
}

/* The network's quirks and the UE's, in one list. */
static bool store_quirks(struct reader *reader, const struct key *key, const struct node *value,
                         void *place)
{
    const char *names[QUIRKS_MAX + 1] = {0};
    size_t network_count = 0;
    for (; network_quirk_names[network_count]; network_count++) {
        names[network_count] = network_quirk_names[network_count];
    }
    for (size_t i = 0; ue_quirk_names[i] && network_count + i < QUIRKS_MAX; i++) {
        names[network_count + i] = ue_quirk_names[i];
    }
    uint32_t set = 0;
    if (!read_choice_set(reader, key->name, value, names, &set)) {
        return false;
    }
    struct site *site = place;
    site->cell.network.quirks = set & (BIT(network_count) - 1);
    site->ue_quirks = set >> network_count;
    return true;
}

/* "1", or with an SD "1-00000a" */
static bool parse_slice(const char *text, uint32_t *slice)
{
    enum {
        SD_DIGITS = 6
    };
    const size_t digits = strspn(text, "0123456789");
    const char *sd = text[digits] == '-' ? text + digits + 1 : NULL;
    const unsigned long sst = strtoul(text, NULL, 10);
    if (digits == 0 || sst > UINT8_MAX ||
        (sd ? strspn(sd, "0123456789abcdefABCDEF") != SD_DIGITS || sd[SD_DIGITS] : text[digits])) {
        return false;
    }
    *slice = (uint32_t)(sst << SLICE_SD_BITS | (sd ? strtoul(sd, NULL, 16) : SLICE_NO_SD));
    return true;
}

static bool store_slices(struct reader *reader, const struct key *key, const struct node *value,
                         void *place)
{
    const size_t count = value_count(value);
    if (count > SLICES_MAX) {
        return refuse(reader, value, "%s has %zu slices; the limit is %d", key->name, count,
                      SLICES_MAX);
    }
    struct slice_list *list = place;
    *list = (struct slice_list){.count = (uint32_t)count};
    for (size_t i = 0; i < count; i++) {
        const struct node *item = value_item(value, i);
        if (!read_scalar(reader, key->name, item)) {
            return false;
        }
        if (!parse_slice(item->text, &list->items[i])) {
            return refuse_value(reader, key->name, item,
                                "an SST up to 255, or one with an SD such as 1-00000a");
        }
    }
    return true;
}

static const struct value_type slices_type = {store_slices,
                                              "\"type\": [\"array\", \"string\", \"integer\"]"};
static const struct value_type usim_type = {store_usim, "\"enum\": [\"none\", \"present\"]",
                                            show_usim};
static const struct value_type quirks_type = {store_quirks, "\"type\": [\"array\", \"string\"]"};

static const char *const algorithm_names[] = {"0", "1", "2", "3", NULL};
static const char *const offered_type_names[] = {"ipv4", "ipv6", "ipv4v6", "single", NULL};
static const char *const scheme_names[] = {"null", "a", "b", NULL};
static const char *const imsi_status_names[] = {"valid", "unknown", "wrong-key", NULL};
static const char *const validity_names[] = {"invalid", "valid", NULL};

/* clang-format off */
#define IN_UE(member) IN_SCENARIO(settings.ue.member)
#define IN_NETWORK(member) IN_SITE(cell.network.member)
#define RANGE(from, to) .least = (from), .most = (to)
#define FIXED .fixed = true

const struct key scenario_keys[] = {
    {"name",        IN_SCENARIO(name),        &text_type,   "The name in results and traces.", FIXED},
    {"description", IN_SCENARIO(description), &text_type,   "What the scenario shows.", FIXED},
    {"tags",        IN_SCENARIO(tags),        &words_type,  "Words for --tag to select by.", FIXED},
    {"system",      IN_SCENARIO(system),      &choice_type, "The system of every cell that names none.", system_names, FIXED},
    {"rules",       IN_UE(rules),             &choice_type, "The rule set.", rules_names, FIXED},
    {"seed",        IN_SCENARIO(seed),        &number_type, "Fixes every random choice.", RANGE(0, INT64_MAX), FIXED},
    {"monitors.ue",         IN_SCENARIO(spares_ue),         &negated_type, "False: what the UE does is no violation.", FIXED},
    {"monitors.admission",  IN_SCENARIO(spares_regulation), &negated_type, "False: the network may follow any regulation.", FIXED},

    {"links.radio",  IN_SCENARIO(settings.links.radio_ms),  &duration_type, "One-way latency of the radio."},
    {"links.core",   IN_SCENARIO(settings.links.core_ms),   &duration_type, "One-way latency in the core."},
    {"links.jitter", IN_SCENARIO(settings.links.jitter_ms), &duration_type, "The most that the radio adds at random."},
    {"links.loss",   IN_SCENARIO(settings.links.loss),      &share_type,    "The share of radio messages lost."},

    {"base_station.id",      IN_SCENARIO(settings.base_station.id),      &number_type,  "S1AP and NGAP: the eNB or gNB identity.", RANGE(0, UINT32_MAX), FIXED},
    {"base_station.id_bits", IN_SCENARIO(settings.base_station.id_bits), &number_type,  "Its length; 20 for an eNB and 24 for a gNB.", RANGE(18, 32), FIXED},
    {"base_station.name",    IN_SCENARIO(settings.base_station.name),    &word_type,    "Its name in the set-up request.", FIXED},
    {"base_station.address", IN_SCENARIO(settings.base_station.address), &address_type, "The IPv4 address of its GTP-U tunnels.", FIXED},

    {"ue.count",   IN_SCENARIO(ue_count),   &number_type,   "How many UEs; their identities count upward.", RANGE(1, SCENARIO_UES_MAX), FIXED},
    {"ue.arrival", IN_SCENARIO(arrival_ms), &duration_type, "The span within which each UE begins its steps.", FIXED},
    {"ue.mix.valid",            IN_SCENARIO(mix[KIND_VALID]),            &share_type, "UEs as `subscriber` has them; by default, the rest.", FIXED},
    {"ue.mix.no_usim",          IN_SCENARIO(mix[KIND_NO_USIM]),          &share_type, "UEs with no USIM.", FIXED},
    {"ue.mix.barred",           IN_SCENARIO(mix[KIND_BARRED]),           &share_type, "UEs whose service is invalid.", FIXED},
    {"ue.mix.unknown",          IN_SCENARIO(mix[KIND_UNKNOWN]),          &share_type, "UEs whose IMSI is unknown.", FIXED},
    {"ue.mix.wrong_key",        IN_SCENARIO(mix[KIND_WRONG_KEY]),        &share_type, "UEs that fail authentication.", FIXED},
    {"ue.mix.invalid_location", IN_SCENARIO(mix[KIND_INVALID_LOCATION]), &share_type, "UEs whose location is invalid.", FIXED},

    {"ue.imei",      IN_UE(imei),                 &imei_type,       "The IMEI, with or without its check digit.", FIXED},
    {"ue.copies",    IN_UE(copies),               &choice_set_type, "What the UEs after the first copy from it.", ue_copy_names, FIXED},
    {"ue.limited_service", IN_UE(limited_service),  &flag_type, "No cell is suitable for normal service.", FIXED},
    {"ue.integrity", IN_UE(capability.integrity), &choice_set_type, "The integrity algorithms offered.", algorithm_names},
    {"ue.ciphering", IN_UE(capability.ciphering), &choice_set_type, "The ciphering algorithms offered.", algorithm_names},
    {"ue.quirks",    IN_UE(quirks),               &choice_set_type, "Deliberate faults.", ue_quirk_names},
    {"ue.apn",          IN_UE(apn),          &apn_type,      "The APN or DNN of the default session; none leaves it to the network."},
    {"ue.pdn_type",     IN_UE(pdn_type),     &pdn_type_type, "The IP versions asked for.", pdn_type_names},
    {"ue.max_sessions", IN_UE(max_sessions), &number_type,   "The most sessions at a time, with the emergency one.", RANGE(2, SESSIONS_MAX)},
    {"ue.transfer_emergency_session",     IN_UE(transfer_emergency_session),     &flag_type,   "Ask for the emergency session as an existing one, when a move between EPS and 5GS loses it."},
    {"ue.imei_after_plmn_not_allowed",    IN_UE(imei_after_plmn_not_allowed),    &flag_type,   "Use the IMEI after cause #11 (Annex C note 4)."},
    {"ue.emergency_attach_after_failure", IN_UE(emergency_attach_after_failure), &flag_type,   "Try an emergency attach when the ordinary way fails."},
    {"ue.try_other_plmn",                 IN_UE(try_other_plmn),                 &flag_type,   "Try another PLMN after a failed emergency attach."},
    {"ue.search_after_roaming_reject",    IN_UE(search_after_roaming_reject),    &flag_type,   "Cause #13 leads to PLMN-SEARCH."},
    {"ue.detach_after_emergency",         IN_UE(detach_after_emergency),         &flag_type,   "Detach after the emergency, to attach normally."},
    {"ue.combined",                       IN_UE(combined),                       &flag_type,   "Combined attach and update, and CS fallback."},
    {"ue.use_t3245",                      IN_UE(use_t3245),                      &flag_type,   "T3245 clears the forbidden PLMNs."},
    {"ue.unprotected_reject_limit",       IN_UE(unprotected_reject_limit),       &number_type, "How often T3247 makes the USIM valid again.", RANGE(0, UINT8_MAX)},

    {"ue.usim",                       IN_SCENARIO(has_usim),             &usim_type,      "The USIM, or none.", FIXED},
    {"ue.usim.imsi",                  IN_UE(usim.imsi),                  &imsi_type,      "The IMSI.", FIXED},
    {"ue.usim.mnc_length",            IN_UE(usim.mnc_length),            &number_type,    "The digits of the MNC in the IMSI.", RANGE(2, 3), FIXED},
    {"ue.usim.k",                     IN_UE(usim.keys.k),                &octets_type,    "The subscriber key K.", FIXED},
    {"ue.usim.opc",                   IN_UE(usim.keys.opc),              &octets_type,    "OPc of Milenage.", FIXED},
    {"ue.usim.op",                    IN_SCENARIO(op),                   &octets_type,    "OP of Milenage, in place of OPc.", FIXED},
    {"ue.usim.sqn",                   IN_UE(usim.sqn),                   &number_type,    "The highest SQN accepted so far.", RANGE(0, SQN_MAX), FIXED},
    {"ue.usim.flaw",                  IN_UE(usim.flaw),                  &choice_type,    "How the USIM differs from the subscriber's.", usim_flaw_names, FIXED},
    {"ue.usim.equivalent_home_plmns", IN_UE(usim.equivalent_home_plmns), &plmn_list_type, "The EHPLMN list."},
    {"ue.usim.forbidden_plmns",       IN_UE(usim.forbidden_plmns),       &plmn_list_type, "The forbidden PLMNs at the start.", FIXED},
    {"ue.usim.suci.scheme",           IN_UE(usim.suci_key.scheme),       &choice_type,    "The protection scheme of the SUCI.", scheme_names, FIXED},
    {"ue.usim.suci.key_id",           IN_UE(usim.suci_key.id),           &number_type,    "The home network public key identifier.", RANGE(0, UINT8_MAX), FIXED},
    {"ue.usim.suci.private_key",      IN_UE(usim.suci_key.private_key),  &octets_type,    "The home network's private key.", FIXED},
    {"ue.usim.suci.public_key",       IN_SCENARIO(suci_public_key),      &hex_type,       "Its public key, for a network that keeps the private one.", RANGE(1, 65), FIXED},

    {"subscribers", IN_SCENARIO(subscribers_path), &text_type, "A CSV file with the IMSI and keys of each UE.", FIXED},

    {"subscriber.imsi",      IN_SCENARIO(settings.subscription.imsi),           &choice_type, "What the home network knows of the IMSI.", imsi_status_names},
    {"subscriber.location",  IN_SCENARIO(settings.subscription.location_valid), &choice_type, "Whether the location is allowed.", validity_names},
    {"subscriber.service",   IN_SCENARIO(settings.subscription.service_valid),  &choice_type, "Whether the service is allowed.", validity_names},
    {"subscriber.reachable", IN_SCENARIO(settings.home.reachable),              &flag_type,   "Whether the subscriber store answers."},
    {"subscriber.sqn",       IN_SCENARIO(settings.home.sqn),                    &number_type, "The last SQN that the home network used.", RANGE(0, SQN_MAX), FIXED},
    {NULL},
};

const struct key network_keys[] = {
    {"plmn",             IN_NETWORK(plmn),             &plmn_type,      "MCC and MNC."},
    {"equivalent_plmns", IN_NETWORK(equivalent_plmns), &plmn_list_type, "Sent in accepts."},
    {"regulation",       IN_NETWORK(regulation),       &choice_type,    "Who may make an emergency attach.", regulation_names},
    {"integrity",        IN_NETWORK(integrity),        &number_type,    "The preferred integrity algorithm.", RANGE(0, ALGORITHM_MAX)},
    {"ciphering",        IN_NETWORK(ciphering),        &number_type,    "The preferred ciphering algorithm.", RANGE(0, ALGORITHM_MAX)},
    {"cs",               IN_NETWORK(cs),               &flag_type,      "Whether there is a CS domain."},
    {"access_barred",    IN_NETWORK(access_barred),    &flag_type,      "Access is barred to all but emergencies."},
    {"emergency_barred", IN_NETWORK(emergency_barred), &flag_type,      "Access is barred to emergencies too."},
    {"quirks",           WHOLE(struct site),           &quirks_type,    "Deliberate faults, of the network or the UE."},

    {"emergency_apn",   IN_NETWORK(sessions[SESSION_EMERGENCY].apn),   &apn_type,     "The emergency APN or DNN, or none."},
    {"emergency_qci",   IN_NETWORK(sessions[SESSION_EMERGENCY].qci),   &number_type,  "QCI or 5QI of the emergency session.", RANGE(1, QCI_MAX)},
    {"emergency_arp",   IN_NETWORK(sessions[SESSION_EMERGENCY].arp),   &number_type,  "ARP priority of the emergency session.", RANGE(1, ARP_MAX)},
    {"emergency_pcscf", IN_NETWORK(sessions[SESSION_EMERGENCY].pcscf), &address_type, "The P-CSCF of the emergency session, or none."},
    {"apn",             IN_NETWORK(sessions[SESSION_ORDINARY].apn),    &apn_type,     "The ordinary APN or DNN, or none."},
    {"qci",             IN_NETWORK(sessions[SESSION_ORDINARY].qci),    &number_type,  "QCI or 5QI of the ordinary session.", RANGE(1, QCI_MAX)},
    {"arp",             IN_NETWORK(sessions[SESSION_ORDINARY].arp),    &number_type,  "ARP priority of the ordinary session.", RANGE(1, ARP_MAX)},
    {"pcscf",           IN_NETWORK(sessions[SESSION_ORDINARY].pcscf),  &address_type, "The P-CSCF of the ordinary session, or none."},

    {"emergency_pcscf_ipv6", IN_NETWORK(sessions[SESSION_EMERGENCY].pcscf_ipv6), &ipv6_type,     "The IPv6 P-CSCF of the emergency session, or none."},
    {"emergency_pdn_type",   IN_NETWORK(sessions[SESSION_EMERGENCY].pdn_type),   &pdn_type_type, "The IP versions of the emergency session; single is either, but not both.", offered_type_names},
    {"pcscf_ipv6",           IN_NETWORK(sessions[SESSION_ORDINARY].pcscf_ipv6),  &ipv6_type,     "The IPv6 P-CSCF of ordinary sessions, or none."},
    {"pdn_type",             IN_NETWORK(sessions[SESSION_ORDINARY].pdn_type),    &pdn_type_type, "The IP versions of ordinary sessions; single is either, but not both.", offered_type_names},
    {"other_apns",           IN_NETWORK(other_apns),                             &apn_list_type, "The other APNs or DNNs that are served, or any."},
    {"max_sessions",         IN_NETWORK(max_sessions),                           &number_type,   "The most ordinary sessions of one UE.", RANGE(1, SESSIONS_MAX - 1)},
    {"voice_bearer",         IN_NETWORK(voice_bearer),                           &flag_type,     "EPS and 5GS: a call gets a dedicated bearer or QoS flow."},
    {"hand_back_ordinary",   IN_NETWORK(hand_back_ordinary),                     &flag_type,     "5GS: the AMF hands back an ordinary request of an emergency-registered UE."},

    {"emergency_support",  IN_NETWORK(features.emergency),          &flag_type, "Emergency bearer services are supported."},
    {"ims_voice",          IN_NETWORK(features.ims_voice),          &flag_type, "IMS voice over PS is supported."},
    {"emergency_fallback", IN_NETWORK(features.emergency_fallback), &flag_type, "5GS: emergency services fallback is supported."},

    {"n26",              IN_NETWORK(features.without_n26), &negated_type,  "MME and AMF pass contexts to each other."},
    {"slices",           IN_NETWORK(slices),               &slices_type,   "5GS: the slices that subscribers may use."},
    {"non_allowed_area", IN_NETWORK(non_allowed_area),     &flag_type,     "5GS: only emergencies and answers to paging are served."},
    {"wlan_numbers",     IN_NETWORK(wlan_numbers),         &flag_type,     "Accepts permit emergency numbers that are learnt over WLAN."},
    {"full_name",        IN_NETWORK(name),                 &word_type,     "The network's name, told to the UE after an attach."},
    {"retry",            IN_NETWORK(retry_ms),             &duration_type, "T3302, T3402 or T3502 in accepts and rejects; 0: not sent."},

    {"keep_security",             IN_NETWORK(keep_security),             &flag_type,     "A normal attach under the current keys needs no challenge."},
    {"take_replayed_request",     IN_NETWORK(take_replayed_request),     &flag_type,     "The request in SECURITY MODE COMPLETE replaces the first in full."},
    {"eps_algorithms",            IN_NETWORK(eps_algorithms),            &flag_type,     "5GS: tell a UE that has S1 mode its algorithms for EPS."},
    {"reallocate_after_paging",   IN_NETWORK(reallocate_after_paging),   &flag_type,     "GPRS and EPS: a paged UE gets a new temporary identity."},
    {"emergency_authentication",  IN_NETWORK(emergency_authentication),  &choice_type,   "Whom an emergency attach authenticates.", emergency_authentication_names},
    {"repeated_imei",             IN_NETWORK(repeated_imei),             &choice_type,   "What an attach does to an unauthenticated context with its IMEI.", repeated_imei_names},
    {"always_authenticate",       IN_NETWORK(always_authenticate),       &flag_type,     "Authenticate in every attach, update and service request."},
    {"check_after_relocation",    IN_NETWORK(check_after_relocation),    &flag_type,     "Try authentication and the location update at a new node."},
    {"replace_emergency_session", IN_NETWORK(replace_emergency_session), &flag_type,     "EPS: a second emergency session replaces the first."},
    {"area_cause",                IN_NETWORK(area_cause),                &number_type,   "The reject cause in a cell that is not allowed.", RANGE(1, UINT8_MAX)},
    {"stay_attached",             IN_NETWORK(stay_attached_ms),          &duration_type, "How long an emergency attach outlasts the call; 0: no limit."},
    {"capacity",                  IN_NETWORK(capacity),                  &number_type,   "Attaches a second at a serving node; 0: no limit.", RANGE(0, UINT32_MAX)},
    {"backoff",                   IN_NETWORK(backoff_ms),                &duration_type, "T3346 with cause #22, and T3396 with #26."},
    {NULL},
};

const struct key cell_keys[] = {
    {"system",     IN_SITE(cell.system),  &choice_type, "The cell's system.", system_names, FIXED},
    {"node",       IN_SITE(cell.node),    &number_type, "The number of its serving node.", RANGE(0, NODE_NUMBER_MAX), FIXED},
    {"area",       IN_SITE(cell.area),    &number_type, "The tracking or location area code.", RANGE(1, AREA_MAX)},
    {"id",         IN_SITE(cell.id),      &number_type, "The cell identity.", RANGE(0, CELL_ID_MAX)},
    {"allowed",    IN_SITE(cell.allowed), &flag_type,   "Whether subscribers may have normal service here."},
    {"neighbours", IN_SITE(neighbours),   &words_type,  "The other cells that are heard here."},
    {NULL},
};
/* clang-format on */
