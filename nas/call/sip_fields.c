/* Lines and values of SIP as they were written, for what the parser drops or cannot read. */
#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "nas/call/sip.h"

bool sip_take_line(struct bytes *text, char *line, size_t size)
{
    if (text->length == 0) {
        return false;
    }
    const uint8_t *end = memchr(text->data, '\n', text->length);
    const size_t taken = end ? (size_t)(end - text->data) + 1 : text->length;
    size_t length = taken;
    while (length > 0 && (text->data[length - 1] == '\n' || text->data[length - 1] == '\r')) {
        length--;
    }
    length = length < size ? length : size - 1;
    for (size_t i = 0; i < length; i++) {
        line[i] = (char)(text->data[i] < ' ' ? ' ' : text->data[i]);
    }
    line[length] = '\0';
    *text = (struct bytes){text->data + taken, text->length - taken};
    return true;
}

bool sip_header(struct bytes text, const char *name, char compact, char *value, size_t size)
{
    char line[SIP_LIST_SIZE + SIP_WORD_SIZE];
    size_t used = 0;
    bool wanted = false;
    value[0] = '\0';
    sip_take_line(&text, line, sizeof line);
    while (used < size && sip_take_line(&text, line, sizeof line) && line[0]) {
        const char *rest = line;
        const bool folded = line[0] == ' ';
        if (!folded) {
            const size_t length = strcspn(line, " :");
            rest = strchr(line, ':');
            wanted = rest && ((length == strlen(name) && strncasecmp(line, name, length) == 0) ||
                              (length == 1 && tolower((uint8_t)line[0]) == compact));
        }
        if (wanted) {
            rest += 1 + strspn(rest + 1, " ");
            used += (size_t)snprintf(value + used, size - used, "%s%s",
                                     used == 0 ? "" : (folded ? " " : ", "), rest);
        }
    }
    return used < size;
}

/* Past the display name, in which anything may be quoted. */
static const char *after_name(const char *value)
{
    value += strspn(value, " ");
    if (*value != '"') {
        return value;
    }
    for (value++; *value && *value != '"'; value++) {
        value += value[0] == '\\' && value[1];
    }
    return value;
}

void sip_uri_of(const char *value, char *uri, size_t size)
{
    value = after_name(value);
    const char *bracket = strchr(value, '<');
    const char *start = bracket ? bracket + 1 : value;
    snprintf(uri, size, "%.*s", (int)strcspn(start, bracket ? ">" : ";, "), start);
}

void sip_tag_of(const char *value, char tag[SIP_VALUE_SIZE])
{
    value = after_name(value);
    const char *bracket = strchr(value, '>');
    tag[0] = '\0';
    for (const char *at = strchr(bracket ? bracket : value, ';'); at; at = strchr(at, ';')) {
        at += 1 + strspn(at + 1, " ");
        if (strncasecmp(at, "tag", 3) == 0 && at[3 + strspn(at + 3, " ")] == '=') {
            at += 3 + strspn(at + 3, " =");
            snprintf(tag, SIP_VALUE_SIZE, "%.*s", (int)strcspn(at, "; "), at);
            return;
        }
    }
}

void sip_place_of(const char *uri, char place[SIP_WORD_SIZE])
{
    place[0] = '\0';
    if (strncasecmp(uri, "sip:", 4) == 0 || strncasecmp(uri, "sips:", 5) == 0) {
        const char *user_end = strchr(uri, '@');
        const char *host = (user_end ? user_end : strchr(uri, ':')) + 1;
        snprintf(place, SIP_WORD_SIZE, "%.*s", (int)strcspn(host, ";?"), host);
    }
}

static size_t host_length(const char *place)
{
    const size_t bracketed = place[0] == '[' ? strcspn(place, "]") : 0;
    return bracketed + strcspn(place + bracketed, ":");
}

bool sip_same_place(const char *a, const char *b)
{
    const size_t length = host_length(a);
    return length > 0 && length == host_length(b) && strncasecmp(a, b, length) == 0 &&
           (!a[length] || !b[length] || strcmp(a + length, b + length) == 0);
}
