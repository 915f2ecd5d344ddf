#include "tests/support/folder.h"

#include <dirent.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static char path[PATH_MAX];

int folder_enter(void **state __attribute__((unused)))
{
    const char *parent = getenv("TMPDIR");
    snprintf(path, sizeof path, "%s/emsim-test-XXXXXX", parent && *parent == '/' ? parent : "/tmp");
    return mkdtemp(path) ? chdir(path) : -1;
}

int folder_leave(void **state __attribute__((unused)))
{
    DIR *folder = opendir(path);
    if (!folder) {
        return -1;
    }
    for (const struct dirent *entry; (entry = readdir(folder));) {
        unlinkat(dirfd(folder), entry->d_name, 0);
    }
    closedir(folder);
    return chdir("/") || rmdir(path);
}
