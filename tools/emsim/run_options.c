#include "tools/emsim/run_options.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "core/scenario/file.h"
#include "core/scenario/quantities.h"
#include "tools/emsim/given_settings.h"

enum {
    SHARD_DIGITS_MAX = 9
};

/* 0 unless `text` begins with a number that `end` follows. */
static uint64_t number_before(const char *text, char end)
{
    const size_t digits = strspn(text, "0123456789");
    return digits <= SHARD_DIGITS_MAX && text[digits] == end ? strtoull(text, NULL, 10) : 0;
}

static bool read_shard(const char *text, struct selection *selection, struct error *error)
{
    const uint64_t shard = number_before(text, '/');
    selection->shard = shard - 1;
    selection->shard_count = shard ? number_before(strchr(text, '/') + 1, '\0') : 0;
    return (shard >= 1 && shard <= selection->shard_count) ||
           error_set(error, STATUS_BAD_INPUT,
                     "emsim: --shard takes I/N with I from 1 to N, such as 2/8, not '%s'", text);
}

/* s1ap:// and ngap:// each stand for --set system=, where the command line has none. */
static void imply_system(const struct arguments *arguments, struct arena *arena,
                         struct overrides *overrides)
{
    const char *url = option_text(arguments, "peer", option_text(arguments, "listen", ""));
    const size_t count = overrides->count;
    enum system system = SYSTEM_EPS;
    bool implied = ran_url_system(url, &system);
    for (size_t i = 0; i < count; i++) {
        implied &= strncasecmp(overrides->items[i], "system=", strlen("system=")) != 0;
    }
    if (implied) {
        const char **items = arena_take(arena, count + 1, sizeof *items);
        const char **places = arena_take(arena, count + 1, sizeof *places);
        for (size_t i = 0; i < count; i++) {
            items[i] = overrides->items[i];
            places[i] = overrides->places[i];
        }
        items[count] = system == SYSTEM_5GS ? "system=5gs" : "system=eps";
        overrides->items = items;
        overrides->places = places;
        overrides->count++;
    }
}

/* `selection` says which files and tags. */
static bool load_selection(const struct arguments *arguments, struct selection selection,
                           struct suite *suite, struct error *error)
{
    *suite = (struct suite){0};
    struct arena *arena = arena_new();
    uint64_t seed = 0;
    selection.seed = option_text(arguments, "seed", NULL) ? &seed : NULL;
    bool loaded = option_number(arguments, "seed", 0, INT64_MAX, &seed, error) &&
                  read_shard(option_text(arguments, "shard", "1/1"), &selection, error) &&
                  read_given_settings(arguments, arena, &selection.overrides, error);
    if (loaded) {
        imply_system(arguments, arena, &selection.overrides);
        loaded = suite_load(suite, &selection, error);
    }
    arena_free(arena);
    return loaded;
}

bool load_suite(const struct arguments *arguments, struct suite *suite, struct error *error)
{
    struct selection selection = {.paths = arguments->operands,
                                  .path_count = arguments->operand_count,
                                  .overrides.may_be_idle = arguments->command->serves,
                                  .strict = option_text(arguments, "strict", NULL) != NULL};
    uint64_t jobs = 1;
    option_number(arguments, "jobs", 1, SIZE_MAX, &jobs, &(struct error){0}); /* judged later */
    selection.overrides.processes = jobs;
    selection.tags.items = option_values(arguments, "tag", &selection.tags.count);
    const bool loaded = load_selection(arguments, selection, suite, error);
    free(selection.tags.items);
    return loaded;
}

bool load_embedded_suite(const struct arguments *arguments, const struct embedded_file *files,
                         struct word_list tags, struct suite *suite, struct error *error)
{
    return load_selection(arguments, (struct selection){.embedded = files, .tags = tags}, suite,
                          error);
}

static bool is_named_input(const struct arguments *arguments, const char *path)
{
    bool named = false;
    for (size_t i = 0; i < arguments->operand_count; i++) {
        named |= same_file(path, arguments->operands[i]);
    }
    for (size_t i = 0; i < arguments->option_count; i++) {
        const struct given_option *option = &arguments->options[i];
        named |= strcmp(option->name, "set-file") == 0 && same_file(path, option->value);
    }
    return named;
}

void withdraw_junit(const struct arguments *arguments)
{
    const char *path = option_text(arguments, "junit", NULL);
    if (path && !is_named_input(arguments, path)) {
        junit_withdraw(path);
    }
}

static bool spares_inputs(const struct arguments *arguments, const struct suite *suite,
                          const char *path, struct error *error)
{
    bool replaces = path && is_named_input(arguments, path);
    for (size_t i = 0; path && i < suite->file_count; i++) {
        replaces |= same_file(path, suite->files[i]->path);
    }
    return !replaces ||
           error_set(error, STATUS_BAD_INPUT,
                     "%s: an output would replace this input; name another file", path);
}

bool read_output_request(const struct arguments *arguments, const struct suite *suite,
                         struct output_request *request, struct error *error)
{
    int detail = TRACE_FULL;
    if (!option_choice(arguments, "trace", trace_detail_names, &detail, error)) {
        return false;
    }
    *request = (struct output_request){.trace_path = option_text(arguments, "db", "trace.db"),
                                       .pcap_path = option_text(arguments, "pcap", NULL),
                                       .junit_path = option_text(arguments, "junit", NULL),
                                       .label = option_text(arguments, "label", NULL),
                                       .detail = (enum trace_detail)detail,
                                       .strict = option_text(arguments, "strict", NULL) != NULL};
    return spares_inputs(arguments, suite, request->pcap_path, error) &&
           spares_inputs(arguments, suite, request->junit_path, error);
}

bool read_live_request(const struct arguments *arguments, const char *address,
                       struct live_request *request, struct error *error)
{
    *request = (struct live_request){&line_protocol, option_text(arguments, address, "0")};
    const char *timeout = option_text(arguments, "timeout", "10s");
    if (!parse_duration(timeout, &request->timeout_ms) || request->timeout_ms == 0) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim: --timeout takes a time with its unit, such as 30s, not '%s'",
                         timeout);
    }
    uint64_t speed = 1;
    const bool read = option_number(arguments, "speed", 1, LIVE_SPEED_MAX, &speed, error) &&
                      option_number(arguments, "peers", 1, UINT32_MAX, &request->peers, error);
    request->speed = (uint32_t)speed;
    request->one_network = option_text(arguments, "one-network", NULL) != NULL;
    return read;
}

/* Returns where the port ends, or NULL. */
static const char *read_port(const char *text, uint16_t *port)
{
    const size_t digits = strspn(text, "0123456789");
    const unsigned long number = strtoul(text, NULL, 10);
    *port = (uint16_t)number;
    return digits > 0 && number <= UINT16_MAX ? text + digits : NULL;
}

static bool read_udp_ports(const char *text, bool serves, struct sctp_udp *udp, struct error *error)
{
    const char *end = read_port(text, &udp->local_port);
    if (end && !serves) {
        end = *end == ':' ? read_port(end + 1, &udp->remote_port) : NULL;
    }
    udp->used = true;
    return (end && !*end && (serves || udp->remote_port)) ||
           error_set(error, STATUS_BAD_INPUT, "emsim: --sctp-udp takes %s, not '%s'",
                     serves ? "our UDP port, such as 9899"
                            : "our UDP port and the peer's, such as 9900:9899 or 0:9899",
                     text);
}

bool read_ran_request(const struct arguments *arguments, const char *address,
                      struct ran_request *request, bool *is_url, struct error *error)
{
    const char *ports = option_text(arguments, "sctp-udp", NULL);
    *request =
        (struct ran_request){.user_plane = option_text(arguments, "user-plane", NULL) != NULL};
    if (!read_live_request(arguments, address, &request->live, error)) {
        return false;
    }
    *is_url = ran_url_system(request->live.address, &request->system);
    if (!*is_url && strstr(request->live.address, "://")) {
        return error_set(error, STATUS_BAD_INPUT,
                         "emsim: --%s takes s1ap://HOST, ngap://HOST or HOST:PORT, not '%s'",
                         address, request->live.address);
    }
    if ((ports || request->user_plane) && !*is_url) {
        return error_set(error, STATUS_BAD_INPUT, "emsim: --%s needs --%s with s1ap:// or ngap://",
                         ports ? "sctp-udp" : "user-plane", address);
    }
    return !ports || read_udp_ports(ports, arguments->command->serves, &request->udp, error);
}
