#include "nas/call/urn.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    SOS_LENGTH = sizeof SOS_URN - 1
};

/* RFC 5031 4.2: after each dot, letters and digits with hyphens between them. */
static bool sub_services_valid(const char *text)
{
    while (*text == '.') {
        const char *label = ++text;
        while (isalnum((unsigned char)*text) || *text == '-') {
            text++;
        }
        if (text == label || *label == '-' || text[-1] == '-') {
            return false;
        }
    }
    return *text == '\0';
}

bool urn_read(const char *text, char urn[URN_SIZE])
{
    const size_t length = strlen(text);
    if (length >= URN_SIZE || strncasecmp(text, SOS_URN, SOS_LENGTH) != 0 ||
        !sub_services_valid(text + SOS_LENGTH)) {
        return false;
    }
    for (size_t i = 0; i < URN_SIZE; i++) {
        urn[i] = (char)(i < length ? tolower((unsigned char)text[i]) : 0);
    }
    return true;
}

bool urn_of_sub_service(const char *sub_service, char urn[URN_SIZE])
{
    char text[URN_SIZE + 1];
    snprintf(text, sizeof text, SOS_URN ".%s", sub_service);
    if (urn_read(text, urn)) {
        return true;
    }
    urn_read(SOS_URN, urn);
    return sub_service[0] == '\0';
}

void urn_of_categories(uint8_t categories, enum category_choice choice, char urn[URN_SIZE])
{
    const char *chosen = "";
    for (unsigned i = 0; i < CATEGORY_COUNT; i++) {
        if ((categories & BIT(i)) && (!chosen[0] || choice == CHOOSE_LAST_CATEGORY)) {
            chosen = category_names[i];
        }
    }
    urn_of_sub_service(chosen, urn);
}

uint8_t urn_category(const char *urn)
{
    for (unsigned i = 0; i < CATEGORY_COUNT; i++) {
        if (strncmp(urn, SOS_URN ".", SOS_LENGTH + 1) == 0 &&
            strcmp(urn + SOS_LENGTH + 1, category_names[i]) == 0) {
            return (uint8_t)BIT(i);
        }
    }
    return 0;
}
