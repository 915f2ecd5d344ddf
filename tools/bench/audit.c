/* `emsim audit` beside tshark printing fields from the same capture. */
#include <fcntl.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "core/base/clock.h"
#include "core/capture/audit.h"
#include "tools/bench/audit_workloads.h"
#include "tools/bench/bench.h"

enum {
    ROUNDS = 3,
    SHORT_PACKETS = 20000,
    LONG_PACKETS = 80000
};

struct effort {
    double seconds;
    double cpu_seconds;
    double own_peak_octets; /* without tshark's */
};

static bool print_fields(const struct audit_workload *workload)
{
    const char *words[] = {
        "tshark", "-n",
        "-r",     "capture.pcap",
        "-T",     "fields",
        "-e",     "frame.number",
        "-e",     workload->field,
        "-o",     "uat:user_dlts:\"User 3 (DLT=150)\",\"s1ap\",\"0\",\"\",\"0\",\"\"",
        "-d",     workload->rule ? workload->rule : "udp.port==23000,gprs-ns",
        NULL};
    return freopen("/dev/null", "w", stdout) && freopen("/dev/null", "w", stderr) &&
           execvp(words[0], (char **)(void *)words) == 0;
}

static bool audit(const struct audit_workload *workload)
{
    const struct audit_request request = {.capture_path = "capture.pcap",
                                          .trace_path = "trace.db",
                                          .rules = {&workload->rule, workload->rule != NULL}};
    struct audit_result result = {0};
    struct error error;
    if (!audit_capture(&request, &result, &error)) {
        fprintf(stderr, "emsim-bench: %s\n", error.text);
        return false;
    }
    return result.ues == AUDITED_UES && result.nas_messages + AUDITED_UES >= SHORT_PACKETS &&
           unlink("trace.db") == 0;
}

static double seconds_of(struct timeval time)
{
    return (double)time.tv_sec + (double)time.tv_usec / 1e6;
}

/* Keeps the least of each cost. */
static bool measure(const char *folder, const struct audit_workload *workload,
                    bool (*work)(const struct audit_workload *workload), struct effort *least)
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
        const bool done =
            chdir(folder) == 0 && work(workload) && getrusage(RUSAGE_SELF, &usage) == 0;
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

/* False if it could not be measured. `*met` is cleared by a figure that misses its target. */
static bool compare(const char *folder, const char *path, const struct audit_workload *workload,
                    bool *met)
{
    struct effort tshark = {0};
    struct effort ours = {0};
    bool done = audit_workload_write(workload, path, SHORT_PACKETS);
    for (unsigned round = 0; done && round < ROUNDS; round++) {
        done = measure(folder, workload, audit, &ours) &&
               measure(folder, workload, print_fields, &tshark);
    }
    if (done) {
        char name[64];
        snprintf(name, sizeof name, "Audit of %s, times tshark's time", workload->name);
        *met &= figure_print((struct target){name, AT_MOST, 1.5, 2}, ours.seconds / tshark.seconds,
                             "tshark -T fields, %.2f s; %.2f times its CPU time", tshark.seconds,
                             ours.cpu_seconds / tshark.cpu_seconds);
    }
    if (!done || workload != audit_workloads) {
        return done;
    }
    struct effort longer = {0};
    if (!audit_workload_write(workload, path, LONG_PACKETS) ||
        !measure(folder, workload, audit, &longer)) {
        return false;
    }
    *met &=
        figure_print((struct target){"Audit's memory, with 4 times the packets", AT_MOST, 1.25, 2},
                     longer.own_peak_octets / ours.own_peak_octets, "%.1f MiB for %d packets",
                     ours.own_peak_octets / (1 << 20), SHORT_PACKETS);
    return true;
}

enum status bench_audit(void)
{
    char folder[] = "/tmp/emsim-bench-XXXXXX";
    char path[sizeof folder + sizeof "/capture.pcap"];
    bool done = mkdtemp(folder) != NULL;
    bool met = true;
    snprintf(path, sizeof path, "%s/capture.pcap", folder);
    for (const struct audit_workload *each = audit_workloads; done && each->name; each++) {
        done = compare(folder, path, each, &met);
    }
    unlink(path);
    rmdir(folder);
    if (!done) {
        fputs("emsim-bench: the audit could not be measured; it needs tshark\n", stderr);
        return STATUS_ENVIRONMENT;
    }
    return met ? STATUS_PASSED : STATUS_FAILED;
}
