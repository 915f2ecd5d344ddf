/* The names by which the core finds the UEs of one base station. */
#ifndef CORE_RAN_UE_NAMES_H
#define CORE_RAN_UE_NAMES_H

#include "nas/base/pool.h"
#include "nas/ran/message.h"

/* The last three only say whose trace a new connection goes to. */
enum name_kind {
    NAME_CORE_ID,
    NAME_STATION_ID,
    NAME_TMSI,
    NAME_IMSI,
    NAME_IMEI,
    NAME_KIND_COUNT
};

struct ue_name {
    enum name_kind kind;
    uint64_t value;
};

struct listed_ue;

/* It is freed with pool_free, and a UE leaves it with pool_remove. */
struct pool ue_names_new(void);

/* Returns the UE's handle. */
uint32_t ue_names_add(struct pool *names, struct listed_ue *ue);

/* Takes the name from any UE that has it. A UE has one name of each kind. */
void ue_names_give(struct pool *names, uint32_t handle, struct ue_name name);
void ue_names_drop(struct pool *names, uint32_t handle, enum name_kind kind);

/* NULL if no UE has it. */
struct listed_ue *ue_names_find(const struct pool *names, struct ue_name name);

/* The identity that a connection's first message shows in the clear. False if it shows none. */
bool ue_name_claimed(enum system system, const struct ran_message *message, struct ue_name *name);

#endif
