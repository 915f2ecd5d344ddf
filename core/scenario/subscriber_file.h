/* A CSV file of subscribers and their keys: see docs/ran.md. No error shows a key. */
#ifndef CORE_SCENARIO_SUBSCRIBER_FILE_H
#define CORE_SCENARIO_SUBSCRIBER_FILE_H

#include "core/base/error.h"
#include "nas/system/subscriber_list.h"

/* The caller frees `list->items`, which is NULL after a failure. */
bool subscriber_file_read(const char *path, struct subscriber_list *list, struct error *error);

#endif
