#include "nas/call/dial_string.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "nas/call/sip.h"
#include "nas/call/urn.h"

static const char *after_scheme(const char *text, const char *scheme)
{
    return strncasecmp(text, scheme, strlen(scheme)) == 0 ? text + strlen(scheme) : NULL;
}

/* RFC 3966 3. The number stays empty unless all of the text is one. */
static void read_number(const char *text, size_t length, char number[DIALLED_SIZE])
{
    size_t count = 0;
    for (size_t i = 0; i < length; i++) {
        char character = text[i];
        uint8_t escaped = 0;
        if (character == '%' && i + 2 < length && hex_decode(text + i + 1, 1, &escaped) &&
            escaped) {
            character = (char)escaped;
            i += 2;
        }
        if (strchr("-.() ", character)) {
            continue;
        }
        const bool plus = character == '+' && count == 0 && i + 1 < length;
        if (count + 1 == DIALLED_SIZE ||
            !(isdigit((unsigned char)character) || character == '*' || character == '#' || plus)) {
            count = 0;
            break;
        }
        number[count++] = character;
    }
    memset(number + count, 0, DIALLED_SIZE - count);
}

struct dial_string dial_string_read(const char *text)
{
    struct dial_string dial = {DIAL_INVALID};
    char urn[URN_SIZE];
    const char *tel = after_scheme(text, "tel:");
    const char *sip = after_scheme(text, "sip:");
    if (!sip) {
        sip = after_scheme(text, "sips:");
    }
    if (urn_copy(text, urn)) {
        dial.form = DIAL_SERVICE_URN;
    } else if (!sip) {
        read_number(tel ? tel : text, tel ? strcspn(tel, ";") : strlen(text), dial.number);
        dial.form = dial.number[0] ? DIAL_NUMBER : DIAL_INVALID;
    } else if (sip_uri_valid(text)) {
        const size_t user = strcspn(sip, "@;");
        if (strchr(sip, '@')) {
            read_number(sip, user, dial.number);
        }
        dial.form = user == 3 && after_scheme(sip, "sos") ? DIAL_GLOBAL_SIP_URI : DIAL_SIP_URI;
    }
    return dial;
}
