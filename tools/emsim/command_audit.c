#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/warn.h"
#include "core/capture/audit.h"
#include "core/scenario/values.h"
#include "tools/emsim/given_settings.h"

#define IN_SECRETS(member) MEMBER_OF(struct secrets, member)

/* They are typed as in a scenario. */
static const struct key secret_keys[] = {
    {"--k", IN_SECRETS(keys.k), &octets_type},
    {"--opc", IN_SECRETS(keys.opc), &octets_type},
    {"--imsi", IN_SECRETS(imsi), &imsi_type},
    {"--plmn", IN_SECRETS(plmn), &plmn_type},
};

/* In a --set-file they have their names of a scenario, so that one file serves every command. */
static const char *const scenario_names[] = {"ue.usim.k", "ue.usim.opc", "ue.usim.imsi",
                                             "network.plmn", NULL};
static const char *const short_names[] = {"k", "opc", "imsi", "plmn", NULL};

enum {
    BOTH_KEYS = BIT(0) | BIT(1)
};

/* Adds BIT(place in secret_keys) to `*given`. */
static bool read_file_secrets(struct reader *reader, struct overrides lines,
                              struct secrets *secrets, unsigned *given)
{
    for (size_t i = 0; i < lines.count; i++) {
        char *value = (char *)arena_text(reader->arena, lines.items[i]);
        const char *name = strsep(&value, "=");
        int index = spelling_index(name, scenario_names);
        index = index < 0 ? spelling_index(name, short_names) : index;
        if (index < 0) {
            warn_at(lines.places[i], "audit reads only ue.usim.k, .opc, .imsi and network.plmn");
            continue;
        }
        *given |= BIT(index);
        const struct node *node =
            *value && strchr("\"'", *value)
                ? tree_parse(reader, lines.places[i], value, true)
                : tree_styled(reader->arena, (struct origin){lines.places[i]}, value, true);
        struct key key = secret_keys[index];
        key.name = name;
        if (!node || !key_read(reader, &key, node, secrets)) {
            return false;
        }
    }
    return true;
}

static bool read_secrets(const struct arguments *arguments, struct secrets *secrets,
                         struct error *error)
{
    struct reader reader = {arena_new(), error};
    struct overrides lines = {0};
    unsigned given = 0;
    bool done = read_given_settings(arguments, reader.arena, &lines, error) &&
                read_file_secrets(&reader, lines, secrets, &given);
    for (size_t i = 0; done && i < COUNT_OF(secret_keys); i++) {
        const char *text = option_text(arguments, short_names[i], NULL);
        if (text) {
            given |= BIT(i);
            done = key_read(&reader, &secret_keys[i],
                            tree_styled(reader.arena, (struct origin){"emsim audit"}, text, true),
                            secrets);
        }
    }
    arena_free(reader.arena);
    const char *list = option_text(arguments, "subscribers", NULL);
    secrets->given = given || lines.count > 0 || list;
    secrets->has_keys = (given & BOTH_KEYS) == BOTH_KEYS;
    if (done && secrets->given && !secrets->has_keys && (!list || (given & BOTH_KEYS))) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim audit: deciphering needs both --k and --opc, or ue.usim.k and "
                         "ue.usim.opc in --set-file, or --subscribers");
    }
    return done && (!list || subscriber_file_read(list, &secrets->listed, error));
}

static enum status run_audit(const struct arguments *arguments)
{
    struct error error;
    struct audit_request request = {.capture_path = arguments->operands[0],
                                    .trace_path = option_text(arguments, "db", "trace.db"),
                                    .label = option_text(arguments, "label", NULL)};
    static const char *const formats[] = {"text", "json", NULL};
    int choice = -1;
    int json = 0;
    if (!option_choice(arguments, "format", formats, &json, &error) ||
        !option_choice(arguments, "regulation", regulation_names, &choice, &error) ||
        !read_secrets(arguments, &request.secrets, &error)) {
        return report_error(&error);
    }
    const enum regulation regulation = choice < 0 ? REGULATION_COUNT : (enum regulation)choice;
    request.regulation = choice < 0 ? NULL : &regulation;

    const char **rules = option_values(arguments, "decode-as", &request.rules.count);
    request.rules.items = rules;

    struct audit_result result = {0};
    struct text report = {0};
    const bool done = audit_capture(&request, &result, &error);
    if (done) {
        (json ? audit_describe_json : audit_describe)(&request, &result, &report);
        fputs(text_string(&report), stdout);
    }
    text_free(&report);
    free(rules);
    free(request.secrets.listed.items);
    audit_result_free(&result);
    if (!done) {
        return report_error(&error);
    }
    return result.records[RECORD_VIOLATION] > 0 ? STATUS_FAILED : STATUS_PASSED;
}

static const struct command_option options[] = {
    {"db", 0, "FILE", "the trace to add the run to (trace.db)"},
    {"regulation", 0, "R", "normal, valid-imsi-limited, all-emcalls or imsi-required"},
    {"format", 0, "text|json", "text (the default), or one JSON object"},
    {"label", 0, "TEXT", "a label for the run"},
    {"k", 0, "HEX", "the subscriber's key, to decipher NAS"},
    {"opc", 0, "HEX", "the operator's key that goes with it"},
    {"imsi", 0, "DIGITS", "with the keys: the SUPI, if a 5GS UE never shows it"},
    {"plmn", 0, "MCC-MNC", "with the keys: the serving PLMN, if the capture lacks it"},
    {"set-file", 0, "FILE", "the same four from lines such as ue.usim.k=HEX and ue.usim.opc=HEX"},
    {"subscribers", 0, "CSV", "the keys of many subscribers, in columns imsi, k and opc or op"},
    {"decode-as", 0, "RULE", "as tshark's -d, such as sctp.port==36413,s1ap; may be repeated"},
    {NULL},
};

const struct command command_audit = {
    .name = "audit",
    .operands = "CAPTURE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Store a capture as a run, and judge it with the monitors",
    .details =
        "CAPTURE is pcap or pcapng, gzipped or not, with NAS in S1AP, NGAP, RANAP, Gb, GSMTAP,\n"
        "exported PDUs or srsRAN's user link types, and SIP; - is standard input.\n"
        "It needs tshark.",
    .example = "emsim audit s1ap.pcapng --regulation all-emcalls",
    .options = options,
    .run = run_audit,
};
