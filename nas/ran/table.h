/* The tables of S1AP and NGAP, and the types that both have. Only nas/ran includes this. */
#ifndef NAS_RAN_TABLE_H
#define NAS_RAN_TABLE_H

#include "nas/asn1/per.h"
#include "nas/ran/codec.h"

/* A message on its way in or out. */
struct ran_coder {
    struct per per;
    enum system system;
    struct ran_message *message;
    struct ran_session *session; /* the item of a list that is being coded */
    struct ran_reading *reading;
};

typedef void ran_type(struct ran_coder *coder);

enum ran_presence {
    IE_MANDATORY,
    IE_OPTIONAL
};

/* A list of these ends with a row that has no type. */
struct ran_ie {
    uint16_t id;
    enum ran_criticality criticality;
    enum ran_presence presence;
    enum ran_part part;
    ran_type *type;
};

struct ran_row {
    const char *name;
    uint8_t procedure;
    enum ran_trigger trigger;
    enum ran_criticality criticality;
    const struct ran_ie *ies;
};

#define REQUEST(code, criticality) code, TRIGGER_INITIATING, CRITICALITY_##criticality
#define SUCCESS(code) code, TRIGGER_SUCCESS, CRITICALITY_REJECT
#define FAILURE(code) code, TRIGGER_FAILURE, CRITICALITY_REJECT
#define IES(...) ((const struct ran_ie[]){__VA_ARGS__, {0}})
#define MUST(id, criticality, part, type)                                                          \
    {                                                                                              \
        id, CRITICALITY_##criticality, IE_MANDATORY, part, type                                    \
    }
#define MAY(id, criticality, part, type)                                                           \
    {                                                                                              \
        id, CRITICALITY_##criticality, IE_OPTIONAL, part, type                                     \
    }
/* An IE that a peer marks `reject`, and that changes nothing here. It is never sent. */
#define PASS(id) MAY(id, REJECT, RAN_OTHER_PART, ran_unread)

extern const struct ran_row s1ap_rows[RAN_KIND_COUNT];
extern const struct ran_row ngap_rows[RAN_KIND_COUNT];

/* A SEQUENCE that holds a ProtocolIE-Container and nothing else. */
void ran_container(struct ran_coder *coder, const struct ran_ie *ies);

/* A ProtocolIE-SingleContainer. False if it held another IE. */
bool ran_single(struct ran_coder *coder, uint16_t id, enum ran_criticality criticality,
                ran_type *type);

/* An alternative of a CHOICE that a later release has added. */
void ran_unknown_choice(struct ran_coder *coder);

/* An extensible SEQUENCE whose last OPTIONAL, not counted here, is iE-Extensions. */
struct ran_sequence {
    struct per_sequence per;
    unsigned optional_count;
};

struct ran_sequence ran_begin(struct ran_coder *coder, unsigned optional_count, uint32_t present);
void ran_end(struct ran_coder *coder, struct ran_sequence sequence);

/* Which alternative of a CHOICE follows. NGAP has one more for extensions, and S1AP a marker. */
unsigned ran_choice(struct ran_coder *coder, unsigned index, unsigned count);

/* Counts a list whose size is 1 to `high`, and has a reader start with none kept. */
size_t ran_list(struct ran_coder *coder, size_t *count, size_t high);

/* Where item `index` of a list lies. A reader appends, and gets `spare` once there is no room. */
#define RAN_ITEM(coder, items, count, index, spare)                                                \
    (ran_has_room(coder, &(count), COUNT_OF(items))                                                \
         ? &(items)[per_writes(&(coder)->per) ? (index) : (count)-1]                               \
         : (spare))
bool ran_has_room(struct ran_coder *coder, size_t *count, size_t capacity);

/* A list of sessions. In S1AP each item is an IE, named by `id` and `criticality`. */
void ran_session_list(struct ran_coder *coder, struct ran_sessions *sessions, uint16_t id,
                      enum ran_criticality criticality, ran_type *item);

void ran_plmn(struct ran_coder *coder, struct plmn *plmn);
void ran_area_code(struct ran_coder *coder, uint32_t *code);
void ran_area(struct ran_coder *coder, struct area *area);
void ran_cell(struct ran_coder *coder, struct ran_location *location, unsigned bits);
void ran_cause_of(struct ran_coder *coder, struct ran_cause *cause);
void ran_tunnel(struct ran_coder *coder, struct ran_tunnel *tunnel);
void ran_retention(struct ran_coder *coder, struct ran_flow *flow);
uint64_t ran_bit_rate(struct ran_coder *coder, uint64_t rate);
void ran_algorithms(struct ran_coder *coder, struct ran_algorithms *algorithms);
void ran_reset_item(struct ran_coder *coder, struct ran_ids *ids);

ran_type ran_unread, ran_core_id, ran_station_id, ran_id_pair, ran_nas, ran_cause, ran_node_name,
    ran_paging_drx, ran_capacity, ran_diagnostics, ran_establishment, ran_rates, ran_key,
    ran_radio_capability;

#endif
