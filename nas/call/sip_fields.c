/* Lines and values of SIP as they were written, for what the parser drops or cannot read. */
#include <ctype.h>
#include <string.h>
#include <strings.h>

#include "nas/call/sip.h"

static void copy_span(char *to, size_t size, const char *from, size_t length)
{
    length = length < size ? length : size - 1;
    memcpy(to, from, length);
    to[length] = '\0';
}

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
    const uint8_t *octets = text->data;
    for (size_t i = 0; i < length; i++) {
        line[i] = (char)(octets[i] < ' ' ? ' ' : octets[i]);
    }
    line[length] = '\0';
    *text = (struct bytes){text->data + taken, text->length - taken};
    return true;
}

static const struct sip_wanted_field *find_field(const char *line,
                                                 const struct sip_wanted_field *fields)
{
    const size_t length = strcspn(line, " :");
    const int initial = tolower((uint8_t)line[0]);
    for (; fields->name; fields++) {
        if (length == 1
                ? initial == fields->compact
                : initial == fields->name[0] && strncasecmp(line, fields->name, length) == 0 &&
                      !fields->name[length]) {
            return fields;
        }
    }
    return NULL;
}

/* Returns whether it fits. */
static bool append(const struct sip_wanted_field *field, const char *joint, const char *more)
{
    more += strspn(more, " ");
    size_t length = strlen(more);
    while (length > 0 && more[length - 1] == ' ') {
        length--;
    }
    size_t used = strlen(field->value);
    if (used > 0 && used + strlen(joint) < field->size) {
        used = (size_t)(stpcpy(field->value + used, joint) - field->value);
    }
    const bool fits = used + length < field->size;
    copy_span(field->value + used, field->size - used, more, length);
    return fits;
}

bool sip_take_fields(struct bytes *text, const struct sip_wanted_field *fields)
{
    char line[SIP_LIST_SIZE + SIP_WORD_SIZE];
    const struct sip_wanted_field *field = NULL;
    bool fits = true;
    sip_take_line(text, line, sizeof line);
    while (sip_take_line(text, line, sizeof line) && line[0]) {
        const bool folded = line[0] == ' ';
        const char *colon = strchr(line, ':');
        if (!folded) {
            field = colon ? find_field(line, fields) : NULL;
            field = field && field->first_only && field->value[0] ? NULL : field;
        }
        if (field && !append(field, folded ? " " : ", ", folded ? line : colon + 1)) {
            fits &= !field->vital;
        }
    }
    return fits;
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
    const size_t before = strcspn(value, "<,");
    const bool bracketed = value[before] == '<';
    const char *start = bracketed ? value + before + 1 : value;
    copy_span(uri, size, start, strcspn(start, bracketed ? ">" : ";, "));
}

const char *sip_next_entry(const char *list)
{
    for (list = after_name(list); *list && *list != ','; list++) {
        list += *list == '<' && strchr(list, '>') ? strcspn(list, ">") : 0;
    }
    return list + strspn(list, ", ");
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
            copy_span(tag, SIP_VALUE_SIZE, at, strcspn(at, "; "));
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
        copy_span(place, SIP_WORD_SIZE, host, strcspn(host, ";?"));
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
