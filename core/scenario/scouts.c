/* They are not threads, since malloc stays slower in a process that has once had a second one. */
#include "core/scenario/scouts.h"

#include <signal.h>
#include <stdatomic.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    SCOUTS_MAX = 15,
    RUNS_WORTH_A_FORK = 200
};

/* All of it is in shared memory. */
struct scouts {
    size_t size;
    size_t count;
    pid_t pids[SCOUTS_MAX];
    atomic_size_t taken; /* from the end */
    struct finding {
        size_t work;
        atomic_bool cleared;
    } findings[];
};

static _Noreturn void scout(struct scouts *scouts, const struct scenario_file *file)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    for (size_t taken; (taken = ++scouts->taken) <= file->runs;) {
        const size_t run = file->runs - taken;
        struct finding *finding = &scouts->findings[run];
        struct error error;
        struct scenario *scenario = scenario_build(file, run, &finding->work, &error);
        finding->cleared = scenario && scenario->warnings.count == file->shared_warnings.count;
        scenario_free(scenario);
    }
    _exit(STATUS_PASSED);
}

struct scouts *scouts_start(const struct scenario_file *file, size_t processes)
{
    const size_t useful = file->runs / RUNS_WORTH_A_FORK;
    processes = processes < useful ? processes : useful;
    if (processes < 2) {
        return NULL;
    }
    const size_t size = sizeof(struct scouts) + file->runs * sizeof(struct finding);
    struct scouts *scouts =
        mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (scouts == MAP_FAILED) {
        return NULL;
    }
    scouts->size = size;
    for (size_t i = 0; i < processes - 1 && i < SCOUTS_MAX; i++) {
        const pid_t pid = fork();
        if (pid == 0) {
            scout(scouts, file);
        } else if (pid > 0) {
            scouts->pids[scouts->count++] = pid;
        }
    }
    return scouts;
}

bool scouts_cleared(struct scouts *scouts, size_t run, size_t *work)
{
    const bool cleared = scouts && scouts->findings[run].cleared;
    *work += cleared ? scouts->findings[run].work : 0;
    return cleared;
}

void scouts_end(struct scouts *scouts)
{
    if (!scouts) {
        return;
    }
    for (size_t i = 0; i < scouts->count; i++) {
        kill(scouts->pids[i], SIGKILL);
        waitpid(scouts->pids[i], NULL, 0);
    }
    munmap(scouts, scouts->size);
}
