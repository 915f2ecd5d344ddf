/* YAML as a tree of text that knows where it came from. Nodes never change, and may be shared. */
#ifndef CORE_SCENARIO_TREE_H
#define CORE_SCENARIO_TREE_H

#include "core/base/error.h"
#include "core/base/text.h"
#include "core/scenario/warnings.h"

enum node_shape {
    SHAPE_SCALAR,
    SHAPE_LIST,
    SHAPE_MAP
};

struct origin {
    const char *source; /* a path, or the --set that gave it */
    uint32_t line;      /* from 1; 0 for --set */
    uint32_t column;
};

struct member {
    const struct node *key; /* a scalar; NULL in a list */
    const struct node *value;
};

struct node {
    enum node_shape shape;
    struct origin origin;
    const char *text;   /* "" for a list or a map */
    const char *secret; /* a subscriber key, for which `text` is a mask; else NULL */
    const char *remark; /* a comment after it that reads like a cause, from its #; else NULL */
    bool quoted;
    const struct member *members;
    size_t count;
    size_t weight; /* the nodes in it, counting a shared one each time */
    size_t height;
};

/* What every part of the loader is given. */
struct reader {
    struct arena *arena; /* lasts as long as what is being read */
    struct error *error;
    struct warnings warnings;
};

/* Sets "file:line:column: message" and returns false. */
bool refuse(struct reader *reader, const struct node *node, const char *format, ...) PRINTF_LIKE(3);

/* Adds to the reader's warnings and returns true. */
bool warn(struct reader *reader, enum warning_kind kind, const struct node *node,
          const char *format, ...) PRINTF_LIKE(4);

bool refuse_weight(struct reader *reader, const struct node *node);
bool refuse_depth(struct reader *reader, const struct node *node);

/* Of one document in UTF-8. With `one_line`, origins have no line. NULL after an error. */
const struct node *tree_parse(struct reader *reader, const char *source, const char *text,
                              bool one_line);

const struct node *tree_styled(struct arena *arena, struct origin origin, const char *text,
                               bool quoted);
const struct node *tree_scalar(struct arena *arena, struct origin origin,
                               const char *text); /* plain */

/* Copies the members. NULL after an error: it is too large, too deep, or has a key twice. */
const struct node *tree_branch(struct reader *reader, enum node_shape shape, struct origin origin,
                               const struct member *members, size_t count);

/* Unquoted `null`, `~` or nothing. */
bool tree_is_null(const struct node *node);

/* The member of a map whose key is spelt so, or NULL. */
const struct member *tree_find(const struct node *map, const char *key);

/* In flow style, on one line, with each `$` doubled. */
void tree_add_yaml(struct text *yaml, const struct node *node);
void tree_add_member(struct text *yaml, const struct member *member);

#endif
