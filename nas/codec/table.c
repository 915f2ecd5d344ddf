#include "nas/codec/table.h"

static const struct message_table *const protocols[] = {
    [PROTOCOL_GMM] = tables_gmm, [PROTOCOL_SM] = tables_sm,     [PROTOCOL_EMM] = tables_emm,
    [PROTOCOL_ESM] = tables_esm, [PROTOCOL_5GMM] = tables_5gmm, [PROTOCOL_5GSM] = tables_5gsm,
};

const struct message_table *table_find(enum protocol protocol, enum direction direction,
                                       uint8_t type)
{
    const struct message_table *table = &protocols[protocol][SLOT(type, direction)];
    return table->name && table->type == type ? table : NULL;
}

const struct message_table *table_at(size_t index)
{
    static const struct message_table *const untyped[] = {&table_eps_service_request,
                                                          &table_eps_transport};
    const size_t slots = COUNT_OF(protocols) * TABLE_SLOTS;
    if (index < slots) {
        return &protocols[index / TABLE_SLOTS][index % TABLE_SLOTS];
    }
    return index - slots < COUNT_OF(untyped) ? untyped[index - slots] : NULL;
}
