#include "nas/call/urn.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

enum {
    SOS_LENGTH = sizeof SOS_URN - 1
};

/* RFC 5031: after each dot, letters and digits with hyphens between them. */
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

bool urn_read_test(const char *text, char urn[URN_SIZE])
{
    char service[URN_SIZE];
    if (strlen(text) >= URN_SIZE || strncasecmp(text, TEST_URN, strlen(TEST_URN)) != 0) {
        return false;
    }
    snprintf(service, sizeof service, SOS_URN "%s", text + strlen(TEST_URN));
    return urn_read(service, urn);
}

/* A service whose test URN would be too long is tested as the general one. */
void urn_format_test(const char *urn, char text[URN_SIZE])
{
    if (snprintf(text, URN_SIZE, TEST_URN "%s", urn + SOS_LENGTH) >= URN_SIZE) {
        snprintf(text, URN_SIZE, TEST_URN);
    }
}

bool urn_copy(const char *text, char urn[URN_SIZE])
{
    char service[URN_SIZE];
    if (!urn_read_test(text, service)) {
        return urn_read(text, urn);
    }
    urn_format_test(service, urn);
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
    for (unsigned i = 0; i < CATEGORY_FIRST_SPARE; i++) {
        if ((categories & BIT(i)) && (!chosen[0] || choice == CHOOSE_LAST_CATEGORY)) {
            chosen = category_names[i];
        }
    }
    urn_of_sub_service(chosen, urn);
}

void urn_of_cs_categories(uint8_t categories, char urn[URN_SIZE])
{
    unsigned first = 0;
    while (categories && !(categories & BIT(first))) {
        first++;
    }
    urn_of_sub_service(categories ? category_names[first] : "", urn);
}

uint8_t urn_category(const char *urn)
{
    for (unsigned i = 0; i < CATEGORY_FIRST_SPARE; i++) {
        if (strncmp(urn, SOS_URN ".", SOS_LENGTH + 1) == 0 &&
            strcmp(urn + SOS_LENGTH + 1, category_names[i]) == 0) {
            return (uint8_t)BIT(i);
        }
    }
    return 0;
}
