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

static void add_json(const struct behaviour *behaviour, const char *url, struct run_ids runs,
                     const struct text *breakage, struct text *json)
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
    text_add(json, ", ");
    behaviour_add_json(behaviour, json);
    text_add(json, "}\n");
}

static bool print_findings(const char *url, const char *trace_path, struct run_ids runs, bool json,
                           struct error *error)
{
    struct text breakage = {0};
    struct text output = {0};
    sqlite3 *db = database_open_reading(trace_path, error);
    struct behaviour *behaviour =
        db && find_breakage(db, runs, &breakage, error) ? behaviour_read(db, runs, error) : NULL;
    sqlite3_close(db);
    if (behaviour && json) {
        add_json(behaviour, url, runs, &breakage, &output);
    } else if (behaviour) {
        behaviour_add_text(behaviour, &output);
    }
    fputs(text_string(&output), stdout);
    if (breakage.length > 0) {
        fprintf(stderr, "emsim: the probe is not whole: %s\n", text_string(&breakage));
    }
    const bool printed = behaviour != NULL;
    behaviour_free(behaviour);
    text_free(&output);
    text_free(&breakage);
    return printed;
}

static enum status run_probe(const struct arguments *arguments)
{
    static const char *const formats[] = {"text", "json", NULL};
    const char *tags[] = {"probe", "probe-5gs"};
    const char *url = arguments->operands[0];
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
    bool done = load_embedded_suite(arguments, probe_files,
                                    (struct word_list){tags, ran.system == SYSTEM_5GS ? 2 : 1},
                                    &suite, &error) &&
                read_output_request(arguments, &suite, &request, &error);
    request.run_ids = &ids;
    done = done && base_station_run(&suite, &ran, &request, &status, &error) &&
           print_findings(url, request.trace_path,
                          (struct run_ids){(const void *)ids.data, ids.length / sizeof(int64_t)},
                          json, &error);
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
    struct arguments arguments = *given;
    arguments.options = memory_new(given->option_count + 1, sizeof *arguments.options);
    for (size_t i = 0; i < given->option_count; i++) {
        arguments.options[i] = given->options[i];
    }
    arguments.options[arguments.option_count++] = (struct given_option){"peer", given->operands[0]};
    const enum status status = run_probe(&arguments);
    free(arguments.options);
    return status;
}

static const struct command_option options[] = {
    {"set", 0, "KEY=VALUE", "set a dotted key, such as ue.usim.imsi; may be repeated"},
    {"set-file", 0, "FILE", "read a KEY=VALUE from each line, to keep keys off the command line"},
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
