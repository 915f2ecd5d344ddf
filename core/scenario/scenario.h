/* A scenario as a checked, plain struct, and how to get one from YAML. See docs/scenarios.md. */
#ifndef CORE_SCENARIO_SCENARIO_H
#define CORE_SCENARIO_SCENARIO_H

#include "core/base/error.h"
#include "core/scenario/fault.h"
#include "core/scenario/warnings.h"
#include "nas/call/settings.h"
#include "nas/network/hss.h"
#include "nas/node/event.h"
#include "nas/ue/settings.h"

enum {
    SCENARIO_SIZE_MAX = 1 << 20, /* octets in a file */
    SCENARIO_DEPTH_MAX = 32,
    SCENARIO_KEYS_MAX = 1000, /* in one mapping; also anchors, and variables */
    SCENARIO_KEY_LENGTH_MAX = 128,
    SCENARIO_NODES_MAX = 200000,  /* values, with aliases and variables expanded */
    SCENARIO_RUNS_MAX = 100000,   /* from one file */
    SCENARIO_WORK_MAX = 20000000, /* values in all the runs of a file together */
    SCENARIO_STEPS_MAX = 10000,
    SCENARIO_SETS_MAX = 1000, /* `set` steps */
    SCENARIO_UES_MAX = 1000000,
    SCENARIO_DURATION_MAX = 1000 * 3600 * 24 * 24, /* 24 days, in milliseconds */
    SHARE_WHOLE = 1000000                          /* shares are in millionths */
};

/* A UE of any kind but the first has the subscription that its kind names, whatever `subscriber`
 * says. */
enum ue_kind {
    KIND_VALID,
    KIND_NO_USIM,
    KIND_BARRED, /* service invalid */
    KIND_UNKNOWN,
    KIND_WRONG_KEY,
    KIND_INVALID_LOCATION,
    UE_KIND_COUNT
};

struct link_settings {
    uint32_t radio_ms;
    uint32_t core_ms;
    uint32_t jitter_ms; /* on the radio, as is the loss */
    uint32_t loss;      /* of SHARE_WHOLE */
};

/* The eNB or gNB that `run --peer` plays. */
struct base_station_settings {
    uint32_t id;
    uint32_t address; /* of its GTP-U tunnels; 0: the one that the association has */
    uint8_t id_bits;  /* 0: what is usual in the system */
    char name[51];
};

/* What the nodes and links are given. The UE starts in cell 0. */
struct settings {
    struct ue_settings ue;
    struct call_settings call;
    struct subscription subscription;
    struct home_settings home;
    struct network_plan plan;
    struct call_plan calls;
    struct link_settings links;
    struct base_station_settings base_station;
};

enum step_kind {
    STEP_ORDER,
    STEP_MOVE,
    STEP_SET,
    STEP_WAIT,
    STEP_SETTLE,
    STEP_FAULT,
    STEP_INJECT,
    STEP_SIP_ANSWER,
    STEP_EXPECT,
    STEP_EXPECT_NO,
    STEP_FOR_UE /* does nothing in a run: the steps after it have its `ue` */
};

#define NO_CELL UINT32_MAX

enum subscription_part {
    PART_IMSI,
    PART_LOCATION,
    PART_SERVICE
};

struct change {
    const struct settings *settings; /* all of them, from here on; the cells stay the same ones */
    uint32_t provisioned;            /* BIT(enum subscription_part) of those that this step names */
};

struct expectation {
    struct pattern pattern;
    uint32_t within_ms; /* also the `for` of expect_no */
    bool shares_window; /* with the next step: each item of a list under expect_no is a step */
    struct bound share; /* of the UEs that must meet it; at least SHARE_WHOLE unless given */
    /* Over the records that met it: that percentile of `column` must be within `bound`. */
    struct percentile {
        uint32_t rank;      /* of SHARE_WHOLE */
        const char *column; /* for record_number(); NULL: no percentile is asked for */
        struct bound bound;
    } percentile;
};

struct step {
    enum step_kind kind;
    uint32_t ue; /* the one UE that takes it, from 1; 0: all */
    uint32_t line;
    uint32_t column;
    const char *text; /* as one line of YAML, with the variables filled in */
    union {
        struct order order;
        uint32_t cell; /* STEP_MOVE: its place in the plan, or NO_CELL */
        struct change change;
        uint32_t wait_ms;
        struct fault fault;
        struct injection injection;
        struct sip_answer sip_answer;
        struct expectation expectation;
    };
};

/* `ue` counts from 1. */
static inline bool step_concerns(const struct step *step, uint32_t ue)
{
    return step->ue == 0 || step->ue == ue;
}

struct word_list {
    const char **items;
    size_t count;
};

/* One run. It points into its file, which must outlive it. */
struct scenario {
    const char *path;
    const char *name;
    const char *description;
    struct word_list tags;
    const char *params;      /* a JSON object, with subscriber keys hidden */
    const char *params_text; /* the same as "system=eps row=3"; empty for none */
    enum system system;
    uint64_t seed;
    bool spares_ue;         /* the monitors report no violation by it */
    bool spares_regulation; /* nor one that some regulation allows */

    uint32_t ue_count;
    uint32_t arrival_ms;
    bool has_own_keys; /* K, OPc or a private key was given: scenario_write gives a secret */
    bool has_usim;     /* in the handset at the start */
    uint32_t mix[UE_KIND_COUNT]; /* they add up to SHARE_WHOLE, or are all 0: no mix */

    /* As they were given. The settings have what follows from them. */
    const char *subscribers_path;
    uint8_t op[KEY_SIZE];
    struct bytes suci_public_key;

    struct settings settings; /* at the start */
    const char *cell_names[CELLS_MAX];
    const struct step *steps;
    size_t step_count;
    struct warnings warnings; /* those of its file that bear on this run */

    struct arena *arena;
    const struct member *given; /* each key that has a value of its own, for scenario_write */
    size_t given_count;
};

/* The runs of one file: each combination of `matrix` with each row of `cases`. */
struct scenario_file;

/* The KEY=VALUE of each --set. */
struct overrides {
    const char *const *items;
    size_t count;
    bool may_be_idle;          /* allows `steps: []`, as a server has */
    const char *const *places; /* "file:line:column" of each, or NULL for a --set; may be NULL */
    size_t processes;          /* that may share the checking of the runs; 0 is 1 */
};

/* These check every run of the file, and return NULL at the first fault. `path` is copied. */
struct scenario_file *scenario_file_read(const char *path, struct overrides overrides,
                                         struct error *error);
struct scenario_file *scenario_file_parse(const char *path, struct bytes text,
                                          struct overrides overrides, struct error *error);
void scenario_file_free(struct scenario_file *file);

size_t scenario_file_runs(const struct scenario_file *file);

/* Those of all its runs, each once. */
const struct warnings *scenario_file_warnings(const struct scenario_file *file);

/* Never fails. The cases count fastest, then the last key of the matrix. */
struct scenario *scenario_new(const struct scenario_file *file, size_t run);
void scenario_free(struct scenario *scenario);

bool scenario_has_tag(const struct scenario *scenario, const char *tag);

/*
 * Adds a file of YAML that has this run's settings and seed, under another name and with other
 * steps. Each step is one line: the `text` of one of its own, or such as "drop: {message: PAGING}".
 */
void scenario_write(const struct scenario *scenario, const char *name, const char *const *steps,
                    size_t step_count, struct text *yaml);

/* Adds the JSON Schema of a scenario file. */
void scenario_add_schema(struct text *json);

#endif
