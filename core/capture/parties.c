#include "core/capture/parties.h"

#include <string.h>

#include "nas/base/digest.h"
#include "nas/call/sip.h"

enum {
    ATTACH_OPEN_MS = 1000, /* a later attach may be the same handset's, with another USIM */
    UNCONFIRMED_LOOK_BACK = 256
};

static uint64_t name_of(const char *text, size_t most)
{
    return text[0] ? digest_bytes((struct bytes){(const uint8_t *)text, strnlen(text, most)}) : 0;
}

/* A multi-homed node may answer from another address than the one that it was asked at. */
static uint32_t on_another_path(const struct parties *parties, const struct carrier *carrier)
{
    const uint32_t connection = names_look_up(&parties->names, NAME_RADIO_ID, carrier->radio_id);
    const uint64_t core_id = connection ? parties_connection(parties, connection)->core_id : 0;
    return !core_id || core_id == carrier->core_id ? connection : 0;
}

static bool is_downlink(const struct carrier *carrier)
{
    return carrier->has_direction && carrier->direction == DOWNLINK;
}

/* With no confirm, an end's reference first shows in the answer to the oldest question. */
static uint32_t awaiting_answer(const struct parties *parties, const struct carrier *carrier)
{
    uint32_t found = 0;
    uint32_t asked = UINT32_MAX;
    for (size_t back = 0; back < parties->connection_count && back < UNCONFIRMED_LOOK_BACK;
         back++) {
        const struct connection *connection =
            &parties->connections[parties->connection_count - 1 - back];
        const uint32_t frame = connection->asked_frame ? connection->asked_frame : UINT32_MAX;
        if (connection->unconfirmed_on == carrier->hosts &&
            connection->lacks_downlink == is_downlink(carrier) && frame <= asked) {
            found = connection->number;
            asked = frame;
        }
    }
    return found;
}

/* SCCP may confirm a connection before its first PDU comes. */
static uint32_t only_confirmed(const struct parties *parties, uint32_t number)
{
    const struct connection *connection = number ? parties_connection(parties, number) : NULL;
    return connection && connection->handles[1] && !connection->has_messages ? number : 0;
}

/* The connection that the target of a handover is asked to make. */
static uint32_t find_arriving(struct parties *parties, const struct carrier *carrier,
                              uint32_t known)
{
    const uint32_t source = names_look_up(&parties->names, NAME_HANDOVER, carrier->handover);
    names_forget(&parties->names, NAME_HANDOVER, carrier->handover);
    if (carrier->by_reference) {
        known = only_confirmed(parties, known);
        known = known ? known : parties_new_connection(parties, 0);
        if (source) {
            parties_give(parties, known, parties_connection(parties, source)->party);
        }
        return known;
    }
    /* Simulators send the same container for every UE, so the core's number counts first. */
    const uint32_t named = names_look_up(&parties->names, NAME_HANDLE, carrier->handles[1]);
    return named && parties_connection(parties, named)->leaving ? named : source;
}

static uint32_t find_connection(struct parties *parties, const struct carrier *carrier)
{
    const uint64_t *handles = carrier->handles;
    uint32_t connection = names_look_up(&parties->names, NAME_HANDLE, handles[0]);
    const uint64_t second = connection ? parties_connection(parties, connection)->handles[1] : 0;
    if (carrier->news == NEWS_OPENED && carrier->has_connections) {
        return carrier->by_reference ? only_confirmed(parties, connection) : 0;
    }
    if (carrier->news == NEWS_ARRIVING) {
        return find_arriving(parties, carrier, connection);
    }
    if (handles[1] &&
        (!connection || (second && second != handles[1] && carrier->news != NEWS_RENAMED) ||
         (!second && carrier->news == NEWS_MOVED))) {
        /* After a handover the radio's number is new, and the core's has stayed. */
        connection = names_look_up(&parties->names, NAME_HANDLE, handles[1]);
        return connection ? connection : on_another_path(parties, carrier);
    }
    if (!connection && carrier->by_reference) {
        connection = awaiting_answer(parties, carrier);
        if (connection) {
            parties_connection(parties, connection)->unconfirmed_on = 0;
        }
    }
    return connection;
}

static void note_news(struct connection *connection, const struct carrier *carrier)
{
    connection->moved |= carrier->news == NEWS_MOVED;
    connection->leaving =
        carrier->news == NEWS_LEAVING || (connection->leaving && carrier->news != NEWS_MOVED);
    connection->fallback_ordered |= carrier->orders_fallback;
    connection->missed |= carrier->cut_short;
    if (carrier->handles[1]) {
        connection->handles[0] = carrier->handles[0] ? carrier->handles[0] : connection->handles[0];
        connection->handles[1] = carrier->handles[1];
        connection->core_id = carrier->core_id;
        connection->unconfirmed_on = 0;
    } else if (carrier->by_reference &&
               (carrier->news == NEWS_OPENED || carrier->news == NEWS_ARRIVING)) {
        connection->unconfirmed_on = connection->handles[1] ? 0 : carrier->hosts;
    } else if (!connection->asked_frame) {
        connection->asked_frame = carrier->frame;
        if (carrier->by_reference && !connection->has_messages && !connection->handles[1] &&
            !connection->unconfirmed_on) {
            connection->unconfirmed_on = carrier->hosts;
            connection->lacks_downlink = !is_downlink(carrier);
        }
    }
}

static void release(struct parties *parties, const struct carrier *carrier)
{
    struct names *names = &parties->names;
    const uint64_t *handles = carrier->handles;
    const uint32_t number = names_look_up(names, NAME_HANDLE, handles[0]);
    const struct connection *connection = number ? parties_connection(parties, number) : NULL;
    /* A core may keep its number through a handover, and then releases only the old radio's. */
    if (!connection || carrier->by_reference || connection->handles[1] != handles[1] ||
        connection->handles[0] == handles[0]) {
        names_forget(names, NAME_HANDLE, handles[1]);
    }
    /* Until then a message of the UE may cross the command. */
    if (carrier->news == NEWS_RELEASED) {
        names_forget(names, NAME_HANDLE, handles[0]);
        names_forget(names, NAME_RADIO_ID, carrier->radio_id);
    }
}

uint32_t parties_place(struct parties *parties, const struct carrier *carrier)
{
    const uint64_t *handles = carrier->handles;
    if (carrier->news == NEWS_RELEASING || carrier->news == NEWS_RELEASED) {
        release(parties, carrier);
        return 0;
    }
    uint32_t connection = find_connection(parties, carrier);
    if (!connection) {
        const uint32_t earlier = names_look_up(&parties->names, NAME_TMSI, carrier->tmsi);
        connection = parties_new_connection(parties, earlier);
        names_remember(&parties->names, NAME_TMSI, earlier ? 0 : carrier->tmsi, connection);
    }
    names_remember(&parties->names, NAME_HANDLE, handles[0], connection);
    names_remember(&parties->names, NAME_HANDLE, handles[1], connection);
    names_remember(&parties->names, NAME_RADIO_ID, carrier->radio_id, connection);
    if (carrier->news == NEWS_LEAVING) {
        names_remember(&parties->names, NAME_HANDOVER, carrier->handover, connection);
    }
    note_news(parties_connection(parties, connection), carrier);
    return connection;
}

/* Gives the connection to whoever is known by that name, and the name to the connection. */
static void claim(struct parties *parties, uint32_t connection, enum name_kind kind, uint64_t value)
{
    const uint32_t known = names_look_up(&parties->names, kind, value);
    struct connection *own = parties_connection(parties, connection);
    if (known && !own->has_permanent_identity) {
        parties_give(parties, connection, parties_connection(parties, known)->party);
    }
    names_remember(&parties->names, kind, value, connection);
}

static void claim_imsi(struct parties *parties, uint32_t connection, const struct digits *imsi)
{
    claim(parties, connection, NAME_IMSI, name_of(imsi->text, IDENTITY_DIGITS_MAX));
    const struct digits *held = &parties_owner(parties, connection)->security.imsi;
    if (held->text[0] && !digits_equal(held, imsi)) {
        parties_give(parties, connection, parties_new(parties));
    }
    parties_owner(parties, connection)->security.imsi = *imsi;
    parties_connection(parties, connection)->has_permanent_identity = true;
}

static void claim_identity(struct parties *parties, uint32_t connection,
                           const struct mobility_content *mobility)
{
    const struct identity *identity = &mobility->identity;
    if (identity->type == IDENTITY_TEMPORARY) {
        claim(parties, connection, NAME_TMSI, identity->temporary.tmsi);
    } else if (identity->type == IDENTITY_IMSI && identity->digits.text[0]) {
        claim_imsi(parties, connection, &identity->digits);
    } else if (identity->type == IDENTITY_IMSI) {
        claim(parties, connection, NAME_IMSI, digest_bytes(identity->concealed));
    } else if (identity->type != IDENTITY_NONE) {
        /* Simulated UEs often share an IMEI, so it counts only where it is the UE's one name. */
        const uint64_t imei = name_of(identity->digits.text, IMEI_DIGITS - 1);
        if (mobility->kind == MESSAGE_ATTACH_REQUEST) {
            claim(parties, connection, NAME_IMEI, imei);
        } else {
            names_remember(&parties->names, NAME_IMEI, imei, connection);
        }
    }
}

/* In a log, each attach may be another subscriber's. */
static uint32_t begin_logged_attach(struct parties *parties, const struct captured *message,
                                    const struct identity *identity)
{
    const struct connection last = *parties_connection(parties, message->connection);
    const uint64_t now_ms = message->carrier.time_ms;
    const bool another = last.attacher_type == identity->type && identity->digits.text[0] &&
                         !digits_equal(&last.attacher, &identity->digits);
    const uint32_t number = parties_new_connection(parties, another ? 0 : message->connection);
    struct connection *connection = parties_connection(parties, number);
    connection->mixed = another && now_ms - last.attach_ms < ATTACH_OPEN_MS;
    connection->attach_ms = now_ms;
    connection->attacher_type = identity->type;
    connection->attacher = identity->digits;
    names_remember(&parties->names, NAME_HANDLE, message->carrier.handles[0], number);
    return number;
}

uint32_t parties_identify(struct parties *parties, const struct captured *message,
                          const struct nas_content *content)
{
    const struct carrier *carrier = &message->carrier;
    const struct mobility_content *mobility = &content->mobility;
    uint32_t connection = message->connection;
    if (carrier->labelled) {
        return connection;
    }
    if (mobility->kind == MESSAGE_ATTACH_REQUEST && !carrier->has_connections) {
        connection = begin_logged_attach(parties, message, &mobility->identity);
    } else if (mobility->kind == MESSAGE_ATTACH_ACCEPT || mobility->kind == MESSAGE_ATTACH_REJECT) {
        parties_connection(parties, connection)->attacher_type = IDENTITY_NONE;
    }
    if (carrier->direction == UPLINK) {
        claim_identity(parties, connection, mobility);
    } else if (mobility->identity.type == IDENTITY_TEMPORARY) {
        names_remember(&parties->names, NAME_TMSI, mobility->identity.temporary.tmsi, connection);
        /* On Gb it becomes the TLLI, which may have been another's. */
        names_forget(&parties->names, NAME_HANDLE, mobility->identity.temporary.tmsi);
    }
    if (content->session.kind == MESSAGE_SESSION_ACCEPT && content->session.address) {
        char address[IPV4_TEXT_SIZE];
        ipv4_format(content->session.address, address);
        names_remember(&parties->names, NAME_ADDRESS, name_of(address, sizeof address), connection);
    }
    return connection;
}

static uint64_t host_name(const char *address)
{
    return name_of(address, HOST_TEXT_SIZE);
}

static bool starts_with(struct bytes text, const char *word)
{
    return text.length >= strlen(word) && memcmp(text.data, word, strlen(word)) == 0;
}

void parties_survey_sip(struct parties *parties, const struct captured *message)
{
    const struct carrier *carrier = &message->carrier;
    char vias[SIP_LIST_SIZE] = "";
    struct bytes text = message->pdu;
    sip_take_fields(&text, (const struct sip_wanted_field[]){{"via", vias, sizeof vias, 'v'}, {0}});
    const bool proxied = strchr(vias, ',');
    if (starts_with(message->pdu, "REGISTER ") || proxied) {
        /* A proxy sends a request that has several Vias, and gets the response to it. */
        const bool sent = proxied && !starts_with(message->pdu, "SIP/");
        names_remember(&parties->names, NAME_SERVER,
                       host_name(sent ? carrier->source : carrier->target), 1);
    }
}

/* A UE with no ISIM makes its public identity from its IMSI (TS 23.003 13.4B). */
static uint32_t subscriber_of(const struct parties *parties, const struct sip_message *sip)
{
    const char *uri = strstr(sip->head.from, "sip:");
    const char *user = uri ? uri + strlen("sip:") : "";
    const size_t length = strspn(user, "0123456789");
    return length && user[length] == '@'
               ? names_look_up(&parties->names, NAME_IMSI, name_of(user, length))
               : 0;
}

/* The connection of a UE whose address no NAS message has shown. */
static uint32_t meet_sip_ue(struct parties *parties, const struct sip_message *sip, uint64_t host)
{
    uint32_t connection = sip->method == SIP_REGISTER ? subscriber_of(parties, sip) : 0;
    if (!connection) {
        connection = parties_new_connection(parties, 0);
    }
    names_remember(&parties->names, NAME_ADDRESS, host, connection);
    return connection;
}

static uint32_t latest_connection(const struct parties *parties)
{
    const size_t count = parties->connection_count;
    return count ? parties->connections[count - 1].number : 0;
}

void parties_place_sip(struct parties *parties, struct captured *message)
{
    struct carrier *carrier = &message->carrier;
    struct sip_message sip;
    if (!sip_read(message->pdu, &sip)) {
        sip = (struct sip_message){{0}};
    }
    const uint64_t call = name_of(sip.head.call_id, sizeof sip.head.call_id);
    const uint32_t caller = names_look_up(&parties->names, NAME_CALL_ID, call);
    /* By direction: the host that is the UE if the message goes that way. */
    const uint64_t hosts[] = {
        [UPLINK] = host_name(carrier->source), [DOWNLINK] = host_name(carrier->target)};
    uint32_t known[2];
    bool server[2];
    for (enum direction way = UPLINK; way <= DOWNLINK; way++) {
        known[way] = names_look_up(&parties->names, NAME_ADDRESS, hosts[way]);
        server[way] = !known[way] && names_look_up(&parties->names, NAME_SERVER, hosts[way]);
    }
    if (!known[UPLINK] != !known[DOWNLINK]) {
        carrier->direction = known[UPLINK] ? UPLINK : DOWNLINK;
    } else if (server[UPLINK] != server[DOWNLINK]) {
        carrier->direction = server[UPLINK] ? DOWNLINK : UPLINK;
    } else {
        /* With nothing else to go by, whoever makes a request is a UE. */
        carrier->direction = starts_with(message->pdu, "SIP/") ? DOWNLINK : UPLINK;
    }
    const enum direction way = carrier->direction;
    message->between_servers = server[UPLINK] && server[DOWNLINK];
    if (known[way]) {
        message->connection = known[way];
    } else if (hosts[way] && !message->between_servers) {
        message->connection = meet_sip_ue(parties, &sip, hosts[way]);
    } else {
        message->connection = caller ? caller : latest_connection(parties);
    }
    if (!message->connection) {
        message->connection = parties_new_connection(parties, 0);
    }
    if (!caller) {
        names_remember(&parties->names, NAME_CALL_ID, call, message->connection);
    }
}
