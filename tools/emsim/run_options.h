/* The options that say which runs to make and where they go, for every command that makes some. */
#ifndef TOOLS_EMSIM_RUN_OPTIONS_H
#define TOOLS_EMSIM_RUN_OPTIONS_H

#include "core/ran/endpoint.h"
#include "core/suite/outputs.h"
#include "core/suite/suite.h"
#include "tools/emsim/command.h"

/* From the operands, --set, --set-file, --seed, --tag and --shard. Free it after a failure too. */
bool load_suite(const struct arguments *arguments, struct suite *suite, struct error *error);

/* The same, with those of the program's own files that have one of the tags. */
bool load_embedded_suite(const struct arguments *arguments, const struct embedded_file *files,
                         struct word_list tags, struct suite *suite, struct error *error);

/* As a command's `prepare`. */
void withdraw_junit(const struct arguments *arguments);

/* From --db, --pcap, --junit, --label, --trace and --strict. No output may name an input. */
bool read_output_request(const struct arguments *arguments, const struct suite *suite,
                         struct output_request *request, struct error *error);

/* From the option named `address`, and --timeout, --speed and --peers. */
bool read_live_request(const struct arguments *arguments, const char *address,
                       struct live_request *request, struct error *error);

/* The same, with --sctp-udp and --user-plane. Unless `*is_url`, only `request->live` counts. */
bool read_ran_request(const struct arguments *arguments, const char *address,
                      struct ran_request *request, bool *is_url, struct error *error);

#endif
