/* The network's nodes, and who subscribes to it. */
#include "core/engine/world.h"

#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/population.h"
#include "nas/base/random.h"

uint64_t world_seed(const struct world *world, enum random_stream stream, uint32_t index)
{
    uint64_t seed = world->scenario->seed;
    seed = random_next(&seed) ^ ((uint64_t)stream << 32 | index);
    return random_next(&seed);
}

static void add_serving_nodes(struct world *world)
{
    const struct network_plan *plan = &world->scenario->settings.plan;
    for (uint32_t cell = 0; cell < plan->cell_count; cell++) {
        const uint32_t first = plan_node_of(plan, cell);
        if (first != cell) {
            world->node_of_cell[cell] = world->node_of_cell[first];
            continue;
        }
        world->node_of_cell[cell] = (uint8_t)world->node_count;
        struct serving_place *place = &world->nodes[world->node_count++];
        place->cell = cell;
        place->node = serving_node_new(world_seed(world, STREAM_SERVING_NODE, cell), memory_resize);
        plan_node_name(&plan->cells[cell], place->name);
    }
}

void world_add_subscribers(struct world *world, uint32_t known)
{
    const struct scenario *scenario = world->scenario;
    uint8_t *kinds = population_kinds(scenario, world_seed(world, STREAM_MIX, 0));
    struct hss *hss = memory_new(1, hss_size(scenario->ue_count));
    if (known > 0) {
        memcpy(kinds, world->kinds, known);
        memcpy(hss, world->hss, hss_size(known));
    }
    hss_init(hss, scenario->ue_count, world_seed(world, STREAM_HSS, 0));
    for (uint32_t i = known; i < scenario->ue_count; i++) {
        hss_provision(hss, i, population_subscription(scenario, kinds[i]));
    }
    free(world->kinds);
    free(world->hss);
    world->kinds = kinds;
    world->hss = hss;
}

struct world *world_new(const struct scenario *scenario, struct world_hooks hooks)
{
    struct world *world = memory_new(1, sizeof *world);
    world->scenario = scenario;
    world->hooks = hooks;
    _Static_assert(sizeof(struct handset) <= PACKABLE_MAX, "a handset can be packed");
    _Static_assert(sizeof(struct call_network) <= PACKABLE_MAX, "so can the call nodes");
    world->handset_packer = memory_new(1, sizeof(struct packer));
    world->calls_packer = memory_new(1, sizeof(struct packer));
    *world->handset_packer = PACKER(memory_resize, struct handset);
    *world->calls_packer = PACKER(memory_resize, struct call_network);
    world->outbox = memory_resize(NULL, 1, sizeof *world->outbox);
    world->outbox->shelf = (struct shelf){0};
    world->outbox->sip_memo = NULL;
    world->fields = memory_resize(NULL, 1, sizeof *world->fields);
    add_serving_nodes(world);
    world_add_subscribers(world, 0);
    return world;
}

void world_free(struct world *world)
{
    for (uint32_t i = 0; i < world->node_count; i++) {
        serving_node_free(world->nodes[i].node);
    }
    packer_free(world->handset_packer);
    packer_free(world->calls_packer);
    free(world->handset_packer);
    free(world->calls_packer);
    free(world->hss);
    free(world->kinds);
    shelf_clear(&world->outbox->shelf);
    free(world->outbox);
    free(world->fields);
    free(world);
}

const char *world_node_name(const struct world *world, struct address address)
{
    switch (address.kind) {
    case NODE_UE:
        return "ue";
    case NODE_SERVING:
        return world->nodes[world->node_of_cell[address.cell]].name;
    case NODE_HSS:
        return "hss";
    case NODE_GATEWAY:
        return gateway_name(world->scenario->settings.plan.cells[address.cell].system);
    default:
        return call_node_name(address.kind,
                              world->scenario->settings.plan.cells[address.cell].system);
    }
}
