/* Where each system's NAS specification says a thing. */
#ifndef NAS_SYSTEM_CLAUSE_H
#define NAS_SYSTEM_CLAUSE_H

#include "nas/base/system.h"

/* The row of a table, indexed by system. */
#define CLAUSES(gprs, eps, fgs)                                                                    \
    {                                                                                              \
        "TS 24.008 " gprs, "TS 24.301 " eps, "TS 24.501 " fgs                                      \
    }
#define EVERYWHERE(text)                                                                           \
    {                                                                                              \
        text, text, text                                                                           \
    }

/* The same in a statement. */
#define CLAUSE(system, gprs, eps, fgs)                                                             \
    ((system) == SYSTEM_GPRS  ? "TS 24.008 " gprs                                                  \
     : (system) == SYSTEM_EPS ? "TS 24.301 " eps                                                   \
                              : "TS 24.501 " fgs)

#endif
