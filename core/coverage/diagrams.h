/* The state machines as a Markdown page with Mermaid diagrams, from the tables that drive them. */
#ifndef CORE_COVERAGE_DIAGRAMS_H
#define CORE_COVERAGE_DIAGRAMS_H

#include "core/base/text.h"
#include "nas/base/system.h"

/* States are named as in `system`; the names and clauses of all three are in the tables. */
void diagrams_add_page(struct text *page, enum system system);

#endif
