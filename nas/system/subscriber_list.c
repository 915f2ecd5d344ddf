#include "nas/system/subscriber_list.h"

#include <string.h>

const struct listed_subscriber *subscriber_list_find(const struct subscriber_list *list,
                                                     const struct digits *imsi)
{
    for (size_t low = 0, high = list->count; low < high;) {
        const size_t middle = (low + high) / 2;
        const struct listed_subscriber *item = &list->items[list->items[middle].in_order];
        const int order = strcmp(imsi->text, item->imsi.text);
        if (order == 0) {
            return item;
        }
        if (order < 0) {
            high = middle;
        } else {
            low = middle + 1;
        }
    }
    return NULL;
}
