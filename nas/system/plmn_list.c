#include "nas/system/plmn_list.h"

bool plmn_list_has(const struct plmn_list *list, struct plmn plmn)
{
    for (size_t i = 0; i < list->count; i++) {
        if (plmn_equal(list->items[i], plmn)) {
            return true;
        }
    }
    return false;
}

void plmn_list_add(struct plmn_list *list, struct plmn plmn)
{
    if (plmn_list_has(list, plmn)) {
        return;
    }
    if (list->count == PLMN_LIST_MAX) {
        plmn_list_remove(list, list->items[0]);
    }
    list->items[list->count++] = plmn;
}

void plmn_list_remove(struct plmn_list *list, struct plmn plmn)
{
    struct plmn_list rest = {0};
    for (size_t i = 0; i < list->count; i++) {
        if (!plmn_equal(list->items[i], plmn)) {
            rest.items[rest.count++] = list->items[i];
        }
    }
    *list = rest;
}
