#include "core/base/output_file.h"

#include <errno.h>
#include <limits.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/memory.h"
#include "core/base/text.h"

enum {
    LINK_DEPTH_MAX = 40
};

static bool give_up(struct output_file *file, struct error *error)
{
    error_set(error, STATUS_ENVIRONMENT, "%s: cannot write: %s", file->path,
              strerror(errno ? errno : EIO));
    output_file_discard(file);
    return false;
}

/* Unlike realpath, this follows a link to a file that does not exist yet. */
static char *follow_links(const char *path)
{
    struct text target = {0};
    text_add(&target, path);
    char link[PATH_MAX];
    for (int depth = 0; depth < LINK_DEPTH_MAX; depth++) {
        const ssize_t length = readlink(text_string(&target), link, sizeof link);
        if (length <= 0) {
            break;
        }
        const char *slash = strrchr(target.data, '/');
        target.length = link[0] == '/' || !slash ? 0 : (size_t)(slash + 1 - target.data);
        text_add_span(&target, link, (size_t)length);
    }
    char *copy = memory_copy_text(text_string(&target));
    text_free(&target);
    return copy;
}

static mode_t new_file_mode(void)
{
    const mode_t mask = umask(0);
    umask(mask);
    return 0666 & ~mask;
}

static FILE *open_temporary(struct output_file *file, mode_t mode)
{
    file->target = follow_links(file->path);
    struct text name = {0};
    text_add_format(&name, "%s.part-XXXXXX", file->target);
    const int descriptor = mkstemp(name.data);
    if (descriptor < 0) {
        text_free(&name);
        return NULL;
    }
    file->temporary = name.data;
    (void)fchmod(descriptor, mode); /* some file systems have no modes */
    return fdopen(descriptor, "wb");
}

/* Not a device, since /dev/null can be both an output and where standard output goes. */
static bool is_open_as(const char *path, FILE *stream)
{
    struct stat named;
    struct stat open;
    return stat(path, &named) == 0 && !S_ISCHR(named.st_mode) &&
           fstat(fileno(stream), &open) == 0 && named.st_dev == open.st_dev &&
           named.st_ino == open.st_ino;
}

FILE *output_standard_stream(const char *path)
{
    if (strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0 || is_open_as(path, stdout)) {
        return stdout;
    }
    return is_open_as(path, stderr) ? stderr : NULL;
}

/* `allowed` limits the permissions. */
static bool open_file(struct output_file *file, const char *path, mode_t allowed,
                      struct error *error)
{
    *file = (struct output_file){0};
    if (!*path) {
        return error_set(error, STATUS_BAD_INPUT, "an output file's name is empty");
    }
    file->path = memory_copy_text(path);
    file->stream = output_standard_stream(path);
    if (file->stream) {
        return true;
    }
    struct stat status;
    const bool exists = stat(path, &status) == 0;
    if (exists && !S_ISREG(status.st_mode)) {
        file->stream = fopen(path, "wb");
    } else if (exists ? access(path, W_OK) == 0 : errno == ENOENT) {
        file->stream = open_temporary(file, (exists ? status.st_mode : new_file_mode()) & allowed);
    }
    return file->stream || give_up(file, error);
}

bool output_file_open(struct output_file *file, const char *path, struct error *error)
{
    return open_file(file, path, ACCESSPERMS, error);
}

bool output_file_commit(struct output_file *file, struct error *error)
{
    if (fflush(file->stream) != 0 || ferror(file->stream)) {
        return give_up(file, error);
    }
    if (file->temporary) {
        if (fsync(fileno(file->stream)) != 0 || rename(file->temporary, file->target) != 0) {
            return give_up(file, error);
        }
        free(file->temporary);
        file->temporary = NULL;
    }
    output_file_discard(file);
    return true;
}

void output_file_discard(struct output_file *file)
{
    if (file->stream && file->stream != stdout && file->stream != stderr) {
        fclose(file->stream);
    }
    if (file->temporary) {
        unlink(file->temporary);
    }
    free(file->path);
    free(file->target);
    free(file->temporary);
    *file = (struct output_file){0};
}

static bool write_file(const char *path, mode_t allowed, const void *data, size_t length,
                       struct error *error)
{
    struct output_file file;
    if (!open_file(&file, path, allowed, error)) {
        return false;
    }
    if (length > 0) {
        fwrite(data, 1, length, file.stream);
    }
    return output_file_commit(&file, error);
}

bool output_file_write(const char *path, const void *data, size_t length, struct error *error)
{
    return write_file(path, ACCESSPERMS, data, length, error);
}

bool output_file_write_private(const char *path, const void *data, size_t length,
                               struct error *error)
{
    return write_file(path, S_IRUSR | S_IWUSR, data, length, error);
}

/* A file that does not exist yet is known by its folder and its name. */
static bool locate(const char *path, struct stat *status, struct text *name)
{
    char *target = follow_links(path);
    bool found = stat(target, status) == 0;
    if (!found) {
        char *slash = strrchr(target, '/');
        text_add(name, slash ? slash + 1 : target);
        if (slash) {
            slash[1] = '\0';
        }
        found = stat(slash ? target : ".", status) == 0;
    }
    free(target);
    return found;
}

bool same_file(const char *a, const char *b)
{
    struct stat first;
    struct stat second;
    struct text names[2] = {{0}};
    const bool same = locate(a, &first, &names[0]) && locate(b, &second, &names[1]) &&
                      first.st_dev == second.st_dev && first.st_ino == second.st_ino &&
                      strcmp(text_string(&names[0]), text_string(&names[1])) == 0;
    text_free(&names[0]);
    text_free(&names[1]);
    return same;
}
