/* Emergency service URNs (RFC 5031), and table L.2.2.6.1 of TS 24.229. */
#ifndef NAS_CALL_URN_H
#define NAS_CALL_URN_H

#include "nas/call/settings.h"

#define SOS_URN "urn:service:sos"
#define TEST_URN "urn:service:test.sos"
#define COUNTRY_SPECIFIC "country-specific."

/* Where annexes B, L and U of TS 24.229 say the same of GPRS, EPS and 5GS. */
#define IMS_CLAUSE(system, part)                                                                   \
    ((system) == SYSTEM_GPRS  ? "TS 24.229 B.2.2.6"                                                \
     : (system) == SYSTEM_EPS ? "TS 24.229 L.2.2.6" part                                           \
                              : "TS 24.229 U.2.2.6" part)

/* If `text` is a well-formed URN of the service "sos", copies it in lower case. */
bool urn_read(const char *text, char urn[URN_SIZE]);

/* If `text` is the test URN of such a service (RFC 6881 15), gives the service's own. */
bool urn_read_test(const char *text, char urn[URN_SIZE]);
void urn_format_test(const char *urn, char text[URN_SIZE]);

/* As urn_read, for a URN of either kind. */
bool urn_copy(const char *text, char urn[URN_SIZE]);

/* The plain sos URN if the sub-service is empty, or makes no URN; false in the second case. */
bool urn_of_sub_service(const char *sub_service, char urn[URN_SIZE]);

/* That of one of the categories; the plain sos URN if there is none. */
void urn_of_categories(uint8_t categories, enum category_choice choice, char urn[URN_SIZE]);

/* The same for the first category, where a spare one names a row of the answering points too. */
void urn_of_cs_categories(uint8_t categories, char urn[URN_SIZE]);

/* BIT(category) for a URN of the table, else 0. */
uint8_t urn_category(const char *urn);

#endif
