/* From libyaml's events to a tree, within the limits, and its errors in a tester's words. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <yaml.h>

#include "core/scenario/encoding.h"
#include "core/scenario/scenario.h"

struct parser {
    struct reader *reader;
    const char *source;
    const char *text;
    bool one_line;
    yaml_parser_t yaml;
    yaml_event_t event;
    const char *cursor; /* into `text`; it only moves on */
    yaml_mark_t cursor_mark;
    size_t values; /* made or merged so far */
    size_t anchor_count;
    struct anchor {
        const char *name;
        const struct node *node;
    } anchors[SCENARIO_KEYS_MAX];
};

struct member_list {
    struct member *items;
    size_t count;
    size_t capacity;
};

static struct node here(const struct parser *parser, yaml_mark_t mark)
{
    const uint32_t line = parser->one_line ? 0 : (uint32_t)mark.line + 1;
    return (struct node){.origin = {parser->source, line, (uint32_t)mark.column + 1}};
}

/* What a word processor makes of YAML's own marks, if `text` starts with such a thing. */
static const char *typographic_fault(const char *text)
{
    static const char *const quotes[] = {"\u201c", "\u201d", "\u2018",
                                         "\u2019", "\u201e", "\u00ab"};
    for (size_t i = 0; i < COUNT_OF(quotes); i++) {
        if (strncmp(text, quotes[i], strlen(quotes[i])) == 0) {
            return "a curly quote, which YAML does not take for a quote; use a straight \"";
        }
    }
    const char *const dash = "\u2013 ";
    return strncmp(text, dash, strlen(dash)) == 0 ? "a long dash; begin a list item with -" : NULL;
}

/* The likely cause of a syntax error on this line, and where it is. */
static const char *line_fault(const char *line, const char **place)
{
    *place = line + strspn(line, " -");
    if (strncmp(line, "```", 3) == 0) {
        return "a Markdown fence; remove the lines that begin with ```";
    }
    if (**place == '\t') {
        return "a tab in the indentation, which YAML forbids; indent with spaces";
    }
    for (*place = line; **place && **place != '\n'; ++*place) {
        const char *fault = typographic_fault(*place);
        if (fault && (*place == line || strchr(" [{", (*place)[-1]))) {
            return fault;
        }
        if (strncmp(*place, ": #", 3) == 0 && strspn(*place + 3, "0123456789") > 0) {
            return "# begins a comment in YAML; write the number without it";
        }
        if (strncmp(*place, " #", 2) == 0 && isdigit((uint8_t)(*place)[2]) &&
            strcspn(*place, "]}") < strcspn(*place, "\n") &&
            strcspn(line, "\"'") > (size_t)(*place - line)) {
            return "# begins a comment in YAML; put the name and its cause in quotes";
        }
    }
    return NULL;
}

static const char *line_start(const char *text, size_t line)
{
    for (; line > 0 && strchr(text, '\n'); line--) {
        text = strchr(text, '\n') + 1;
    }
    return text;
}

static bool refuse_syntax(struct parser *parser)
{
    const yaml_parser_t *yaml = &parser->yaml;
    const char *problem = yaml->problem ? yaml->problem : "out of memory";
    struct node at = here(parser, yaml->problem_mark);
    if (yaml->error == YAML_READER_ERROR && !parser->one_line) {
        at.origin = encoding_origin(parser->source, parser->text, yaml->problem_offset);
    }
    /* A comment that swallows a bracket shows only on the next line. */
    const size_t line = yaml->problem_mark.line;
    const size_t lines[] = {line, yaml->context ? yaml->context_mark.line : line,
                            line - (line > 0)};
    for (size_t i = 0; i < COUNT_OF(lines) && !parser->one_line; i++) {
        const char *place = NULL;
        const char *fault = line_fault(line_start(parser->text, lines[i]), &place);
        if (fault && yaml->error != YAML_READER_ERROR) {
            at.origin =
                encoding_origin(parser->source, parser->text, (size_t)(place - parser->text));
            return refuse(parser->reader, &at, "%s", fault);
        }
    }
    if (yaml->context && !parser->one_line) {
        return refuse(parser->reader, &at,
                      "bad YAML: %s %s from line %zu; check its indentation, brackets and quotes",
                      problem, yaml->context, yaml->context_mark.line + 1);
    }
    return refuse(parser->reader, &at,
                  "bad YAML: %s; check the indentation, and quote a text that has ': ' in it",
                  problem);
}

static bool advance(struct parser *parser)
{
    yaml_event_delete(&parser->event);
    return yaml_parser_parse(&parser->yaml, &parser->event) || refuse_syntax(parser);
}

static const struct node *parse_alias(struct parser *parser, const struct node *at)
{
    const char *name = (const char *)parser->event.data.alias.anchor;
    for (size_t i = parser->anchor_count; i-- > 0;) {
        if (strcmp(parser->anchors[i].name, name) == 0) {
            return parser->anchors[i].node;
        }
    }
    refuse(parser->reader, at,
           "the alias *%.80s has no finished anchor before it; quote a text that begins with *",
           name);
    return NULL;
}

static bool is_cause(const char *text)
{
    const size_t digits = text[0] == '#' ? strspn(text + 1, "0123456789") : 0;
    return digits > 0 && !isalpha((uint8_t)text[1 + digits]);
}

/* The comment that follows the scalar in hand on its line, if it starts as a cause does. */
static const char *remark_after(struct parser *parser)
{
    const yaml_mark_t end = parser->event.end_mark;
    yaml_mark_t *mark = &parser->cursor_mark;
    for (; *parser->cursor &&
           (mark->line < end.line || (mark->line == end.line && mark->column < end.column));
         parser->cursor++) {
        mark->line += *parser->cursor == '\n';
        mark->column =
            *parser->cursor == '\n' ? 0 : mark->column + ((parser->cursor[1] & 0xc0) != 0x80);
    }
    const char *comment = parser->cursor + strspn(parser->cursor, " \t");
    if (end.column == 0 || !is_cause(comment)) {
        return NULL;
    }
    size_t length = strcspn(comment, "\n");
    while (comment[length - 1] == ' ') {
        length--;
    }
    return memcpy(arena_take(parser->reader->arena, length + 1, 1), comment, length);
}

static const struct node *parse_scalar(struct parser *parser, const struct node *at)
{
    const char *text = (const char *)parser->event.data.scalar.value;
    const bool quoted = parser->event.data.scalar.style != YAML_PLAIN_SCALAR_STYLE;
    const char *fault = quoted ? NULL : typographic_fault(text);
    if (strlen(text) != parser->event.data.scalar.length) {
        fault = "a zero character; remove it";
    }
    if (fault) {
        refuse(parser->reader, at, "%s", fault);
        return NULL;
    }
    const struct node *scalar = tree_styled(parser->reader->arena, at->origin, text, quoted);
    struct node remarked = *scalar;
    remarked.remark = remark_after(parser);
    return remarked.remark ? arena_copy(parser->reader->arena, &remarked, sizeof remarked) : scalar;
}

static bool add_member(struct parser *parser, struct member_list *list, struct member member)
{
    if (++parser->values > SCENARIO_NODES_MAX) {
        return refuse_weight(parser->reader, member.value);
    }
    list->items = memory_grow(list->items, list->count, &list->capacity, sizeof member);
    list->items[list->count++] = member;
    return true;
}

/* The merge key `<<` adds the keys of one mapping, or of several, that are not there yet. */
static bool merge(struct parser *parser, struct member_list *list, const struct node *from)
{
    if (from->shape == SHAPE_SCALAR) {
        return refuse(parser->reader, from, "<< takes a mapping, such as the alias of one");
    }
    for (size_t i = 0; i < from->count && list->count <= SCENARIO_KEYS_MAX; i++) {
        const struct member *member = &from->members[i];
        const struct node known = {
            .shape = SHAPE_MAP, .members = list->items, .count = list->count};
        if (++parser->values > SCENARIO_NODES_MAX) {
            return refuse_weight(parser->reader, from);
        }
        if (!member->key) {
            if (!merge(parser, list, member->value)) {
                return false;
            }
        } else if (!tree_find(&known, member->key->text) && !add_member(parser, list, *member)) {
            return false;
        }
    }
    return true;
}

static const struct node *parse_node(struct parser *parser, size_t depth);

static bool parse_members(struct parser *parser, enum node_shape shape, size_t depth,
                          struct member_list *list)
{
    const struct node *merged = NULL;
    while (advance(parser)) {
        if (parser->event.type == YAML_MAPPING_END_EVENT ||
            parser->event.type == YAML_SEQUENCE_END_EVENT) {
            return !merged || merge(parser, list, merged);
        }
        struct member member = {0};
        if (shape == SHAPE_MAP) {
            member.key = parse_node(parser, depth + 1);
            if (!member.key || !advance(parser)) {
                return false;
            }
        }
        member.value = parse_node(parser, depth + 1);
        if (!member.value) {
            return false;
        }
        if (member.key && !member.key->quoted && strcmp(member.key->text, "<<") == 0) {
            if (merged) {
                return refuse(parser->reader, member.key, "duplicate key '<<'; write <<: [*a, *b]");
            }
            merged = member.value;
        } else if (!add_member(parser, list, member)) {
            return false;
        }
    }
    return false;
}

static const struct node *parse_branch(struct parser *parser, enum node_shape shape,
                                       const struct node *at, size_t depth)
{
    if (depth >= SCENARIO_DEPTH_MAX) {
        refuse_depth(parser->reader, at);
        return NULL;
    }
    struct member_list list = {0};
    const struct node *node = NULL;
    if (parse_members(parser, shape, depth, &list)) {
        node = tree_branch(parser->reader, shape, at->origin, list.items, list.count);
    }
    free(list.items);
    return node;
}

/* Every value is read as text, so the core tags change nothing; any other would be misread. */
static bool check_tag(struct parser *parser, const struct node *at, const char *tag)
{
    static const char *const harmless[] = {YAML_STR_TAG,  YAML_INT_TAG, YAML_FLOAT_TAG,
                                           YAML_BOOL_TAG, YAML_SEQ_TAG, YAML_MAP_TAG,
                                           NULL};
    return !tag || spelling_index(tag, harmless) >= 0 ||
           refuse(parser->reader, at, "a YAML tag; quote a text that begins with !");
}

static const struct node *parse_node(struct parser *parser, size_t depth)
{
    const yaml_event_t *event = &parser->event;
    const struct node at = here(parser, event->start_mark);
    if (event->type == YAML_ALIAS_EVENT) {
        return parse_alias(parser, &at);
    }
    enum node_shape shape = SHAPE_SCALAR;
    const yaml_char_t *anchor = event->data.scalar.anchor;
    const yaml_char_t *tag = event->data.scalar.tag;
    if (event->type == YAML_SEQUENCE_START_EVENT) {
        shape = SHAPE_LIST;
        anchor = event->data.sequence_start.anchor;
        tag = event->data.sequence_start.tag;
    } else if (event->type == YAML_MAPPING_START_EVENT) {
        shape = SHAPE_MAP;
        anchor = event->data.mapping_start.anchor;
        tag = event->data.mapping_start.tag;
    }
    if (!check_tag(parser, &at, (const char *)tag)) {
        return NULL;
    }
    const char *name = anchor ? arena_text(parser->reader->arena, (const char *)anchor) : NULL;
    const struct node *node =
        shape == SHAPE_SCALAR ? parse_scalar(parser, &at) : parse_branch(parser, shape, &at, depth);
    if (node && name) {
        if (parser->anchor_count == SCENARIO_KEYS_MAX) {
            refuse(parser->reader, &at, "too many anchors; the limit is %d", SCENARIO_KEYS_MAX);
            return NULL;
        }
        parser->anchors[parser->anchor_count++] = (struct anchor){name, node};
    }
    return node;
}

static const struct node *parse_stream(struct parser *parser)
{
    const struct node start = here(parser, (yaml_mark_t){0});
    const struct node *root = tree_scalar(parser->reader->arena, start.origin, "");
    while (advance(parser)) {
        if (parser->event.type == YAML_STREAM_END_EVENT) {
            return root;
        }
        if (parser->event.type != YAML_DOCUMENT_START_EVENT) {
            continue;
        }
        const struct node *document = advance(parser) ? parse_node(parser, 0) : NULL;
        if (!document) {
            return NULL;
        }
        if (tree_is_null(root) && (document->text[0] || !tree_is_null(document))) {
            root = document;
        } else if (!tree_is_null(document)) {
            refuse(parser->reader, document, "a second YAML document; give each scenario a file");
            return NULL;
        }
    }
    return NULL;
}

const struct node *tree_parse(struct reader *reader, const char *source, const char *text,
                              bool one_line)
{
    struct parser parser = {
        .reader = reader, .source = source, .text = text, .cursor = text, .one_line = one_line};
    if (!yaml_parser_initialize(&parser.yaml)) {
        error_set(reader->error, STATUS_ENVIRONMENT, "emsim: out of memory");
        return NULL;
    }
    yaml_parser_set_input_string(&parser.yaml, (const unsigned char *)text, strlen(text));
    const struct node *root = parse_stream(&parser);
    yaml_event_delete(&parser.event);
    yaml_parser_delete(&parser.yaml);
    return root;
}
