#include <inttypes.h>
#include <stdlib.h>

#include "core/base/json.h"
#include "core/behaviour/behaviour.h"
#include "core/ran/base_station.h"
#include "core/trace/database.h"
#include "tools/emsim/run_options.h"

extern const struct embedded_file probe_files[];

/* Adds why the first run that broke off did so. A violation is in the table already. */
static bool find_breakage(sqlite3 *db, struct run_ids runs, struct text *breakage,
                          struct error *error)
{
    sqlite3_stmt *row =
        database_prepare(db,
                         "SELECT reason FROM runs WHERE id = ? AND verdict != 'pass' AND NOT "
                         "EXISTS (SELECT 1 FROM violations WHERE run_id = id)",
                         error);
    int code = SQLITE_DONE;
    for (size_t i = 0; row && i < runs.count && code == SQLITE_DONE; i++) {
        sqlite3_reset(row);
        sqlite3_bind_int64(row, 1, runs.ids[i]);
        code = sqlite3_step(row);
    }
    if (code == SQLITE_ROW) {
        text_add(breakage, database_text(row, 0));
    }
    return row && database_finish(row, code, error);
}

/* What to give the probe so that it can name one regulation; NULL if nothing would help. */
static const char *advice_for(struct behaviour_grade grade, bool barred_given)
{
    if (grade.serves_nobody) {
        return "The core granted no emergency session, so it meets no regulation, whichever fit "
               "its "
               "attaches.\nSee that it has emergency support and an emergency APN or DNN.";
    }
    if (grade.needs_answers) {
        return "Several regulations fit, because an attach that gets no answer, or a reject for a "
               "failure,\nrules out none. See in the core's log why it did not answer.";
    }
    if (!grade.needs_barred) {
        return NULL;
    }
    if (!barred_given) {
        return "To tell normal from valid-imsi-limited, add --barred FILE. It sets a subscriber "
               "whom the core\nknows but bars (ue.usim.imsi=, .k=, .opc=), or an area that it "
               "forbids (cells.a.area=).";
    }
    return grade.barring_unproven
               ? "The settings of --barred gave no barred subscriber. The core must know its keys, "
                 "and refuse its\nnormal attach with #12, #13 or #15, or after the challenge with "
                 "#7, #11, #14 or #27."
               : NULL;
}

static void add_json(const struct behaviour *behaviour, const char *url, struct run_ids runs,
                     const struct text *breakage, const char *advice, struct text *json)
{
    text_add(json, "{\"core\": ");
    json_add_string(json, url);
    text_add(json, ", \"runs\": [");
    for (size_t i = 0; i < runs.count; i++) {
        text_add(json, i ? ", " : "");
        text_add_number(json, runs.ids[i]);
    }
    text_add(json, "], \"error\": ");
    json_add_string(json, breakage->length > 0 ? text_string(breakage) : NULL);
    text_add(json, ", \"advice\": ");
    json_add_string(json, advice);
    text_add(json, ", ");
    behaviour_add_json(behaviour, json);
    text_add(json, "}\n");
}

/* Returns whether the table is whole and has no departure. */
static bool print_findings(const struct arguments *arguments, const struct behaviour *behaviour,
                           struct run_ids runs, struct text *breakage, bool json)
{
    const struct behaviour_grade grade = behaviour_grade(behaviour);
    if (grade.subscriber_refused && breakage->length == 0) {
        text_add_format(breakage,
                        "the core did not accept the subscriber's normal attach; check "
                        "ue.usim.imsi, .k and .opc, and see `emsim show %" PRId64 "`",
                        runs.ids[0]);
    }
    const bool whole = breakage->length == 0;
    const char *advice =
        whole ? advice_for(grade, option_text(arguments, "barred", NULL) != NULL) : NULL;
    struct text output = {0};
    if (json) {
        add_json(behaviour, arguments->operands[0], runs, breakage, advice, &output);
    } else {
        behaviour_add_text(behaviour, &output);
        if (advice) {
            text_add_format(&output, "\n%s\n", advice);
        }
    }
    fputs(text_string(&output), stdout);
    fflush(stdout);
    text_free(&output);
    if (!whole) {
        fprintf(stderr, "emsim: the probe is not whole: %s\n", text_string(breakage));
    }
    return whole && !grade.departs;
}

static bool grade_runs(const struct arguments *arguments, const char *trace_path,
                       struct run_ids runs, bool json, enum status *status, struct error *error)
{
    struct text breakage = {0};
    sqlite3 *db = database_open_reading(trace_path, error);
    struct behaviour *behaviour =
        db && find_breakage(db, runs, &breakage, error) ? behaviour_read(db, runs, error) : NULL;
    sqlite3_close(db);
    const bool read = behaviour != NULL;
    if (read && !print_findings(arguments, behaviour, runs, &breakage, json) &&
        *status == STATUS_PASSED) {
        *status = STATUS_FAILED;
    }
    behaviour_free(behaviour);
    text_free(&breakage);
    return read;
}

/* The caller frees its `options`. */
static struct arguments with_option(const struct arguments *given, struct given_option option)
{
    struct arguments arguments = *given;
    arguments.options = memory_new(given->option_count + 1, sizeof *arguments.options);
    for (size_t i = 0; i < given->option_count; i++) {
        arguments.options[i] = given->options[i];
    }
    arguments.options[arguments.option_count++] = option;
    return arguments;
}

/* The file of --barred is one more --set-file, for the barred subscriber's cases alone. */
static bool prepare_runs(const struct arguments *arguments, enum system system, struct suite *suite,
                         struct output_request *request, struct error *error)
{
    const char *tags[] = {"probe", "probe-5gs"};
    const char *barred_tag = "probe-barred";
    const char *path = option_text(arguments, "barred", NULL);
    if (!load_embedded_suite(arguments, probe_files,
                             (struct word_list){tags, system == SYSTEM_5GS ? 2 : 1}, suite,
                             error)) {
        return false;
    }
    if (!path) {
        return read_output_request(arguments, suite, request, error);
    }
    const struct arguments barred = with_option(arguments, (struct given_option){"set-file", path});
    struct suite more;
    const bool loaded =
        load_embedded_suite(&barred, probe_files, (struct word_list){&barred_tag, 1}, &more, error);
    suite_append(suite, &more);
    suite_free(&more);
    const bool prepared = loaded && read_output_request(&barred, suite, request, error);
    free(barred.options);
    return prepared;
}

static enum status run_probe(const struct arguments *arguments)
{
    static const char *const formats[] = {"text", "json", NULL};
    struct error error;
    struct ran_request ran;
    bool is_url = false;
    int json = 0;
    if (!option_choice(arguments, "format", formats, &json, &error) ||
        !read_ran_request(arguments, "peer", &ran, &is_url, &error)) {
        return report_error(&error);
    }
    struct suite suite = {0};
    struct output_request request;
    struct text ids = {0};
    enum status status = STATUS_PASSED;
    bool done = prepare_runs(arguments, ran.system, &suite, &request, &error);
    request.run_ids = &ids;
    done = done && base_station_run(&suite, &ran, &request, &status, &error) &&
           grade_runs(arguments, request.trace_path,
                      (struct run_ids){(const void *)ids.data, ids.length / sizeof(int64_t)}, json,
                      &status, &error);
    suite_free(&suite);
    text_free(&ids);
    return done ? status : report_error(&error);
}

/* The URL is what `run` has under --peer. */
static enum status take_url(const struct arguments *given)
{
    enum system system;
    if (!ran_url_system(given->operands[0], &system)) {
        struct error error;
        error_set(
            &error, STATUS_BAD_INPUT,
            "emsim probe: give the core as s1ap://HOST[:PORT] or ngap://HOST[:PORT], not '%s'",
            given->operands[0]);
        return report_error(&error);
    }
    const struct arguments arguments =
        with_option(given, (struct given_option){"peer", given->operands[0]});
    const enum status status = run_probe(&arguments);
    free(arguments.options);
    return status;
}

static const struct command_option options[] = {
    {"set", 0, "KEY=VALUE", "set a dotted key, such as ue.usim.imsi; may be repeated"},
    {"set-file", 0, "FILE", "read a KEY=VALUE from each line, to keep keys off the command line"},
    {"barred", 0, "FILE",
     "further KEY=VALUE lines that make a barred subscriber, who is tried too"},
    {"sctp-udp", 0, "LOCAL:REMOTE", "carry SCTP over UDP, between these ports"},
    {"format", 0, "text|json", "text (the default), or one JSON object"},
    {"db", 0, "FILE", "the trace that the runs are appended to (default: trace.db)"},
    {"label", 0, "TEXT", "a name for this probe's runs, such as the core's version"},
    {"pcap", 0, "FILE", "write the messages for Wireshark"},
    {"timeout", 0, "TIME", "how long the core may take to answer the set-up (default: 10s)"},
    {NULL},
};

const struct command command_probe = {
    .name = "probe",
    .operands = "URL",
    .fewest_operands = 1,
    .most_operands = 1,
    .summary = "Find out how a real core treats emergencies",
    .details =
        "The URL is s1ap://HOST[:PORT] or ngap://HOST[:PORT]. Give one subscriber's IMSI and\n"
        "keys. It goes as far as the session, and never calls. Exits 1 on a departure.",
    .example = "emsim probe ngap://127.0.0.5 --set-file lab.txt",
    .options = options,
    .run = take_url,
};
