/*
 * A file that appears whole or not at all: it is written under a temporary name and renamed. A
 * symbolic link is followed, and an older file's permissions are kept. A device, a FIFO,
 * /dev/stdout and "-" (standard output) are written in place.
 */
#ifndef CORE_BASE_OUTPUT_FILE_H
#define CORE_BASE_OUTPUT_FILE_H

#include <stdio.h>

#include "core/base/error.h"

struct output_file {
    FILE *stream; /* write here; errors are noticed by output_file_commit */
    char *path;
    char *target;    /* `path` with its links followed */
    char *temporary; /* NULL when written in place */
};

/* stdout or stderr, if that is where `path` leads; else NULL. */
FILE *output_standard_stream(const char *path);

bool output_file_open(struct output_file *file, const char *path, struct error *error);

/* Closes the file and puts it in place. After any write error, discards it and fails. */
bool output_file_commit(struct output_file *file, struct error *error);

/* Harmless on a zeroed file, and after a commit or a failed open. */
void output_file_discard(struct output_file *file);

/* Open, write and commit in one. */
bool output_file_write(const char *path, const void *data, size_t length, struct error *error);

/* The same, but only its owner may read the file. */
bool output_file_write_private(const char *path, const void *data, size_t length,
                               struct error *error);

/* Whether two paths name one file, so that an output would replace an input. */
bool same_file(const char *a, const char *b);

#endif
