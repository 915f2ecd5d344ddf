#include "core/capture/spool.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char *folder(void)
{
    const char *given = getenv("TMPDIR");
    return given && given[0] ? given : "/tmp";
}

FILE *spool_open(struct error *error)
{
    struct text path = {0};
    text_add_format(&path, "%s/emsim-XXXXXX", folder());
    const int descriptor = mkostemp(path.data, O_CLOEXEC);
    FILE *spool = descriptor < 0 ? NULL : fdopen(descriptor, "w+");
    if (!spool) {
        error_set(error, STATUS_ENVIRONMENT, "cannot make a temporary file in %s: %s", folder(),
                  strerror(errno));
    }
    if (descriptor >= 0) {
        unlink(path.data);
    }
    text_free(&path);
    return spool;
}

static void write_octets(FILE *spool, struct bytes octets)
{
    if (octets.length > 0) {
        fwrite(octets.data, 1, octets.length, spool);
    }
}

void spool_write(FILE *spool, const struct captured *message)
{
    fwrite(message, sizeof *message, 1, spool);
    write_octets(spool, message->pdu);
    write_octets(spool, message->plain);
}

bool spool_rewind(FILE *spool, struct error *error)
{
    return (fflush(spool) == 0 && !ferror(spool) && fseek(spool, 0, SEEK_SET) == 0) ||
           error_set(error, STATUS_ENVIRONMENT,
                     "cannot write a temporary file in %s: %s; TMPDIR names another folder",
                     folder(), strerror(errno));
}

bool spool_read(FILE *spool, struct captured *message, struct text *room)
{
    if (fread(message, sizeof *message, 1, spool) != 1) {
        return false;
    }
    const size_t length = message->pdu.length + message->plain.length;
    text_clear(room);
    uint8_t *octets = (uint8_t *)text_extend(room, length);
    message->pdu.data = octets;
    message->plain.data = octets + message->pdu.length;
    return fread(octets, 1, length, spool) == length;
}

void spool_close(FILE *spool)
{
    if (spool) {
        fclose(spool);
    }
}
