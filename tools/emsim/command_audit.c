#include <stdio.h>

#include "core/capture/audit.h"
#include "core/scenario/values.h"
#include "tools/emsim/command.h"

#define IN_SECRETS(member) MEMBER_OF(struct secrets, member)

/* They are typed as in a scenario. */
static const struct key secret_keys[] = {
    {"--k", IN_SECRETS(keys.k), &octets_type},
    {"--opc", IN_SECRETS(keys.opc), &octets_type},
    {"--imsi", IN_SECRETS(imsi), &imsi_type},
    {"--plmn", IN_SECRETS(plmn), &plmn_type},
};

static bool read_secrets(const struct arguments *arguments, struct secrets *secrets,
                         struct error *error)
{
    struct reader reader = {arena_new(), error};
    bool done = true;
    for (size_t i = 0; done && i < COUNT_OF(secret_keys); i++) {
        const struct key *key = &secret_keys[i];
        const char *text = option_text(arguments, key->name + 2, NULL);
        if (text) {
            secrets->given = true;
            done = key_read(&reader, key,
                            tree_styled(reader.arena, (struct origin){"emsim audit"}, text, true),
                            secrets);
        }
    }
    arena_free(reader.arena);
    if (done && secrets->given &&
        !(option_text(arguments, "k", NULL) && option_text(arguments, "opc", NULL))) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim audit: deciphering needs both --k and --opc");
    }
    return done;
}

static enum status run_audit(const struct arguments *arguments)
{
    struct error error;
    struct audit_request request = {.capture_path = arguments->operands[0],
                                    .trace_path = option_text(arguments, "db", "trace.db"),
                                    .label = option_text(arguments, "label", NULL)};
    int choice = -1;
    if (!option_choice(arguments, "regulation", regulation_names, &choice, &error) ||
        !read_secrets(arguments, &request.secrets, &error)) {
        return report_error(&error);
    }
    const enum regulation regulation = choice < 0 ? REGULATION_COUNT : (enum regulation)choice;
    request.regulation = choice < 0 ? NULL : &regulation;

    struct audit_result result = {0};
    struct text report = {0};
    const bool done = audit_capture(&request, &result, &error);
    if (done) {
        audit_describe(&request, &result, &report);
        fputs(text_string(&report), stdout);
    }
    text_free(&report);
    text_free(&result.violations);
    if (!done) {
        return report_error(&error);
    }
    return result.records[RECORD_VIOLATION] > 0 ? STATUS_FAILED : STATUS_PASSED;
}

static const struct command_option options[] = {
    {"db", 0, "FILE", "the trace to add the run to (trace.db)"},
    {"regulation", 0, "R", "normal, valid-imsi-limited, all-emcalls or imsi-required"},
    {"label", 0, "TEXT", "a label for the run"},
    {"k", 0, "HEX", "the subscriber's key, to decipher NAS"},
    {"opc", 0, "HEX", "the operator's key that goes with it"},
    {"imsi", 0, "DIGITS", "with the keys: the SUPI, if a 5GS UE never shows it"},
    {"plmn", 0, "MCC-MNC", "with the keys: the serving PLMN, if the capture lacks it"},
    {NULL},
};

const struct command command_audit = {
    .name = "audit",
    .operands = "CAPTURE",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Store a capture as a run, and judge it with the monitors",
    .details = "CAPTURE is pcap or pcapng, gzipped or not, with NAS in S1AP, NGAP, RANAP, GSMTAP,\n"
               "exported PDUs or srsRAN's user link types, and SIP; - is standard input.\n"
               "It needs tshark.",
    .example = "emsim audit s1ap.pcapng --regulation all-emcalls",
    .options = options,
    .run = run_audit,
};
