#include "core/engine/population.h"

#include <stdlib.h>
#include <string.h>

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

/* By each octet in turn, from the lowest. qsort would take as long as a message of each UE. */
static void sort_times(uint32_t *times, uint32_t count)
{
    uint32_t *sorted = memory_resize(NULL, count, sizeof *sorted);
    for (unsigned shift = 0; shift < 32; shift += 8) {
        uint32_t starts[UINT8_MAX + 2] = {0};
        for (uint32_t i = 0; i < count; i++) {
            starts[(times[i] >> shift & UINT8_MAX) + 1]++;
        }
        for (size_t octet = 1; octet <= UINT8_MAX; octet++) {
            starts[octet] += starts[octet - 1];
        }
        for (uint32_t i = 0; i < count; i++) {
            sorted[starts[times[i] >> shift & UINT8_MAX]++] = times[i];
        }
        memcpy(times, sorted, count * sizeof *times);
    }
    free(sorted);
}

uint32_t *population_arrivals(const struct scenario *scenario, uint64_t seed)
{
    uint32_t *arrivals = memory_new(scenario->ue_count, sizeof *arrivals);
    if (scenario->arrival_ms > 0) {
        for (uint32_t i = 0; i < scenario->ue_count; i++) {
            arrivals[i] = (uint32_t)random_between(&seed, 0, scenario->arrival_ms - 1);
        }
        sort_times(arrivals, scenario->ue_count);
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
