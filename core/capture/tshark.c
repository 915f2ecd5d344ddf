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
#include "core/capture/pdml.h"
#include "core/scenario/arena.h"
#include "core/trace/pcap.h"

#define USER_LINK(index, type, dissector)                                                          \
    "uat:user_dlts:\"User " #index " (DLT=" #type ")\",\"" dissector "\",\"0\",\"\",\"0\",\"\""

/* The capture is its standard input, so the file's name is never taken for an option. */
/* clang-format off */
static const char *const command[] = {
    "tshark", "-n", "-r", "-", "-T", "pdml",
    "-Y", ("(s1ap || ngap || ranap || sccp || gsmtap || llcgprs || lte_rrc || nr-rrc || rrc || "
           "sua || exported_pdu || frame.encap_type == 46 || frame.encap_type == 49 || sip || "
           "(sctp && _ws.short)) && "
           /* A capture of ours has each NAS message on its own too. */
           "!((s1ap || ngap) && frame.interface_name contains \"" PCAP_INTERFACE_PREFIX "\")"),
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
    "-o", USER_LINK(3, 150, "s1ap"),
    "-o", USER_LINK(4, 151, "data"),
    "-o", USER_LINK(5, 152, "ngap"),
    "-o", "sctp.reassembly:TRUE",
    "-o", "sctp.tsn_analysis:TRUE",
    "-o", "esp.enable_null_encryption_decode_heuristic:TRUE",
    "-o", "sip.display_raw_text:TRUE",
    NULL};
/* clang-format on */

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
static int spawn(const int streams[3], pid_t *child)
{
    char *words[COUNT_OF(command)];
    memcpy(words, command, sizeof words);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    for (int i = 0; i < 3; i++) {
        posix_spawn_file_actions_adddup2(&actions, streams[i], i);
    }
    char **variables = environment_without_profile();
    const int failure = posix_spawnp(child, words[0], &actions, NULL, words, variables);
    free(variables);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static bool judge_exit(int status, FILE *complaints, const char *name, struct capture *capture,
                       struct error *error)
{
    if (WIFEXITED(status) && WEXITSTATUS(status) == 0) {
        return true;
    }
    char said[1024];
    rewind(complaints);
    said[fread(said, 1, sizeof said - 1, complaints)] = '\0';
    if (strstr(said, "cut short") || strstr(said, "damaged or corrupt")) {
        capture->cut_short = true;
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
    return error_set(error, strstr(own, "standard input") ? STATUS_BAD_INPUT : STATUS_ENVIRONMENT,
                     "%s: %s", name, own);
}

static bool dissect(int file, FILE *complaints, const char *name, struct capture *capture,
                    struct error *error)
{
    int ends[2];
    if (pipe2(ends, O_CLOEXEC) != 0) {
        return error_set(error, STATUS_ENVIRONMENT, "cannot run tshark: %s", strerror(errno));
    }
    pid_t child = 0;
    const int failure = spawn((int[]){file, ends[1], fileno(complaints)}, &child);
    close(ends[1]);
    if (failure) {
        close(ends[0]);
        return error_set(error, STATUS_ENVIRONMENT,
                         "audit needs tshark to unwrap a capture, and cannot run it: %s. On Debian "
                         "or Ubuntu, install it with 'sudo apt install tshark'",
                         strerror(failure));
    }
    const char *fault = pdml_read(ends[0], capture);
    close(ends[0]);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    if (!judge_exit(status, complaints, name, capture, error)) {
        return false;
    }
    return !fault || capture->cut_short ||
           error_set(error, STATUS_ENVIRONMENT, "%s: cannot read tshark's output: %s", name, fault);
}

static bool read_file(const char *path, const char *name, struct capture *capture,
                      struct error *error)
{
    const int file = strcmp(path, "-") == 0 ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                                            : open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0) {
        return error_set(error, STATUS_BAD_INPUT, "%s: %s", name, strerror(errno));
    }
    struct stat facts;
    FILE *complaints = tmpfile();
    bool done = false;
    if (!complaints) {
        error_set(error, STATUS_ENVIRONMENT, "cannot make a temporary file: %s", strerror(errno));
    } else if (fstat(file, &facts) == 0 && S_ISDIR(facts.st_mode)) {
        error_set(error, STATUS_BAD_INPUT, "%s: this is a folder; give one capture file", name);
    } else {
        done = dissect(file, complaints, name, capture, error);
    }
    if (complaints) {
        fclose(complaints);
    }
    close(file);
    return done;
}

bool capture_read(const char *path, struct capture *capture, struct error *error)
{
    *capture = (struct capture){.octets = arena_new()};
    struct text name = {0};
    text_add_printable(&name, path);
    const bool done = read_file(path, text_string(&name), capture, error);
    text_free(&name);
    return done;
}
