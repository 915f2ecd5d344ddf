/* The runs that a server has, and which of them a UE's hello asks for. */
#ifndef CORE_LIVE_OFFER_H
#define CORE_LIVE_OFFER_H

#include "core/live/channel.h"
#include "core/suite/suite.h"

struct offer {
    struct hello hello;
    bool has_expectations;
    bool explained; /* as in struct script */
};

/* One for each entry. To be freed. */
struct offer *offers_new(const struct suite *suite);

/* False if several fit equally well and are not the same run. */
bool offers_choose(const struct offer *offers, size_t count, const struct hello *hello,
                   size_t *entry);

#endif
