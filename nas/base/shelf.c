#include "nas/base/shelf.h"

#include <stdlib.h>
#include <string.h>

struct shelved {
    struct shelved *next;
    size_t length;
    uint8_t octets[];
};

const uint8_t *shelf_keep(struct shelf *shelf, struct bytes octets)
{
    for (const struct shelved *item = shelf->first; item; item = item->next) {
        if (bytes_equal((struct bytes){item->octets, item->length}, octets)) {
            return item->octets;
        }
    }
    struct shelved *item = malloc(sizeof *item + octets.length);
    if (!item) {
        return NULL;
    }
    item->next = shelf->first;
    item->length = octets.length;
    shelf->first = item;
    return octets.length ? memcpy(item->octets, octets.data, octets.length) : item->octets;
}

void shelf_clear(struct shelf *shelf)
{
    while (shelf->first) {
        struct shelved *item = shelf->first;
        shelf->first = item->next;
        free(item);
    }
}
