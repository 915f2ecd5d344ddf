#include "core/engine/population.h"

#include <stdlib.h>

#include "core/base/memory.h"
#include "nas/base/random.h"

uint8_t *population_kinds(const struct scenario *scenario, uint64_t seed)
{
    const uint32_t count = scenario->ue_count;
    uint8_t *kinds = memory_new(count, sizeof *kinds);
    uint64_t share = 0;
    uint32_t filled = 0;
    for (enum ue_kind kind = 0; kind < UE_KIND_COUNT; kind++) {
        share += scenario->mix[kind];
        while (filled < (share * count + SHARE_WHOLE / 2) / SHARE_WHOLE) {
            const uint64_t other = random_between(&seed, 0, filled);
            kinds[filled++] = kinds[other];
            kinds[other] = (uint8_t)kind;
        }
    }
    return kinds;
}

static int earlier_first(const void *a, const void *b)
{
    const uint32_t first = *(const uint32_t *)a;
    const uint32_t second = *(const uint32_t *)b;
    return (first > second) - (first < second);
}

uint32_t *population_arrivals(const struct scenario *scenario, uint64_t seed)
{
    uint32_t *arrivals = memory_new(scenario->ue_count, sizeof *arrivals);
    if (scenario->arrival_ms > 0) {
        for (uint32_t i = 0; i < scenario->ue_count; i++) {
            arrivals[i] = (uint32_t)random_between(&seed, 0, scenario->arrival_ms - 1);
        }
        qsort(arrivals, scenario->ue_count, sizeof *arrivals, earlier_first);
    }
    return arrivals;
}

struct subscription population_subscription(const struct scenario *scenario, enum ue_kind kind)
{
    if (kind == KIND_VALID) {
        return scenario->settings.subscription;
    }
    return (struct subscription){.imsi = kind == KIND_UNKNOWN     ? IMSI_UNKNOWN
                                         : kind == KIND_WRONG_KEY ? IMSI_WRONG_KEY
                                                                  : IMSI_VALID,
                                 .location_valid = kind != KIND_INVALID_LOCATION,
                                 .service_valid = kind != KIND_BARRED};
}
