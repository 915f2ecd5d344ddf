#include "core/base/file_kind.h"

#include <string.h>
#include <sys/stat.h>

#include "core/base/output_file.h"
#include "core/base/spelling.h"

enum {
    HEAD_SIZE = 16 << 10
};

static const struct {
    const char *description;
    const char *extensions[4];
} kinds[] = {
    [FILE_JUNIT] = {"JUnit XML", {".xml"}},
    [FILE_CAPTURE] = {"a capture", {".pcapng", ".pcap", ".cap"}},
    [FILE_HTML] = {"an HTML page", {".html", ".htm"}},
    [FILE_DATABASE] = {"a trace or another database"},
    [FILE_SCENARIO] = {"a scenario"},
    [FILE_TEXT] = {"a text file"},
    [FILE_OTHER] = {"a file of another kind"},
};

static bool begins(const char *text, const char *start)
{
    return strncasecmp(text, start, strlen(start)) == 0;
}

/* Past a byte order mark, blanks, XML declarations and comments. */
static const char *skip_prolog(const char *text)
{
    text += begins(text, "\xef\xbb\xbf") ? 3 : 0;
    for (;;) {
        text += strspn(text, " \t\r\n");
        const char *closing = begins(text, "<!--") ? "-->" : begins(text, "<?") ? "?>" : NULL;
        const char *end = closing ? strstr(text, closing) : NULL;
        if (!end) {
            return text;
        }
        text = end + strlen(closing);
    }
}

static enum file_kind kind_of_head(const char *head, size_t length)
{
    static const uint32_t captures[] = {0x0a0d0d0a, 0xa1b2c3d4, 0xd4c3b2a1, 0xa1b23c4d, 0x4d3cb2a1};
    for (size_t i = 0; i < COUNT_OF(captures); i++) {
        if (read_big_endian((const uint8_t *)head, sizeof *captures) == captures[i]) {
            return FILE_CAPTURE;
        }
    }
    if (strcmp(head, "SQLite format 3") == 0) {
        return FILE_DATABASE;
    }
    if (length == 0 || strlen(head) < length) {
        return FILE_OTHER;
    }
    const char *text = skip_prolog(head);
    if (begins(text, "<testsuite")) {
        return FILE_JUNIT;
    }
    if (begins(text, "<!doctype html") || begins(text, "<html")) {
        return FILE_HTML;
    }
    return *text == '<' ? FILE_OTHER : strstr(text, "steps:") ? FILE_SCENARIO : FILE_TEXT;
}

enum file_kind file_kind_of(const char *path)
{
    struct stat status;
    if (output_standard_stream(path) || stat(path, &status) != 0 || !S_ISREG(status.st_mode) ||
        status.st_size == 0) {
        return FILE_NOTHING;
    }
    FILE *file = fopen(path, "rb");
    if (!file) {
        return FILE_OTHER;
    }
    char head[HEAD_SIZE + 1] = {0};
    const size_t length = fread(head, 1, HEAD_SIZE, file);
    fclose(file);
    return kind_of_head(head, length);
}

bool file_may_replace(const char *path, enum file_kind kind, struct error *error)
{
    const enum file_kind found = file_kind_of(path);
    const char *extension = strrchr(path, '.');
    const char *suffix = strrchr(path, '-');
    if (suffix &&
        spelling_index(suffix, (const char *const[]){"-wal", "-shm", "-journal", NULL}) >= 0) {
        return error_set(
            error, STATUS_BAD_INPUT,
            "%s: SQLite keeps such a file beside a trace, and removes it; name another file", path);
    }
    return found == FILE_NOTHING || found == kind ||
           (found == FILE_TEXT && extension &&
            spelling_index(extension, kinds[kind].extensions) >= 0) ||
           error_set(error, STATUS_BAD_INPUT,
                     "%s: %s would replace %s; name another file, or remove this one", path,
                     kinds[kind].description, kinds[found].description);
}
