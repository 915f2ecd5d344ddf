#include "core/scenario/message_facts.h"

#include <ctype.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "nas/call/call_network.h"
#include "nas/call/call_signal.h"
#include "nas/location/lpp_describe.h"
#include "nas/system/events.h"
#include "nas/system/message_types.h"

enum {
    UE = BIT(NODE_UE),
    SERVING = BIT(NODE_SERVING),
    HSS = BIT(NODE_HSS),
    GATEWAY = BIT(NODE_GATEWAY),
    PCSCF = BIT(NODE_PCSCF),
    MSC = BIT(NODE_MSC),
    EPDG = BIT(NODE_EPDG),
    PSAP = BIT(NODE_PSAP),
    GMLC = BIT(NODE_GMLC),
    SERVER = BIT(NODE_LOCATION_SERVER),
    SLP = BIT(NODE_SLP),
    TRUNK = PCSCF | MSC | PSAP
};

/* The sorts of message outside NAS are the kinds of signal, and these. */
enum {
    SORT_SIP_REQUEST = SIGNAL_KIND_COUNT,
    SORT_SIP_RESPONSE
};

/* A message that has no route below may pass between any two nodes. */
struct route {
    uint32_t from;
    uint32_t to;
};

/* clang-format off */
static const struct route event_routes[SIGNAL_KIND_COUNT] = {
    [SIGNAL_CONNECTION_RELEASE]      = {SERVING, UE},
    [SIGNAL_CONNECTION_LOST]         = {UE, SERVING},
    [SIGNAL_BEARERS_READY]           = {SERVING, UE},
    [SIGNAL_USER_PLANE]              = {UE, SERVING},
    [SIGNAL_PAGING]                  = {SERVING, UE},
    [SIGNAL_HANDOVER_REQUIRED]       = {UE, SERVING},
    [SIGNAL_HANDOVER_COMMAND]        = {SERVING, UE},
    [SIGNAL_HANDOVER_NOTIFY]         = {UE, SERVING},
    [SIGNAL_LOCATION_REPORT]         = {SERVING, PCSCF},
    [SIGNAL_MEDIA]                   = {PCSCF, SERVING},
    [SIGNAL_DOWNLINK_DATA]           = {PCSCF, SERVING},
    [SIGNAL_VECTOR_REQUEST]          = {SERVING | EPDG | PCSCF | MSC, HSS},
    [SIGNAL_VECTOR_ANSWER]           = {HSS, SERVING | EPDG | PCSCF | MSC},
    [SIGNAL_UPDATE_LOCATION_REQUEST] = {SERVING | EPDG, HSS},
    [SIGNAL_UPDATE_LOCATION_ANSWER]  = {HSS, SERVING | EPDG},
    [SIGNAL_CANCEL_LOCATION]         = {HSS, SERVING},
    [SIGNAL_SUBSCRIBER_DATA]         = {HSS, SERVING},
    [SIGNAL_CREATE_SESSION_REQUEST]  = {SERVING, GATEWAY},
    [SIGNAL_CREATE_SESSION_RESPONSE] = {GATEWAY, SERVING},
    [SIGNAL_MODIFY_SESSION]          = {SERVING, GATEWAY},
    [SIGNAL_DELETE_SESSION]          = {SERVING, GATEWAY},
    [SIGNAL_CONTEXT_REQUEST]         = {SERVING, SERVING},
    [SIGNAL_CONTEXT_RESPONSE]        = {SERVING, SERVING},
    [SIGNAL_CONTEXT_ACKNOWLEDGE]     = {SERVING, SERVING},
    [SIGNAL_RELOCATION_REQUEST]      = {SERVING, SERVING},
    [SIGNAL_RELOCATION_RESPONSE]     = {SERVING, SERVING},
    [SIGNAL_RELOCATION_COMPLETE]     = {SERVING, SERVING},
    [SIGNAL_SUPL_INIT]               = {SLP, UE},
    [SIGNAL_SUPL_POS_INIT]           = {UE, SLP},
    [SIGNAL_SUPL_POS]                = {UE | SLP, UE | SLP},
    [SIGNAL_SUPL_END]                = {UE | SLP, UE | SLP},
    [SIGNAL_POSITION_REQUEST]        = {PSAP, GMLC},
    [SIGNAL_POSITION_ANSWER]         = {GMLC, PSAP},
    [SIGNAL_SUPL_REQUEST]            = {GMLC, SLP},
    [SIGNAL_SUPL_ANSWER]             = {SLP, GMLC},
    [SIGNAL_PROVIDE_LOCATION]        = {GMLC, SERVING},
    [SIGNAL_PROVIDE_LOCATION_ANSWER] = {SERVING, GMLC},
    [SIGNAL_DETERMINE_LOCATION]      = {SERVING, SERVER},
    [SIGNAL_DETERMINE_LOCATION_ANSWER] = {SERVER, SERVING},
    [SIGNAL_LPP_TRANSFER]            = {SERVING | SERVER, SERVING | SERVER},
};

static const struct route call_routes[CALL_EVENT_TYPE_COUNT] = {
    [CS_SETUP]             = {UE | MSC, UE | MSC},
    [CS_EMERGENCY_SETUP]   = {UE, MSC},
    [CS_CONNECT]           = {UE | MSC, UE | MSC},
    [CS_DISCONNECT]        = {UE | MSC, UE | MSC},
    [CS_RELEASE_COMPLETE]  = {UE | MSC, UE | MSC},
    [CS_ALERTING]          = {UE | MSC, UE | MSC},
    [CS_SERVICE_REJECT]    = {MSC, UE},
    [CS_AUTHENTICATION_REQUEST]  = {MSC, UE},
    [CS_AUTHENTICATION_RESPONSE] = {UE, MSC},
    [CS_AUTHENTICATION_FAILURE]  = {UE, MSC},
    [TUNNEL_REQUEST]       = {UE, EPDG},
    [TUNNEL_CHALLENGE]     = {EPDG, UE},
    [TUNNEL_RESPONSE]      = {UE, EPDG},
    [TUNNEL_SYNCH_FAILURE] = {UE, EPDG},
    [TUNNEL_MAC_FAILURE]   = {UE, EPDG},
    [TUNNEL_ACCEPT]        = {EPDG, UE},
    [TUNNEL_REJECT]        = {EPDG, UE},
    [TUNNEL_DELETE]        = {UE, EPDG},
    [PSAP_SETUP]           = {TRUNK, TRUNK},
    [PSAP_ALERT]           = {TRUNK, TRUNK},
    [PSAP_ANSWER]          = {TRUNK, TRUNK},
    [PSAP_LOCATION]        = {PCSCF | MSC, PSAP},
    [PSAP_RELEASE]         = {TRUNK, TRUNK},
};

#define SORT(sort) (UINT64_C(1) << (sort))
#define IN(kind) SORT(SIGNAL_##kind)
#define SIP (SORT(SORT_SIP_REQUEST) | SORT(SORT_SIP_RESPONSE))
#define SUBSCRIBER (IN(UPDATE_LOCATION_REQUEST) | IN(UPDATE_LOCATION_ANSWER) | IN(CANCEL_LOCATION) | IN(SUBSCRIBER_DATA))
#define TRANSFER (IN(CONTEXT_RESPONSE) | IN(RELOCATION_REQUEST))
#define BEARER (IN(CREATE_SESSION_REQUEST) | IN(CREATE_SESSION_RESPONSE) | IN(MODIFY_SESSION) | IN(DELETE_SESSION) | TRANSFER)
#define PLACE (IN(LOCATION_REPORT) | IN(CALL))
#define LPP (IN(SUPL_POS) | IN(LPP_TRANSFER))
#define FIX (IN(POSITION_ANSWER) | IN(SUPL_ANSWER) | IN(PROVIDE_LOCATION_ANSWER) | IN(DETERMINE_LOCATION_ANSWER))
#define LOCATING (LPP | FIX | IN(POSITION_REQUEST) | IN(SUPL_REQUEST) | IN(PROVIDE_LOCATION) | IN(DETERMINE_LOCATION))
#define SUPL_SESSION (IN(SUPL_INIT) | IN(SUPL_POS_INIT) | IN(SUPL_END))
#define WORDS(...) {HOLDS_WORD, .words = (const char *const[]){__VA_ARGS__, NULL}}

/* The fields outside NAS. One that has no row may have any value, in any message of its family. */
static const struct plain_field {
    const char *name;
    uint64_t sorts;
    struct field_form form;
} plain_fields[] = {
    {"accepted",            IN(CONTEXT_ACKNOWLEDGE) | IN(RELOCATION_RESPONSE), {HOLDS_FLAG}},
    {"access_network",      SIP,                        {HOLDS_TEXT}},
    {"action",              SIP,                        {HOLDS_TEXT}},
    {"active",              IN(USER_PLANE) | IN(MEDIA), {HOLDS_FLAG}},
    {"address",             BEARER | PLACE | LOCATING,  {HOLDS_ADDRESS}},
    {"alternative_service", SIP,                        {HOLDS_TEXT}},
    {"anonymous",           SORT(SORT_SIP_REQUEST),     {HOLDS_FLAG}},
    {"apn",                 BEARER,                     {HOLDS_TEXT}},
    {"area",                IN(LOCATION_REPORT),        {HOLDS_NUMBER, 0xffffff}},
    {"arp",                 BEARER,                     {HOLDS_NUMBER, 15}},
    {"associated_uri",      SORT(SORT_SIP_RESPONSE),    {HOLDS_TEXT}},
    {"call_id",             SIP,                        {HOLDS_TEXT}},
    {"categories",          IN(CALL),                   {HOLDS_CATEGORIES}},
    {"cause",               IN(CALL),                   {HOLDS_NUMBER, UINT8_MAX}},
    {"cell_id",             PLACE | IN(CONNECTION_RELEASE) | IN(HANDOVER_REQUIRED) | IN(HANDOVER_COMMAND), {HOLDS_NUMBER}},
    {"cellular_network",    SIP,                        {HOLDS_TEXT}},
    {"codecs",              SIP,                        {HOLDS_TEXT}},
    {"contact",             SIP,                        {HOLDS_TEXT}},
    {"correlation",         LOCATING | SUPL_SESSION,    {HOLDS_NUMBER}},
    {"cseq",                SIP,                        {HOLDS_NUMBER}},
    {"digest",              SIP,                        WORDS("challenge", "response", "synchronization-failure", "authentication-reject")},
    {"eap",                 IN(CALL),                   WORDS("identity", "challenge", "response", "synchronization-failure", "authentication-reject", "success", "failure")},
    {"emergency",           BEARER | IN(CALL) | SORT(SORT_SIP_REQUEST), {HOLDS_FLAG}},
    {"epdg",                IN(CALL),                   {HOLDS_TEXT}},
    {"expires",             SIP,                        {HOLDS_NUMBER}},
    {"failure",             FIX | IN(SUPL_END),         {HOLDS_WORD, .words = location_failure_names + 1}},
    {"found",               TRANSFER,                   {HOLDS_FLAG}},
    {"geolocation",         SIP,                        {HOLDS_TEXT}},
    {"identifier",          BEARER,                     WORDS("imsi", "imei")},
    {"imei",                BEARER,                     {HOLDS_IMEI}},
    {"imsi",                BEARER | SUBSCRIBER | IN(VECTOR_REQUEST) | IN(CALL), {HOLDS_IMSI}},
    {"instance",            SIP,                        {HOLDS_TEXT}},
    {"kbps",                IN(MEDIA),                  {HOLDS_NUMBER, UINT16_MAX}},
    {"known",               SUBSCRIBER | IN(VECTOR_ANSWER), {HOLDS_FLAG}},
    {"limited_service",     TRANSFER,                   {HOLDS_FLAG}},
    {"location",            SUBSCRIBER,                 WORDS("valid", "invalid")},
    {"lpp",                 LPP,                        {HOLDS_WORD, .words = lpp_words}},
    {"lpp_acknowledged",    LPP,                        {HOLDS_NUMBER, UINT8_MAX}},
    {"lpp_cause",           LPP,                        {HOLDS_WORD, .words = lpp_cause_words}},
    {"lpp_octets",          LPP,                        {HOLDS_HEX}},
    {"lpp_sequence",        LPP,                        {HOLDS_NUMBER, UINT8_MAX}},
    {"lpp_transaction",     LPP,                        {HOLDS_NUMBER, UINT8_MAX}},
    {"method",              SIP,                        WORDS("REGISTER", "INVITE", "ACK", "BYE", "CANCEL", "INFO", "MESSAGE", "NOTIFY", "OPTIONS", "PRACK", "PUBLISH", "REFER", "SUBSCRIBE", "UPDATE")},
    {"number",              IN(CALL),                   {HOLDS_TEXT}},
    {"pcscf",               IN(CALL),                   {HOLDS_ADDRESS}},
    {"plmn",                PLACE,                      {HOLDS_PLMN}},
    {"position",            SIP | IN(CALL) | LPP | FIX, {HOLDS_TEXT}},
    {"position_source",     IN(POSITION_ANSWER),        {HOLDS_WORD, .words = position_source_names}},
    {"psap",                IN(CALL),                   {HOLDS_TEXT}},
    {"qci",                 BEARER,                     {HOLDS_NUMBER, UINT8_MAX}},
    {"reason",              SIP,                        {HOLDS_TEXT}},
    {"received",            SIP,                        {HOLDS_HEX}},
    {"request_uri",         SORT(SORT_SIP_REQUEST),     {HOLDS_TEXT}},
    {"resynchronise",       IN(VECTOR_REQUEST),         {HOLDS_FLAG}},
    {"route",               SORT(SORT_SIP_REQUEST),     {HOLDS_TEXT}},
    {"service",             SUBSCRIBER,                 WORDS("valid", "invalid")},
    {"service_route",       SORT(SORT_SIP_RESPONSE),    {HOLDS_TEXT}},
    {"sip_from",            SIP,                        {HOLDS_TEXT}},
    {"sip_to",              SIP,                        {HOLDS_TEXT}},
    {"status",              SORT(SORT_SIP_RESPONSE),    {HOLDS_NUMBER, 699}},
    {"suci",                IN(VECTOR_REQUEST),         {HOLDS_HEX}},
    {"tmsi",                IN(CONTEXT_REQUEST),        {HOLDS_HEX, 4}},
    {"uimsi",               TRANSFER,                   {HOLDS_FLAG}},
    {"urn",                 IN(CALL),                   {HOLDS_URN}},
    {"verified",            TRANSFER,                   {HOLDS_FLAG}},
    {"warning",             LPP,                        {HOLDS_TEXT}},
};
/* clang-format on */

/* Made once, in the order of their names. */
static struct {
    struct message_facts *items;
    size_t count;
    size_t capacity;
} all;

static void add(struct message_facts facts, struct route route)
{
    facts.from = route.from ? route.from : ALL_NODES;
    facts.to = route.to ? route.to : ALL_NODES;
    if (facts.name) {
        all.items = memory_grow(all.items, all.count, &all.capacity, sizeof facts);
        all.items[all.count++] = facts;
    }
}

static void add_table(enum system system, enum direction direction, enum protocol protocol,
                      const struct message_table *table)
{
    if (table) {
        add((struct message_facts){table->name, system, direction, protocol, .table = table},
            direction == UPLINK ? (struct route){UE, SERVING} : (struct route){SERVING, UE});
    }
}

static void add_nas(enum system system, enum direction direction)
{
    const enum protocol protocols[] = {message_protocol(system, MESSAGE_ATTACH_REQUEST),
                                       message_protocol(system, MESSAGE_SESSION_REQUEST)};
    for (size_t i = 0; i < COUNT_OF(protocols); i++) {
        for (unsigned type = 0; type <= UINT8_MAX; type++) {
            add_table(system, direction, protocols[i],
                      table_find(protocols[i], direction, (uint8_t)type));
        }
    }
    if (system == SYSTEM_EPS) {
        add_table(system, direction, PROTOCOL_EMM, &table_eps_transport);
        add_table(system, direction, PROTOCOL_EMM,
                  direction == UPLINK ? &table_eps_service_request : NULL);
    }
}

static void add_sip(enum system system, const char *name)
{
    const bool response = isdigit((uint8_t)name[0]);
    const struct message_facts facts = {name, system, .protocol = PROTOCOL_SIP,
                                        .sort = response ? SORT_SIP_RESPONSE : SORT_SIP_REQUEST};
    add(facts, (struct route){UE, PCSCF});
    if (strcmp(name, "REGISTER") != 0) {
        add(facts, (struct route){PCSCF, UE});
    }
}

/* An LPP message is met as the one that carries it: in NAS transport, or in SUPL. */
static void add_lpp(enum system system, const char *name)
{
    for (enum direction direction = UPLINK; direction <= DOWNLINK; direction++) {
        const struct message_table *table = message_transport(system, direction);
        if (table) {
            add((struct message_facts){name, system, direction,
                                       message_protocol(system, MESSAGE_NONE), .table = table},
                direction == UPLINK ? (struct route){UE, SERVING} : (struct route){SERVING, UE});
        }
    }
    add((struct message_facts){name, system, .protocol = PROTOCOL_CORE, .sort = SIGNAL_SUPL_POS},
        event_routes[SIGNAL_SUPL_POS]);
}

static int by_name(const void *a, const void *b)
{
    return strcmp(((const struct message_facts *)a)->name, ((const struct message_facts *)b)->name);
}

static void add_all(void)
{
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        add_nas(system, UPLINK);
        add_nas(system, DOWNLINK);
        for (const char *const *name = lpp_names; *name; name++) {
            add_lpp(system, *name);
        }
        struct message_facts facts = {.system = system, .protocol = PROTOCOL_CORE};
        for (facts.sort = 0; facts.sort < SIGNAL_KIND_COUNT; facts.sort++) {
            facts.name = event_name(system, (enum signal_kind)facts.sort);
            add(facts, event_routes[facts.sort]);
        }
        facts.sort = SIGNAL_CALL;
        for (size_t i = 0; (facts.name = call_known_message(i)); i++) {
            if (i < CALL_EVENT_TYPE_COUNT) {
                add(facts, call_routes[i]);
            } else {
                add_sip(system, facts.name);
            }
        }
    }
    qsort(all.items, all.count, sizeof *all.items, by_name);
}

const struct message_facts *message_facts_find(const char *name)
{
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    pthread_once(&once, add_all);
    const struct message_facts *facts =
        bsearch(&(struct message_facts){name}, all.items, all.count, sizeof *facts, by_name);
    while (facts && facts > all.items && by_name(facts - 1, facts) == 0) {
        facts--;
    }
    return facts;
}

const struct message_facts *message_facts_next(const struct message_facts *facts)
{
    return facts + 1 < all.items + all.count && by_name(facts, facts + 1) == 0 ? facts + 1 : NULL;
}

const struct message_facts *message_facts_at(size_t index)
{
    return index < all.count ? &all.items[index] : NULL;
}

static const struct ie_row *find_role(const struct message_table *table, const struct ie_role *role)
{
    for (const struct ie_row *row = table ? table->rows : NULL; table && row != table->end; row++) {
        if (row->role == role) {
            return row;
        }
    }
    return NULL;
}

const struct ie_row *message_cause(const struct message_facts *facts)
{
    return find_role(facts->table,
                     protocol_is_session(facts->protocol) ? &role_session_cause : &role_cause);
}

bool message_can_nest(const struct message_facts *facts)
{
    return (protocol_is_session(facts->protocol) && facts->system != SYSTEM_GPRS) ||
           find_role(facts->table, &role_generic_container) || facts->sort == SIGNAL_SUPL_POS ||
           find_role(facts->table, &role_session_container) ||
           find_role(facts->table, &role_payload) || find_role(facts->table, &role_nas_container);
}

static enum message_kind kind_of(const struct message_facts *facts)
{
    return message_kind_of(facts->system, facts->direction, facts->table);
}

/* TS 24.301 5.5.1.2 pairs the messages of an attach with those of its session. */
static bool carries(const struct message_facts *outer, const struct message_facts *inner)
{
    if (!protocol_is_session(inner->protocol)) {
        return find_role(outer->table, &role_nas_container) &&
               kind_of(outer) == MESSAGE_SECURITY_MODE_COMPLETE && inner->direction == UPLINK &&
               find_role(inner->table, &role_ksi);
    }
    if (!find_role(outer->table, &role_session_container)) {
        const struct ie_row *payload = find_role(outer->table, &role_payload);
        return payload && row_is_mandatory(payload) &&
               (outer->direction == DOWNLINK || inner->direction == UPLINK);
    }
    const enum message_kind kind = kind_of(inner);
    switch (outer->direction == inner->direction ? kind_of(outer) : MESSAGE_NONE) {
    case MESSAGE_NONE:
        return false;
    case MESSAGE_ATTACH_REQUEST:
        return kind == MESSAGE_SESSION_REQUEST;
    case MESSAGE_ATTACH_ACCEPT:
        return kind == MESSAGE_SESSION_ACCEPT;
    case MESSAGE_ATTACH_COMPLETE:
    case MESSAGE_ATTACH_REJECT:
        return kind == MESSAGE_SESSION_COMPLETE || kind == MESSAGE_SESSION_REJECT;
    default:
        return true;
    }
}

bool message_travels_with(const struct message_facts *facts, const struct message_facts *other)
{
    if (!other->table || other->table == facts->table || other->system != facts->system ||
        other->direction != facts->direction) {
        return false;
    }
    return protocol_is_session(facts->protocol) ? carries(other, facts) : carries(facts, other);
}

static bool nas_has_field(const struct message_facts *facts, const char *name, bool inward,
                          struct field_form *form)
{
    if (nas_shows_field(facts->protocol, facts->table, name, form)) {
        return true;
    }
    for (size_t i = 0; i < all.count && message_can_nest(facts); i++) {
        const struct message_facts *other = &all.items[i];
        if (other->table && other->system == facts->system && other != facts &&
            (inward ? carries(facts, other) && nas_has_field(other, name, true, form)
                    : other->direction == facts->direction && carries(other, facts) &&
                          nas_shows_field(other->protocol, other->table, name, form))) {
            return true;
        }
    }
    return false;
}

static bool family_has_field(const struct message_facts *facts, const char *name)
{
    const bool of_call = facts->protocol == PROTOCOL_SIP || facts->sort == SIGNAL_CALL;
    for (size_t i = 0;; i++) {
        const char *known = of_call ? call_known_field(i) : event_field_names[i];
        if (!known || strcmp(known, name) == 0) {
            return known != NULL;
        }
    }
}

bool message_has_field(const struct message_facts *facts, const char *name, struct field_form *form)
{
    if (facts->table) {
        return nas_has_field(facts, name, !protocol_is_session(facts->protocol), form);
    }
    for (size_t i = 0; i < COUNT_OF(plain_fields); i++) {
        if (strcmp(plain_fields[i].name, name) == 0) {
            *form = plain_fields[i].form;
            return (plain_fields[i].sorts & SORT(facts->sort)) != 0;
        }
    }
    *form = (struct field_form){HOLDS_ANY};
    return family_has_field(facts, name);
}
