/* `emsim audit` beside tshark printing fields from the same S1AP capture. */
#include <fcntl.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/clock.h"
#include "core/capture/audit.h"
#include "nas/ran/codec.h"
#include "tools/bench/bench.h"

enum {
    UES = 100,
    ROUNDS = 3,
    SHORT_PACKETS = 20000,
    LONG_PACKETS = 80000,
    LINK_S1AP = 150
};

struct effort {
    double seconds;
    double cpu_seconds;
    double own_peak_octets; /* without tshark's */
};

/* Each UE attaches, and is then asked for its identity again and again. */
static void write_capture(FILE *file, uint32_t packets)
{
    static const uint8_t attach[] = {7,    0x41, 0x71, 8,    9, 0x10, 0x10, 0, 0,    0,   0,
                                     0x10, 2,    0xe0, 0xe0, 0, 4,    2,    1, 0xd0, 0x11};
    static const uint8_t question[] = {7, 0x55, 2};
    static const uint8_t answer[] = {7, 0x56, 8, 0x4a, 9, 0x51, 0x24, 0x30, 0x32, 0x57, 8};
    const uint32_t header[] = {0xa1b2c3d4, 0x00040002, 0, 0, UINT16_MAX, LINK_S1AP};
    const struct plmn plmn = {.mcc = 1, .mnc = 1, .mnc_length = 2};
    struct ran_message *message = memory_new(1, sizeof *message);
    fwrite(header, sizeof header, 1, file);
    for (uint32_t i = 0; i < packets; i++) {
        const uint32_t turn = i / UES;
        uint8_t request[sizeof attach];
        memcpy(request, attach, sizeof attach);
        request[10] = (uint8_t)(i % UES / 10 << 4 | i % 10);
        message->kind = turn == 0  ? RAN_INITIAL_UE_MESSAGE
                        : turn % 2 ? RAN_DOWNLINK_NAS
                                   : RAN_UPLINK_NAS;
        message->nas = turn == 0  ? BYTES_OF(request)
                       : turn % 2 ? BYTES_OF(question)
                                  : BYTES_OF(answer);
        message->ids = (struct ran_ids){i % UES, i % UES};
        message->location = (struct ran_location){.area.plmn = plmn, .cell_plmn = plmn};
        message->establishment = ESTABLISHMENT_MO_SIGNALLING;
        uint8_t pdu[RAN_PDU_MAX];
        const uint32_t length = (uint32_t)ran_encode(SYSTEM_EPS, message, pdu);
        const uint32_t record[] = {i / 1000, i % 1000 * 1000, length, length};
        fwrite(record, sizeof record, 1, file);
        fwrite(pdu, 1, length, file);
    }
    free(message);
}

static bool print_fields(void)
{
    return freopen("/dev/null", "w", stdout) && freopen("/dev/null", "w", stderr) &&
           execlp("tshark", "tshark", "-n", "-r", "s1ap.pcap", "-o",
                  "uat:user_dlts:\"User 3 (DLT=150)\",\"s1ap\",\"0\",\"\",\"0\",\"\"", "-T",
                  "fields", "-e", "frame.number", "-e", "s1ap.NAS_PDU", (char *)NULL) == 0;
}

static bool audit(void)
{
    const struct audit_request request = {.capture_path = "s1ap.pcap", .trace_path = "trace.db"};
    struct audit_result result = {0};
    struct error error;
    if (!audit_capture(&request, &result, &error)) {
        fprintf(stderr, "emsim-bench: %s\n", error.text);
        return false;
    }
    return result.ues == UES && result.nas_messages >= SHORT_PACKETS && unlink("trace.db") == 0;
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

/* Keeps the least of each cost. */
static bool measure(const char *folder, bool (*work)(void), struct effort *least)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return false;
    }
    fflush(stdout);
    const double began = clock_seconds();
    struct rusage usage = {0};
    const pid_t child = fork();
    if (child == 0) {
        const bool done = chdir(folder) == 0 && work() && getrusage(RUSAGE_SELF, &usage) == 0;
        _exit(!done || write(ends[1], &usage.ru_maxrss, sizeof usage.ru_maxrss) < 0);
    }
    close(ends[1]);
    long peak_kib = 0;
    int status = 1;
    const bool done = child > 0 && read(ends[0], &peak_kib, sizeof peak_kib) >= 0 &&
                      wait4(child, &status, 0, &usage) == child && status == 0;
    close(ends[0]);
    const double seconds = clock_seconds() - began;
    const double cpu_seconds = seconds_of(usage.ru_utime) + seconds_of(usage.ru_stime);
    const bool first = least->seconds <= 0;
    least->seconds = first || seconds < least->seconds ? seconds : least->seconds;
    least->cpu_seconds =
        first || cpu_seconds < least->cpu_seconds ? cpu_seconds : least->cpu_seconds;
    least->own_peak_octets = (double)peak_kib * 1024;
    return done;
}

static bool make_capture(const char *path, uint32_t packets)
{
    FILE *file = fopen(path, "we");
    if (file) {
        write_capture(file, packets);
    }
    return file && fclose(file) == 0;
}

enum status bench_audit(void)
{
    char folder[] = "/tmp/emsim-bench-XXXXXX";
    char path[sizeof folder + sizeof "/s1ap.pcap"];
    struct effort tshark = {0};
    struct effort ours = {0};
    struct effort longer = {0};
    bool done = mkdtemp(folder) != NULL;
    snprintf(path, sizeof path, "%s/s1ap.pcap", folder);
    done = done && make_capture(path, SHORT_PACKETS);
    for (unsigned round = 0; done && round < ROUNDS; round++) {
        done = measure(folder, audit, &ours) && measure(folder, print_fields, &tshark);
    }
    done = done && make_capture(path, LONG_PACKETS) && measure(folder, audit, &longer);
    unlink(path);
    rmdir(folder);
    if (!done) {
        fputs("emsim-bench: the audit could not be measured; it needs tshark\n", stderr);
        return STATUS_ENVIRONMENT;
    }
    const bool quick = figure_print(
        (struct target){"Audit of S1AP, times tshark's wall time", AT_MOST, 1.5, 2},
        ours.seconds / tshark.seconds, "tshark -T fields, %.2f s; %.2f times its CPU time",
        tshark.seconds, ours.cpu_seconds / tshark.cpu_seconds);
    const bool small =
        figure_print((struct target){"Audit's memory, with 4 times the packets", AT_MOST, 1.25, 2},
                     longer.own_peak_octets / ours.own_peak_octets, "%.1f MiB for %d packets",
                     ours.own_peak_octets / (1 << 20), SHORT_PACKETS);
    return quick && small ? STATUS_PASSED : STATUS_FAILED;
}
