/* Values as people type them. Each reader refuses, with the node's position, what it cannot read.
 */
#ifndef CORE_SCENARIO_VALUES_H
#define CORE_SCENARIO_VALUES_H

#include "core/scenario/keys.h"
#include "core/scenario/quantities.h"

/* clang-format off */
extern const struct value_type flag_type;        /* bool */
extern const struct value_type negated_type;     /* bool, stored as its opposite */
extern const struct value_type number_type;      /* unsigned of any size, `least` to `most` */
extern const struct value_type choice_type;      /* an enum: the place in `choices` */
extern const struct value_type choice_set_type;  /* unsigned: BIT(place) of one, a list or none */
extern const struct value_type duration_type;    /* uint32_t milliseconds, from `least` */
extern const struct value_type share_type;       /* uint32_t, of SHARE_WHOLE */
extern const struct value_type text_type;        /* const char * */
extern const struct value_type word_type;        /* char[size]: printable ASCII */
extern const struct value_type words_type;       /* struct word_list */
extern const struct value_type octets_type;      /* uint8_t[size], in hex */
extern const struct value_type hex_type;         /* struct bytes, of 1 to `most` octets */
extern const struct value_type imsi_type;        /* struct digits */
extern const struct value_type imei_type;        /* struct digits */
extern const struct value_type plmn_type;        /* struct plmn */
extern const struct value_type plmn_list_type;   /* struct plmn_list */
extern const struct value_type address_type;     /* uint32_t: IPv4, or 0 for none */
extern const struct value_type apn_type;         /* char[APN_SIZE]; empty for none */
/* clang-format on */

/* `what` is the key's name, for the message. */
bool read_scalar(struct reader *reader, const char *what, const struct node *value);
bool read_map(struct reader *reader, const char *what, const struct node *value); /* null: empty */
bool read_choice(struct reader *reader, const char *what, const struct node *value,
                 const char *const *choices, int *choice);
/* For a list too long to recite: "unknown WHAT", with the nearest word or `otherwise`. */
bool refuse_word(struct reader *reader, const char *what, const struct node *value,
                 const char *const *words, const char *otherwise);
bool read_choice_set(struct reader *reader, const char *what, const struct node *value,
                     const char *const *choices, uint32_t *set);
bool read_duration(struct reader *reader, const char *what, const struct node *value, uint32_t *ms);

/* Null, or the word `none`. */
bool value_is_none(const struct node *value);

/* A list's items; a lone value stands for a list of one, and none for an empty list. */
size_t value_count(const struct node *value);
const struct node *value_item(const struct node *value, size_t index);

/* From an unsigned integer or an enum of `size` octets. */
uint64_t load_number(const void *place, size_t size);

/* "WHAT is 'typed'; it must be WANTED" */
bool refuse_value(struct reader *reader, const char *what, const struct node *value,
                  const char *wanted);

/* Hex, with or without 0x, spaces, colons and dashes. */
bool parse_octets(struct arena *arena, const char *text, struct bytes *octets);

/* "unknown WHAT 'typed'; did you mean 'suggestion'?", or with no suggestion, `otherwise`. */
bool refuse_unknown(struct reader *reader, const struct node *node, const char *what,
                    const char *typed, const char *suggestion, const char *otherwise);

extern const struct value_type apn_text_type; /* a pointer to it */
extern const struct value_type apn_list_type;
extern const struct value_type ipv6_type;
extern const struct value_type pdn_type_type;
extern const char *const pdn_type_names[];

#endif
