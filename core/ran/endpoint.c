#include "core/ran/endpoint.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/base/memory.h"

/* TS 36.412 7 and TS 38.412 7 */
static const struct {
    const char *scheme;
    uint16_t port;
    uint32_t payload_protocol;
} protocols[SYSTEM_COUNT] = {
    [SYSTEM_EPS] = {"s1ap://", 36412, 18},
    [SYSTEM_5GS] = {"ngap://", 38412, 60},
};

bool ran_url_system(const char *url, enum system *system)
{
    for (*system = SYSTEM_EPS; *system < SYSTEM_COUNT; ++*system) {
        if (strncasecmp(url, protocols[*system].scheme, strlen(protocols[*system].scheme)) == 0) {
            return true;
        }
    }
    return false;
}

void ran_url_format(enum system system, const struct socket_address *address,
                    char url[PEER_NAME_SIZE])
{
    char name[ADDRESS_NAME_SIZE];
    address_name(address, name);
    snprintf(url, PEER_NAME_SIZE, "%s%s", protocols[system].scheme, name);
}

uint8_t base_station_id_bits(const struct base_station_settings *settings, enum system system)
{
    return settings->id_bits ? settings->id_bits : system == SYSTEM_5GS ? 24 : 20;
}

static bool check_scenario(const struct scenario *scenario, enum system system, struct error *error)
{
    const struct base_station_settings *station = &scenario->settings.base_station;
    const struct network_plan *plan = &scenario->settings.plan;
    const unsigned bits = base_station_id_bits(station, system);
    if (plan_first_cell_of(plan, system) == plan->cell_count) {
        return error_set(error, STATUS_BAD_INPUT, "%s: it has no cell of %s, which %s is for",
                         scenario->path, system_names[system], protocols[system].scheme);
    }
    if (system == SYSTEM_5GS ? bits < 22 : bits != 18 && bits != 20 && bits != 21 && bits != 28) {
        return error_set(error, STATUS_BAD_INPUT, "%s: base_station.id_bits is %u; it must be %s",
                         scenario->path, bits,
                         system == SYSTEM_5GS ? "from 22 to 32 for a gNB"
                                              : "18, 20, 21 or 28 for an eNB");
    }
    return (uint64_t)station->id >> bits == 0 ||
           error_set(error, STATUS_BAD_INPUT,
                     "%s: base_station.id %u does not fit in %u bits; raise base_station.id_bits",
                     scenario->path, station->id, bits);
}

bool ran_check_suite(const struct suite *suite, const struct ran_request *ran, struct error *error)
{
    bool fits = true;
    for (size_t i = 0; fits && i < suite->count; i++) {
        struct scenario *scenario = suite_scenario(suite, i);
        fits = check_scenario(scenario, ran->system, error);
        scenario_free(scenario);
    }
    return fits;
}

static void close_endpoint(struct endpoint *endpoint)
{
    sctp_endpoint_close(((struct ran_endpoint *)endpoint)->sctp);
    free(endpoint);
}

static bool resolve(const struct ran_request *ran, bool listening, struct socket_address *address,
                    struct error *error)
{
    char *text = memory_copy_text(ran->live.address + strlen(protocols[ran->system].scheme));
    const size_t length = strlen(text);
    if (length > 0 && text[length - 1] == '/') {
        text[length - 1] = '\0';
    }
    const struct address_syntax syntax = {
        "s1ap:// and ngap:// are followed by HOST or HOST:PORT, such as 127.0.0.1 or [::1]:38412",
        protocols[ran->system].port, listening};
    const bool found = address_resolve(text, syntax, address, error);
    free(text);
    return found;
}

struct endpoint *ran_endpoint_open(const struct endpoint_request *request,
                                   const struct ran_request *ran,
                                   void (*accept)(void *context, struct association *association),
                                   struct error *error)
{
    struct sctp_request wanted = {.loop = request->loop,
                                  .udp = ran->udp,
                                  .payload_protocol = protocols[ran->system].payload_protocol,
                                  .timeout_seconds = request->timeout_seconds,
                                  .accept = accept,
                                  .context = request->context};
    struct sctp_endpoint *sctp = resolve(ran, accept != NULL, &wanted.address, error)
                                     ? sctp_endpoint_open(&wanted, error)
                                     : NULL;
    if (!sctp) {
        return NULL;
    }
    struct ran_endpoint *self = memory_new(1, sizeof *self);
    *self = (struct ran_endpoint){{.close = close_endpoint}, sctp};
    ran_url_format(ran->system, &sctp_endpoint_bound(sctp)->address, self->endpoint.name);
    return &self->endpoint;
}
