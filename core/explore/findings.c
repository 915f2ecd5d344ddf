#include "core/explore/findings.h"

#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "core/base/output_file.h"
#include "core/base/progress.h"
#include "nas/base/digest.h"

static bool refuse_folder(const char *folder, int cause, struct error *error)
{
    return error_set(error, STATUS_ENVIRONMENT, "%s: cannot write findings there: %s", folder,
                     strerror(cause));
}

bool findings_check_folder(const struct findings *findings, struct error *error)
{
    const char *folder = findings->folder;
    struct stat status;
    if (!folder[0]) {
        return error_set(error, STATUS_BAD_INPUT, "emsim: --out takes the name of a folder");
    }
    if (stat(folder, &status) != 0) {
        return errno == ENOENT || refuse_folder(folder, errno, error);
    }
    if (!S_ISDIR(status.st_mode)) {
        return refuse_folder(folder, ENOTDIR, error);
    }
    return access(folder, W_OK | X_OK) == 0 || refuse_folder(folder, errno, error);
}

/* With those above it. */
static bool make_folder(const char *folder, struct error *error)
{
    char *path = memory_copy_text(folder);
    int cause = 0;
    for (size_t end = 1; folder[end - 1] && !cause; end++) {
        if (folder[end] == '/' || !folder[end]) {
            path[end] = '\0';
            cause = mkdir(path, ACCESSPERMS) == 0 || errno == EEXIST ? 0 : errno;
            path[end] = folder[end];
        }
    }
    free(path);
    return !cause || refuse_folder(folder, cause, error);
}

static bool is_new(struct findings *findings, const struct symptom *symptom, enum system system)
{
    for (size_t i = 0; i < findings->count; i++) {
        const struct known_finding *known = &findings->known[i];
        if (known->system == system && symptom_equal(&known->symptom, symptom)) {
            return false;
        }
    }
    findings->known =
        memory_grow(findings->known, findings->count, &findings->capacity, sizeof *findings->known);
    findings->known[findings->count++] = (struct known_finding){*symptom, system};
    return true;
}

static bool holds_another(const char *path, const struct text *yaml)
{
    struct stat status;
    if (lstat(path, &status) != 0) {
        return false;
    }
    FILE *file = S_ISREG(status.st_mode) ? fopen(path, "rb") : NULL;
    if (!file) {
        return true;
    }
    char *content = memory_new(yaml->length + 1, 1);
    const bool same = fread(content, 1, yaml->length + 1, file) == yaml->length &&
                      memcmp(content, yaml->data, yaml->length) == 0;
    free(content);
    fclose(file);
    return !same;
}

/* The name follows from the content. An earlier copy that has been edited is left alone. */
static void add_path(struct text *path, const struct findings *findings,
                     const struct known_finding *known, const struct text *yaml)
{
    const char *folder = findings->folder;
    const uint64_t digest = digest_bytes((struct bytes){(const uint8_t *)yaml->data, yaml->length});
    text_add_format(path, "%s%s%s-%s-%08" PRIx32, folder,
                    folder[strlen(folder) - 1] == '/' ? "" : "/", known->symptom.rule,
                    system_names[known->system], (uint32_t)(digest ^ digest >> 32));
    const size_t stem = path->length;
    text_add(path, ".yaml");
    for (unsigned copy = 2; holds_another(path->data, yaml); copy++) {
        path->length = stem;
        text_add_format(path, "-%u.yaml", copy);
    }
}

static bool save(const char *path, const struct text *yaml, const struct scenario *scenario,
                 struct error *error)
{
    return scenario->has_own_keys ? output_file_write_private(path, yaml->data, yaml->length, error)
                                  : output_file_write(path, yaml->data, yaml->length, error);
}

static void print_finding(const char *name, const char *title, uint32_t disturbances,
                          const char *outcome, const char *yaml)
{
    struct text lines = {0};
    text_add(&lines, "FOUND ");
    text_add_printable(&lines, name);
    text_add_format(&lines, "\n  with %u disturbance%s of ", disturbances,
                    disturbances == 1 ? "" : "s");
    text_add_printable(&lines, title);
    text_add(&lines, "\n  ");
    text_add_printable(&lines, outcome);
    text_add_char(&lines, '\n');
    char *steps = memory_copy_text(strstr(yaml, "\nsteps:\n") + strlen("\nsteps:\n"));
    char *rest = steps;
    for (const char *line; (line = strsep(&rest, "\n")) && line[0];) {
        text_add(&lines, "  ");
        text_add_printable(&lines, line);
        text_add_char(&lines, '\n');
    }
    progress_clear();
    fputs(text_string(&lines), stdout);
    fflush(stdout);
    free(steps);
    text_free(&lines);
}

static bool write_finding(const struct findings *findings, const struct task *task, size_t place,
                          struct error *error)
{
    const struct discovery *finding = &task->result.findings[place];
    const bool fails = task->shrunk[place].fails;
    const struct symptom *symptom = &finding->symptom;
    struct text name = {0};
    struct text yaml = {0};
    struct text path = {0};
    text_add_format(&name, "%s%s%s: %s", symptom->rule, symptom->node[0] ? " by " : "",
                    symptom->node, symptom->detail);
    steps_write(&task->shrunk[place].steps, task->timetable.scenario, text_string(&name), &yaml);
    add_path(&path, findings, &findings->known[findings->count - 1], &yaml);
    const bool written = !fails || (make_folder(findings->folder, error) &&
                                    save(path.data, &yaml, task->timetable.scenario, error));
    print_finding(text_string(&name), task->title, finding->schedule.count,
                  !fails    ? "not written: a run of these steps does not show it"
                  : written ? text_string(&path)
                            : "not written",
                  text_string(&yaml));
    text_free(&name);
    text_free(&yaml);
    text_free(&path);
    return written;
}

bool findings_take(struct findings *findings, const struct task *task, struct error *error)
{
    for (size_t i = 0; i < task->result.finding_count; i++) {
        const struct discovery *finding = &task->result.findings[i];
        if (is_new(findings, &finding->symptom,
                   task->timetable.scenario->settings.plan.cells[0].system) &&
            !write_finding(findings, task, i, error)) {
            return false;
        }
    }
    return true;
}
