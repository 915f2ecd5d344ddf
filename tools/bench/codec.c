/* The codec's cost in instructions, as callgrind counts them. */
#include <inttypes.h>
#include <limits.h>
#include <spawn.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/spelling.h"
#include "core/decode/decode.h"
#include "core/decode/hex_input.h"
#include "nas/codec/codec.h"
#include "nas/system/message.h"
#include "tools/bench/bench.h"

enum operation {
    DECODE,
    ENCODE,
    READ,
    WRITE
};

enum {
    ROUNDS = 1000
};

static const char *const operation_names[] = {"decode", "encode", "read", "write", NULL};

static const char eps_vector[] = "0741020bf600f110000201030003e605f07000001000050215d011d15200f110"
                                 "30395c0a003103e5e0349011035758a65d0100e0c1";
static const char nr_vector[] = "7e004179000d0100f1100000000000000000101001002e04f0f0f0f02f050401"
                                "0000015200f110000001180100530100";

/* The baselines are other projects' codecs, counted once in the same way. */
static const struct figure {
    enum operation operation;
    enum system system;
    const char *hex;
    uint64_t target;
    const char *baseline;
} figures[] = {
    {READ, SYSTEM_EPS, eps_vector, 1200, "srsRAN 4G: 693"},
    {WRITE, SYSTEM_EPS, eps_vector, 1200, "srsRAN 4G: about 690"},
    {READ, SYSTEM_5GS, nr_vector, 950, "Open5GS: 1899"},
    {WRITE, SYSTEM_5GS, nr_vector, 1200, "Open5GS: about 2400"},
};

static bool run_loop(enum operation operation, enum system system, enum direction direction,
                     struct bytes plain, uint64_t count, struct error *error)
{
    struct nas_message message;
    uint8_t octets[HEX_INPUT_MAX];
    if (nas_decode(system, direction, plain, &message) != DECODE_OK) {
        return error_set(error, STATUS_BAD_INPUT,
                         "no plain message: a fault at offset %" PRIu32 "; see 'emsim decode'",
                         message.fault.offset);
    }
    uint64_t total = 0;
    for (uint64_t i = 0; i < count; i++) {
        if (operation == DECODE) {
            nas_decode(system, direction, plain, &message);
            total += message.count;
        } else {
            total += nas_encode(&message, octets, sizeof octets);
        }
        __asm__ volatile("" : : "r"(&message), "r"(octets) : "memory"); /* no round is hoisted */
    }
    if (!bytes_equal(plain, (struct bytes){octets, nas_encode(&message, octets, sizeof octets)})) {
        return error_set(error, STATUS_FAILED, "encoding did not give the same octets back");
    }
    printf("%sd %s %" PRIu64 " times: %" PRIu64 " %s\n", operation_names[operation],
           message.table->name, count, total, operation == DECODE ? "IEs" : "octets");
    return true;
}

/* From octets to the values that the state machines use, or back. */
static bool run_value_loop(enum operation operation, enum system system, enum direction direction,
                           struct bytes plain, uint64_t count, struct error *error)
{
    struct nas_content content;
    uint8_t octets[NAS_MESSAGE_MAX];
    if (nas_read(system, direction, plain, &content) != READ_OK) {
        return error_set(error, STATUS_BAD_INPUT, "no sound plain message; see 'emsim decode'");
    }
    const size_t length = nas_write(system, direction, &content, octets, sizeof octets);
    if (operation == WRITE && length == 0) {
        return error_set(error, STATUS_BAD_INPUT, "no node of emsim writes this message");
    }
    for (uint64_t i = 0; i < count; i++) {
        if (operation == READ) {
            nas_read(system, direction, plain, &content);
        } else {
            nas_write(system, direction, &content, octets, sizeof octets);
        }
        __asm__ volatile("" : : "r"(&content), "r"(octets) : "memory"); /* no round is hoisted */
    }
    printf("%s %zu octets %" PRIu64 " times\n", operation == READ ? "read" : "wrote",
           operation == READ ? plain.length : length, count);
    return true;
}

bool bench_codec_loop(char *const words[CODEC_LOOP_WORDS], struct error *error)
{
    const int operation = spelling_index(words[0], operation_names);
    const int system = spelling_index(words[1], system_names);
    const int direction = spelling_index(words[2], decode_direction_names);
    if (operation < 0 || system < 0 || direction < 0) {
        return error_set(error, STATUS_BAD_INPUT,
                         "begin with read|write|decode|encode gprs|eps|5gs ul|dl");
    }
    struct hex_input input = {0};
    if (!hex_input_add_line(&input, words[3])) {
        return error_set(error, STATUS_BAD_INPUT, "HEX, column %zu: %s", input.column, input.error);
    }
    uint64_t count = 0;
    if (!bench_read_count(words[4], &count, error)) {
        return false;
    }
    return (operation >= READ ? run_value_loop : run_loop)(
        (enum operation)operation, (enum system)system, (enum direction)direction,
        (struct bytes){input.octets, input.length}, count, error);
}

/* Starts this program's loop under callgrind, with the profile and all else sent to `output`. */
static bool start_callgrind(const struct figure *figure, unsigned rounds, int output, pid_t *child)
{
    char self[PATH_MAX] = "";
    char count[16];
    snprintf(count, sizeof count, "%u", rounds);
    const char *const words[] = {"valgrind",
                                 "-q",
                                 "--tool=callgrind",
                                 "--callgrind-out-file=/dev/stdout",
                                 self,
                                 operation_names[figure->operation],
                                 system_names[figure->system],
                                 "ul",
                                 figure->hex,
                                 count,
                                 NULL};
    char *argv[COUNT_OF(words)];
    memcpy(argv, words, sizeof argv); /* posix_spawnp changes none of them */
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, output, STDOUT_FILENO);
    const bool started = readlink("/proc/self/exe", self, sizeof self - 1) > 0 &&
                         posix_spawnp(child, argv[0], &actions, NULL, argv, environ) == 0;
    posix_spawn_file_actions_destroy(&actions);
    return started;
}

/* 0 if callgrind cannot be run. */
static uint64_t count_instructions(const struct figure *figure, unsigned rounds)
{
    static const char label[] = "summary: ";
    int ends[2];
    if (pipe(ends) != 0) {
        return 0;
    }
    pid_t child = 0;
    const bool started = start_callgrind(figure, rounds, ends[1], &child);
    close(ends[1]);
    FILE *profile = fdopen(ends[0], "r");
    if (!profile) {
        return 0;
    }
    uint64_t total = 0;
    for (char line[256]; fgets(line, sizeof line, profile);) {
        if (strncmp(line, label, strlen(label)) == 0) {
            total = strtoull(line + strlen(label), NULL, 10);
        }
    }
    fclose(profile);
    int status = 0;
    return started && waitpid(child, &status, 0) == child && status == 0 ? total : 0;
}

enum status bench_codec(void)
{
    enum status status = STATUS_PASSED;
    for (const struct figure *figure = figures; figure != figures + COUNT_OF(figures); figure++) {
        const uint64_t once = count_instructions(figure, ROUNDS);
        const uint64_t twice = count_instructions(figure, 2 * ROUNDS);
        if (once == 0 || twice <= once) {
            fputs("emsim-bench: cannot run callgrind; install it with 'apt install valgrind'\n",
                  stderr);
            return STATUS_ENVIRONMENT;
        }
        const uint64_t measured = (twice - once + ROUNDS / 2) / ROUNDS;
        char name[64];
        snprintf(name, sizeof name, "%s %s, instructions", operation_names[figure->operation],
                 system_names[figure->system]);
        const struct target target = {name, AT_MOST, (double)figure->target, 0};
        if (!figure_print(target, (double)measured, "%s", figure->baseline)) {
            status = STATUS_FAILED;
        }
    }
    return status;
}
