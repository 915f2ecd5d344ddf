/*
 * SIP messages, with a form feed between two. Each is described, and then given to a running
 * handset and P-CSCF. The length of the input chooses the moment.
 */
#include <string.h>

#include "core/engine/link.h"
#include "tests/fuzz/fuzz.h"

enum {
    MESSAGES_MAX = 8,
    EVENTS_MAX = 5000
};

static const char yaml[] = "network: {ims_aka: true, psap_ringing: 1s}\nsteps: [power_on]";

/* After the dial: the REGISTER is on its way, the INVITE is, it rings, and it has been answered. */
static const uint32_t moments_ms[] = {35, 85, 500, 2000};

static void note_call(void *owner, const struct record *record, uint64_t arrives_ms)
{
    (void)arrives_ms;
    if (record->kind == RECORD_CALL && record->call.part == CALL_WHOLE) {
        *(bool *)owner = record->call.connected;
    }
}

static void pass_time(struct world *world, struct ue_instance *instance, uint32_t ms)
{
    const uint64_t end = world->now + ms;
    for (unsigned events = 0; instance_next(world, instance) <= end; events++) {
        REQUIRE(events < EVENTS_MAX);
        world->now = instance_next(world, instance);
        instance_advance(world, instance);
    }
    world->now = end;
}

static void order(struct world *world, struct ue_instance *instance, enum order_kind kind,
                  uint32_t then_ms)
{
    instance_order(world, instance, &(struct order){kind, .dialled = "112"});
    pass_time(world, instance, then_ms);
}

static const struct scenario *the_scenario(void)
{
    static const struct scenario *scenario;
    static struct scenario_file *file;
    struct error error;
    if (!file) {
        file = scenario_file_parse("fuzz.yaml", (struct bytes){(const uint8_t *)yaml, strlen(yaml)},
                                   (struct overrides){0}, &error);
        REQUIRE(file);
        scenario = scenario_new(file, 0);
    }
    return scenario;
}

static void deliver(struct world *world, struct ue_instance *instance, struct bytes text)
{
    static struct fields fields;
    REQUIRE(sip_name(text));
    fields_clear(&fields);
    sip_describe(text, &fields);
    fuzz_check_fields(&fields);
    link_forge(world, instance,
               &(struct signal){SIGNAL_SIP, {NODE_UE}, {NODE_PCSCF}, .payload = text});
    link_forge(world, instance,
               &(struct signal){SIGNAL_SIP, {NODE_PCSCF}, {NODE_UE}, .payload = text});
    pass_time(world, instance, 1);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    bool connected = false;
    struct world *world = world_new(the_scenario(), (struct world_hooks){note_call});
    struct ue_instance *instance = instance_new(world, 0, &connected);
    instance->wanted = BIT(RECORD_CALL);
    order(world, instance, ORDER_POWER_ON, SECOND);
    order(world, instance, ORDER_DIAL, moments_ms[size % COUNT_OF(moments_ms)]);
    for (size_t at = 0, count = 0; at < size && count < MESSAGES_MAX; count++) {
        const uint8_t *end = memchr(data + at, '\f', size - at);
        const size_t length = end ? (size_t)(end - data) - at : size - at;
        deliver(world, instance, (struct bytes){data + at, length});
        at += length + 1;
    }
    /* Whatever came, it does not stand in the way of the next emergency call. */
    pass_time(world, instance, 5 * SECOND);
    order(world, instance, ORDER_HANG_UP, 0);
    connected = false;
    order(world, instance, ORDER_DIAL, 2 * MINUTE);
    REQUIRE(connected);
    REQUIRE(!world->bug[0]);
    instance_free(instance);
    world_free(world);
    return 0;
}
