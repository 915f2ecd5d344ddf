#include "tools/emsim/run_options.h"

#include <stdlib.h>
#include <string.h>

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

bool load_suite(const struct arguments *arguments, struct suite *suite, struct error *error)
{
    *suite = (struct suite){0};
    struct selection selection = {.paths = arguments->operands,
                                  .path_count = arguments->operand_count,
                                  .overrides.may_be_idle = arguments->command->serves,
                                  .strict = option_text(arguments, "strict", NULL) != NULL};
    struct arena *arena = arena_new();
    selection.tags.items = option_values(arguments, "tag", &selection.tags.count);
    uint64_t seed = 0;
    selection.seed = option_text(arguments, "seed", NULL) ? &seed : NULL;
    const bool loaded = option_number(arguments, "seed", 0, INT64_MAX, &seed, error) &&
                        read_shard(option_text(arguments, "shard", "1/1"), &selection, error) &&
                        read_given_settings(arguments, arena, &selection.overrides, error) &&
                        suite_load(suite, &selection, error);
    arena_free(arena);
    free(selection.tags.items);
    return loaded;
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
