#include "nas/codec/table.h"

const struct message_table *table_at(size_t index)
{
    static const struct message_table *const untyped[] = {&table_eps_service_request,
                                                          &table_eps_transport};
    const size_t slots = COUNT_OF(protocol_tables) * TABLE_SLOTS;
    if (index < slots) {
        return &protocol_tables[index / TABLE_SLOTS][index % TABLE_SLOTS];
    }
    return index - slots < COUNT_OF(untyped) ? untyped[index - slots] : NULL;
}
