/* Runs tshark, which unwraps the carriers and leaves NAS itself alone. */
#include <errno.h>
#include <fcntl.h>
#include <spawn.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "core/base/text.h"
#include "core/capture/columns.h"
#include "core/capture/layers.h"
#include "core/capture/spool.h"

#define USER_LINK(index, type, dissector)                                                          \
    "uat:user_dlts:\"User " #index " (DLT=" #type ")\",\"" dissector "\",\"0\",\"\",\"0\",\"\""

/* The capture is its standard input, so the file's name is never taken for an option. */
/* clang-format off */
static const char *const common_words[] = {
    "tshark", "-n", "-r", "-", "-T", "fields", "-E", ("aggregator=" VALUE_SEPARATOR),
    "-d", "udp.port==23000,gprs-ns", /* Osmocom's port for Gb */
    "-d", "sctp.port==5060,data", /* SIP, whose octets no field would give */
    "--disable-protocol", "x2ap",
    "--disable-protocol", "xnap",
    "--disable-protocol", "nas-eps",
    "--disable-protocol", "nas-5gs",
    "--disable-protocol", "gsm_a.dtap",
    "--disable-protocol", "sdp",
    "--disable-protocol", "xml",
    "--enable-heuristic", "mac_lte_udp",
    "--enable-heuristic", "mac_nr_udp",
    "-o", USER_LINK(0, 147, "mac-lte-framed"),
    "-o", USER_LINK(1, 148, "data"),
    "-o", USER_LINK(2, 149, "udp"),
    "-o", USER_LINK(3, 150, "data"),
    "-o", USER_LINK(4, 151, "data"),
    "-o", USER_LINK(5, 152, "data"),
    "-o", "sctp.reassembly:TRUE",
    "-o", "sctp.tsn_analysis:TRUE",
    "-o", "esp.enable_null_encryption_decode_heuristic:TRUE",
    NULL};

enum output {
    OUTPUT_COLUMNS,
    OUTPUT_PROTOCOLS
};

/* What emsim reads from the octets is left undissected, which more than pays for the audit. */
static const char *const *const output_words[] = {
    [OUTPUT_COLUMNS] = (const char *const[]){
        "--disable-protocol", "s1ap",
        "--disable-protocol", "ngap",
        "--disable-protocol", "ranap",
        "--disable-protocol", "bssap", /* it would take some of RANAP for its own */
        "-Y", ("(data && (sctp || user_dlt || llcgprs || lte_rrc || nr-rrc || rrc)) || sccp || "
               "sua || rua || gsmtap || exported_pdu || sip || (sctp && _ws.short) || "
               "sctp.retransmission"),
        NULL},
    [OUTPUT_PROTOCOLS] = (const char *const[]){"-e", "frame.protocols", NULL}};
/* clang-format on */

/* One file, which tshark may have to read more than once. */
struct source {
    int file;
    const char *name;
    struct decode_rules rules;
    struct capture *capture;
    struct error *error;
};

struct words {
    const char **items;
    size_t count, capacity;
};

static void add_words(struct words *words, const char *const *more)
{
    for (;; words->count++) {
        words->items =
            memory_grow(words->items, words->count, &words->capacity, sizeof *words->items);
        words->items[words->count] = *more;
        if (!*more++) {
            return;
        }
    }
}

/* The user's own Wireshark profile must not change the result. */
static char **environment_without_profile(void)
{
    static char no_profile[] = "WIRESHARK_CONFIG_DIR=/nonexistent";
    size_t count = 0;
    while (environ[count]) {
        count++;
    }
    char **variables = memory_new(count + 2, sizeof *variables);
    variables[0] = no_profile;
    for (size_t i = 0, kept = 1; i < count; i++) {
        if (strncmp(environ[i], no_profile, strcspn(no_profile, "=") + 1) != 0) {
            variables[kept++] = environ[i];
        }
    }
    return variables;
}

/* Returns 0 or an error number. `streams` are its standard input, output and error. */
static int spawn(enum output output, struct decode_rules rules, const int streams[3], pid_t *child)
{
    struct words command = {0};
    add_words(&command, common_words);
    add_words(&command, output_words[output]);
    for (size_t i = 0; output == OUTPUT_COLUMNS && i < COLUMN_COUNT; i++) {
        add_words(&command, (const char *const[]){"-e", column_names[i], NULL});
    }
    for (size_t i = 0; i < rules.count; i++) {
        add_words(&command, (const char *const[]){"-d", rules.items[i], NULL});
    }
    char **words = (char **)(void *)command.items;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; i++) {
        posix_spawn_file_actions_adddup2(&actions, streams[i], i);
    }
    char **variables = environment_without_profile();
    const int failure = posix_spawnp(child, words[0], &actions, NULL, words, variables);
    free(variables);
    free(words);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static bool judge_exit(const struct source *source, int status, FILE *complaints)
{
    const char *name = source->name;
    struct error *error = source->error;
    if (WIFEXITED(status) && WEXITSTATUS(status) == 0) {
        return true;
    }
    char said[1024];
    rewind(complaints);
    said[fread(said, 1, sizeof said - 1, complaints)] = '\0';
    if (strstr(said, "cut short") || strstr(said, "damaged or corrupt")) {
        source->capture->cut_short = true;
        return true;
    }
    if (strstr(said, "isn't a capture file")) {
        return error_set(error, STATUS_BAD_INPUT,
                         "%s: this is no capture; give a pcap or pcapng file, gzipped or not",
                         name);
    }
    char *own = strstr(said, "tshark: ");
    if (!own) {
        return error_set(error, STATUS_ENVIRONMENT, "%s: tshark failed (%s %d)", name,
                         WIFEXITED(status) ? "exit status" : "signal",
                         WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status));
    }
    own[strcspn(own, "\n")] = '\0';
    if (source->rules.count > 0 && WIFEXITED(status) && WEXITSTATUS(status) == 1) {
        return error_set(error, STATUS_BAD_INPUT,
                         "--decode-as: %s; a rule looks like sctp.port==36413,s1ap", own);
    }
    return error_set(error, strstr(own, "standard input") ? STATUS_BAD_INPUT : STATUS_ENVIRONMENT,
                     "%s: %s", name, own);
}

static void list_protocols(FILE *stream, struct text *list)
{
    char *line = NULL;
    size_t size = 0;
    struct text item = {0};
    while (getline(&line, &size, stream) > 0) {
        for (char *rest = line; rest;) {
            const char *protocol = strsep(&rest, ":\n");
            text_clear(&item);
            text_add_format(&item, " %s,", protocol);
            if (protocol[0] && strcmp(protocol, "ethertype") != 0 &&
                !strstr(text_string(list), text_string(&item))) {
                text_add(list, text_string(&item));
            }
        }
    }
    text_free(&item);
    free(line);
}

static bool read_output(const struct source *source, enum output output, FILE *stream, pid_t child,
                        FILE *complaints)
{
    if (output == OUTPUT_PROTOCOLS) {
        list_protocols(stream, &source->capture->protocols);
    } else {
        layers_read(stream, source->rules, source->capture);
    }
    fclose(stream);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    return judge_exit(source, status, complaints);
}

static bool dissect(const struct source *source, enum output output)
{
    FILE *complaints = spool_open(source->error);
    int ends[2];
    if (!complaints) {
        return false;
    }
    pid_t child = 0;
    int failure = pipe2(ends, O_CLOEXEC) == 0 ? 0 : errno;
    FILE *stream = NULL;
    if (!failure) {
        lseek(source->file, 0, SEEK_SET);
        stream = fdopen(ends[0], "r");
        failure = stream ? spawn(output, source->rules,
                                 (int[]){source->file, ends[1], fileno(complaints)}, &child)
                         : errno;
        close(ends[1]);
    }
    bool done = false;
    if (failure || !stream) {
        spool_close(stream);
        error_set(source->error, STATUS_ENVIRONMENT,
                  "audit needs tshark to unwrap a capture, and cannot run it: %s. On Debian "
                  "or Ubuntu, install it with 'sudo apt install tshark'",
                  strerror(failure));
    } else {
        done = read_output(source, output, stream, child, complaints);
    }
    fclose(complaints);
    return done;
}

/* Writes the messages of both in the order of their frames. */
static void merge_spools(FILE *const from[2], FILE *to)
{
    struct captured next[2];
    struct text rooms[2] = {{0}};
    bool more[] = {spool_read(from[0], &next[0], &rooms[0]),
                   spool_read(from[1], &next[1], &rooms[1])};
    while (more[0] || more[1]) {
        const bool i = !more[0] || (more[1] && next[1].carrier.frame < next[0].carrier.frame);
        spool_write(to, &next[i]);
        more[i] = spool_read(from[i], &next[i], &rooms[i]);
    }
    text_free(&rooms[0]);
    text_free(&rooms[1]);
}

static bool add_reframed(struct source source)
{
    struct capture *capture = source.capture;
    struct capture more = {.messages = spool_open(source.error)};
    FILE *merged = spool_open(source.error);
    source.file = fileno(capture->reframed);
    source.capture = &more;
    const bool done = more.messages && merged && spool_rewind(capture->reframed, source.error) &&
                      dissect(&source, OUTPUT_COLUMNS) &&
                      spool_rewind(more.messages, source.error) &&
                      spool_rewind(capture->messages, source.error);
    if (done) {
        merge_spools((FILE *[]){capture->messages, more.messages}, merged);
        capture->has_messages |= more.has_messages;
    }
    spool_close(capture->messages);
    capture->messages = merged;
    capture_free(&more);
    return done;
}

static bool read_source(const struct source *source)
{
    struct capture *capture = source->capture;
    capture->messages = spool_open(source->error);
    capture->reframed = capture->messages ? spool_open(source->error) : NULL;
    return capture->reframed && dissect(source, OUTPUT_COLUMNS) &&
           (capture->reframed_count == 0 || add_reframed(*source)) &&
           (capture->has_messages || dissect(source, OUTPUT_PROTOCOLS)) &&
           spool_rewind(capture->messages, source->error);
}

/* A pipe can be read only once. */
static bool read_copy(struct source source)
{
    FILE *copy = spool_open(source.error);
    ssize_t length = 1;
    while (copy && (length > 0 || (length < 0 && errno == EINTR))) {
        char block[1 << 16];
        length = read(source.file, block, sizeof block);
        fwrite(block, 1, length > 0 ? (size_t)length : 0, copy);
    }
    bool done = copy &&
                (length == 0 || error_set(source.error, STATUS_BAD_INPUT, "%s: %s", source.name,
                                          strerror(errno))) &&
                spool_rewind(copy, source.error);
    if (done) {
        source.file = fileno(copy);
        done = read_source(&source);
    }
    spool_close(copy);
    return done;
}

bool capture_read(const char *path, struct decode_rules rules, struct capture *capture,
                  struct error *error)
{
    struct text name = {0};
    text_add_printable(&name, path);
    const int file = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                            : open(path, O_RDONLY | O_CLOEXEC);
    const struct source source = {file, text_string(&name), rules, capture, error};
    struct stat facts;
    bool done = false;
    if (file < 0 || fstat(file, &facts) != 0) {
        error_set(error, STATUS_BAD_INPUT, "%s: %s", source.name, strerror(errno));
    } else if (S_ISDIR(facts.st_mode)) {
        error_set(error, STATUS_BAD_INPUT, "%s: this is a folder; give one capture file",
                  source.name);
    } else {
        done = S_ISREG(facts.st_mode) ? read_source(&source) : read_copy(source);
    }
    if (file >= 0) {
        close(file);
    }
    text_free(&name);
    return done;
}

void capture_free(struct capture *capture)
{
    spool_close(capture->messages);
    spool_close(capture->reframed);
    text_free(&capture->protocols);
}
