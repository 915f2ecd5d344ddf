/* Where a handset is, and its form in SIP. */
#ifndef NAS_CALL_POSITION_H
#define NAS_CALL_POSITION_H

#include "nas/call/sip.h"

/* In millionths of a degree. */
struct position {
    int32_t latitude;
    int32_t longitude;
    bool known;
    uint8_t spare[3]; /* padding would carry stray octets into a state that is hashed */
};

/* "48.858400 2.294500", as in GML; empty if it is not known. */
void position_format(struct position position, char text[SIP_WORD_SIZE]);
struct position position_read(const char *text);

/* False unless all of the text is a number from -most to most. */
bool degrees_read(const char *text, double most, int32_t *millionths);

/* A PIDF-LO document (RFC 5491). Its entity is a pseudonym at that host. */
void position_write_pidf(struct sip_text *body, struct position position, const char *host);

#endif
