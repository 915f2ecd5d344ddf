#include "core/capture/connections.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "core/capture/spool.h"

enum {
    NAMES_ALWAYS_KEPT = 1024, /* the newest, however many of them are one party's */
    NAMES_OF_A_KIND = 8       /* that a party keeps in any case */
};

static int compare_number(const void *number, const void *connection)
{
    const uint32_t wanted = *(const uint32_t *)number;
    const uint32_t own = ((const struct connection *)connection)->number;
    return (wanted > own) - (wanted < own);
}

struct connection *parties_connection(const struct parties *parties, uint32_t number)
{
    /* The latest have no retired ones between them. */
    const size_t place = parties->connection_count - 1 - (parties->last_number - number);
    if (place < parties->connection_count && parties->connections[place].number == number) {
        return &parties->connections[place];
    }
    return bsearch(&number, parties->connections, parties->connection_count,
                   sizeof *parties->connections, compare_number);
}

struct party *parties_owner(const struct parties *parties, uint32_t connection)
{
    return &parties->parties[parties_connection(parties, connection)->party - 1];
}

uint32_t parties_new(struct parties *parties)
{
    uint32_t party = parties->unused_party;
    if (party) {
        parties->unused_party = parties->parties[party - 1].ue;
    } else {
        parties->parties = memory_grow(parties->parties, parties->party_count,
                                       &parties->party_capacity, sizeof *parties->parties);
        party = (uint32_t)++parties->party_count;
    }
    parties->parties[party - 1] = (struct party){.last_direction = DOWNLINK};
    return party;
}

static void disown(struct parties *parties, uint32_t party)
{
    if (party && --parties->parties[party - 1].connections == 0) {
        parties->parties[party - 1].ue = parties->unused_party;
        parties->unused_party = party;
    }
}

void parties_give(struct parties *parties, uint32_t connection, uint32_t party)
{
    uint32_t *owner = &parties_connection(parties, connection)->party;
    parties->parties[party - 1].connections++;
    disown(parties, *owner);
    *owner = party;
}

uint32_t parties_new_connection(struct parties *parties, uint32_t earlier)
{
    const uint32_t party =
        earlier ? parties_connection(parties, earlier)->party : parties_new(parties);
    parties->connections = memory_grow(parties->connections, parties->connection_count,
                                       &parties->connection_capacity, sizeof *parties->connections);
    parties->connections[parties->connection_count++] =
        (struct connection){.number = ++parties->last_number};
    parties_give(parties, parties->last_number, party);
    return parties->last_number;
}

struct sifting {
    const struct parties *parties;
    size_t asked;
    uint8_t (*kept)[NAME_KINDS]; /* by party */
};

static bool keeps_name(void *context, enum name_kind kind, uint32_t number)
{
    struct sifting *sifting = context;
    if (kind == NAME_SERVER) {
        return true;
    }
    struct connection *connection = parties_connection(sifting->parties, number);
    uint8_t *kept = &sifting->kept[connection->party - 1][kind];
    const bool has_room = *kept < NAMES_OF_A_KIND;
    const bool keeps = ++sifting->asked <= NAMES_ALWAYS_KEPT || has_room;
    *kept += has_room;
    connection->needed |= keeps;
    return keeps;
}

static struct connection_outcome outcome_of(const struct connection *connection)
{
    return (struct connection_outcome){connection->party, connection->fallback_ordered};
}

static bool seek_outcome(const struct parties *parties, uint32_t connection)
{
    const off_t place = (off_t)connection * (off_t)sizeof(struct connection_outcome);
    return ftello(parties->retired) == place || fseeko(parties->retired, place, SEEK_SET) == 0;
}

static void retire(struct parties *parties, const struct connection *connection)
{
    const struct connection_outcome outcome = outcome_of(connection);
    if (!connection->has_messages) {
        disown(parties, connection->party);
    } else if (seek_outcome(parties, connection->number)) {
        fwrite(&outcome, sizeof outcome, 1, parties->retired);
    }
}

void parties_tidy(struct parties *parties, const struct captured *waiting, size_t count)
{
    const size_t size = parties->names.count + parties->connection_count;
    if (size < parties->tidy_size + parties->tidy_size / 4 + NAMES_ALWAYS_KEPT) {
        return;
    }
    struct sifting sifting = {parties, 0, memory_new(parties->party_count, sizeof *sifting.kept)};
    names_sift(&parties->names, keeps_name, &sifting);
    free(sifting.kept);
    for (size_t i = 0; i < count; i++) {
        parties_connection(parties, waiting[i].connection)->needed = true;
    }
    size_t left = 0;
    for (size_t i = 0; i < parties->connection_count; i++) {
        struct connection *connection = &parties->connections[i];
        if (connection->needed) {
            connection->needed = false;
            parties->connections[left++] = *connection;
        } else {
            retire(parties, connection);
        }
    }
    parties->connection_count = left;
    parties->tidy_size = parties->names.count + left;
}

struct connection_outcome parties_outcome(const struct parties *parties, uint32_t connection)
{
    const struct connection *live = parties_connection(parties, connection);
    if (live) {
        return outcome_of(live);
    }
    struct connection_outcome outcome;
    return seek_outcome(parties, connection) &&
                   fread(&outcome, sizeof outcome, 1, parties->retired) == 1
               ? outcome
               : (struct connection_outcome){0};
}

void parties_free(struct parties *parties)
{
    names_free(&parties->names);
    spool_close(parties->retired);
    free(parties->connections);
    free(parties->parties);
}
