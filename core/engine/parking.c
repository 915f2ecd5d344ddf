#include "core/engine/parking.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/link.h"

/* How many of its first octets, in whole units, a flight has packed while it is parked. */
static size_t packed_part(const struct flight *flight)
{
    const size_t length = flight->signal.payload.length;
    return flight->signal.kind == SIGNAL_SIP && length < SIP_TEXT_SIZE
               ? length / PACKING_UNIT * PACKING_UNIT
               : 0;
}

static size_t plain_part(const struct flight *flight)
{
    return flight_size(flight) - sizeof *flight - packed_part(flight);
}

/* SIP texts of one length differ in a few digits from UE to UE. The first is the model. */
static const uint8_t *model_of(struct parking *parking, const struct flight *flight)
{
    if (!parking->models) {
        parking->models = memory_new(SIP_TEXT_SIZE, sizeof *parking->models);
    }
    uint8_t **model = &parking->models[flight->signal.payload.length];
    if (!*model) {
        *model = memcpy(memory_resize(NULL, 1, packed_part(flight)), flight->octets,
                        packed_part(flight));
    }
    return *model;
}

/* Its octets become the plain part and then the packed one, and its payload has no address. */
static struct flight *pack_flight(struct parking *parking, struct flight *flight)
{
    uint8_t packed[PACKED_MAX(SIP_TEXT_SIZE)];
    const size_t length =
        pack(packed, flight->octets, model_of(parking, flight), packed_part(flight));
    const size_t plain = plain_part(flight);
    struct flight *small = memory_resize(NULL, 1, sizeof *small + plain + length);
    *small = *flight;
    small->signal.payload.data = NULL;
    memcpy(small->octets, flight->octets + packed_part(flight), plain);
    memcpy(small->octets + plain, packed, length);
    free(flight);
    return small;
}

static struct flight *unpack_flight(const struct parking *parking, struct flight *small)
{
    const size_t plain = plain_part(small);
    struct flight *flight = memory_resize(NULL, 1, flight_size(small));
    *flight = *small;
    unpack(flight->octets, parking->models[small->signal.payload.length], packed_part(small),
           small->octets + plain);
    memcpy(flight->octets + packed_part(small), small->octets, plain);
    flight_point_at_octets(flight);
    free(small);
    return flight;
}

void instance_pack(struct world *world, struct ue_instance *instance)
{
    packable_pack(&instance->handset);
    packable_pack(&instance->calls);
    for (uint32_t i = 0; i < world->node_count; i++) {
        serving_node_pack(world->nodes[i].node, instance->tag);
    }
}

void parking_enter(struct parking *parking, struct world *world, struct ue_instance *instance)
{
    for (struct flight **place = &instance->flights; *place; place = &(*place)->next) {
        if (packed_part(*place) > 0) {
            *place = pack_flight(parking, *place);
        }
    }
    instance_pack(world, instance);
}

void parking_leave(const struct parking *parking, struct ue_instance *instance)
{
    for (struct flight **place = &instance->flights; *place; place = &(*place)->next) {
        if (!(*place)->signal.payload.data) {
            *place = unpack_flight(parking, *place);
        }
    }
}

void parking_free(struct parking *parking)
{
    for (size_t i = 0; parking->models && i < SIP_TEXT_SIZE; i++) {
        free(parking->models[i]);
    }
    free(parking->models);
}
