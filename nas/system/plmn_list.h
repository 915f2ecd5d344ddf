/* A short list of PLMNs: equivalent, home or forbidden. */
#ifndef NAS_SYSTEM_PLMN_LIST_H
#define NAS_SYSTEM_PLMN_LIST_H

#include "nas/system/message.h"

struct plmn_list {
    uint16_t count;
    struct plmn items[PLMN_LIST_MAX];
};

bool plmn_list_has(const struct plmn_list *list, struct plmn plmn);

/* A full list loses its oldest entry. */
void plmn_list_add(struct plmn_list *list, struct plmn plmn);
void plmn_list_remove(struct plmn_list *list, struct plmn plmn);

#endif
