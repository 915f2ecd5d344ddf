#include "nas/call/xml.h"

#include <ctype.h>
#include <expat.h>
#include <limits.h>
#include <string.h>

struct search {
    const char *parent;
    const char *name;
    char *text;
    size_t size;
    size_t length;
    bool in_parent;
    bool in_element;
    bool found;
};

static bool is_named(const char *element, const char *name)
{
    const char *colon = strchr(element, ':');
    return strcmp(colon ? colon + 1 : element, name) == 0;
}

static void on_start(void *data, const char *element, const char **attributes)
{
    struct search *search = data;
    (void)attributes;
    search->in_element = search->in_parent && !search->found && is_named(element, search->name);
    search->found |= search->in_element;
    search->in_parent |= is_named(element, search->parent);
}

static void on_end(void *data, const char *element)
{
    struct search *search = data;
    search->in_element = false;
    search->in_parent &= !is_named(element, search->parent);
}

static void on_text(void *data, const char *text, int length)
{
    struct search *search = data;
    for (int i = 0; search->in_element && i < length && search->length + 1 < search->size; i++) {
        if (search->length > 0 || !isspace((unsigned char)text[i])) {
            search->text[search->length++] = text[i];
        }
    }
}

void xml_text(struct bytes document, const char *parent, const char *name, char *text, size_t size)
{
    struct search search = {parent, name, text, size};
    XML_Parser parser = document.length <= INT_MAX ? XML_ParserCreate(NULL) : NULL;
    if (parser) {
        XML_SetUserData(parser, &search);
        XML_SetElementHandler(parser, on_start, on_end);
        XML_SetCharacterDataHandler(parser, on_text);
        if (XML_Parse(parser, (const char *)document.data, (int)document.length, XML_TRUE) !=
            XML_STATUS_OK) {
            search.length = 0;
        }
        XML_ParserFree(parser);
    }
    while (search.length > 0 && isspace((unsigned char)text[search.length - 1])) {
        search.length--;
    }
    text[search.length] = '\0';
}
