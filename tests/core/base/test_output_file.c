#include <fcntl.h>
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>

#include "core/base/output_file.h"
#include "tests/support/unit.h"

static struct error error;
static char folder[] = "/tmp/emsim-output-XXXXXX";

static int enter_folder(void **state)
{
    (void)state;
    memset(strrchr(folder, '-') + 1, 'X', strlen("XXXXXX"));
    umask(022);
    return mkdtemp(folder) ? chdir(folder) : -1;
}

/* Fails if a temporary file was left behind. */
static int leave_folder(void **state)
{
    (void)state;
    glob_t found = {0};
    bool clean = true;
    glob("*/*", 0, NULL, &found);
    glob("*", GLOB_APPEND, NULL, &found);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        clean = remove(found.gl_pathv[i]) == 0 && !strstr(found.gl_pathv[i], ".part-") && clean;
    }
    globfree(&found);
    return chdir("/") == 0 && rmdir(folder) == 0 && clean ? 0 : -1;
}

static void put(const char *path, const char *text)
{
    assert_true(output_file_write(path, text, strlen(text), &error));
}

static void assert_reads(int descriptor, const char *expected)
{
    char found[64] = "";
    assert_true(read(descriptor, found, sizeof found - 1) >= 0);
    close(descriptor);
    assert_string_equal(expected, found);
}

static void assert_holds(const char *path, const char *expected)
{
    assert_reads(open(path, O_RDONLY), expected);
}

static mode_t mode_of(const char *path)
{
    struct stat status;
    assert_int_equal(0, lstat(path, &status));
    return status.st_mode;
}

TEST(the_old_file_stays_until_the_commit)
{
    put("a", "old");
    struct output_file file;
    assert_true(output_file_open(&file, "a", &error));
    fputs("new", file.stream);
    fflush(file.stream);
    assert_holds("a", "old");
    assert_true(output_file_commit(&file, &error));
    output_file_discard(&file);
    assert_holds("a", "new");
}

TEST(a_discarded_file_leaves_nothing)
{
    struct output_file file;
    assert_true(output_file_open(&file, "a", &error));
    fputs("half", file.stream);
    output_file_discard(&file);
    assert_int_equal(-1, access("a", F_OK));
}

TEST(a_write_error_keeps_the_old_file)
{
    put("a", "old");
    struct rlimit limit;
    assert_int_equal(0, getrlimit(RLIMIT_FSIZE, &limit));
    signal(SIGXFSZ, SIG_IGN);
    assert_int_equal(0, setrlimit(RLIMIT_FSIZE, &(struct rlimit){4, limit.rlim_max}));
    static const char large[100000];
    const bool wrote_small = output_file_write("a", large, 5, &error);
    const bool wrote_large = output_file_write("a", large, sizeof large, &error);
    assert_int_equal(0, setrlimit(RLIMIT_FSIZE, &limit));
    assert_false(wrote_small || wrote_large);
    assert_int_equal(STATUS_ENVIRONMENT, error.status);
    assert_string_equal("a: cannot write: File too large", error.text);
    assert_holds("a", "old");
}

TEST(a_new_file_follows_the_umask_and_an_old_one_keeps_its_mode)
{
    put("a", "");
    assert_int_equal(S_IFREG | 0644, mode_of("a"));
    chmod("a", 0660);
    put("a", "new");
    assert_int_equal(S_IFREG | 0660, mode_of("a"));
}

TEST(links_are_followed_to_a_file_that_does_not_exist_yet)
{
    assert_int_equal(0, mkdir("sub", 0777));
    assert_int_equal(0, symlink("sub/second", "first"));
    assert_int_equal(0, symlink("target", "sub/second"));
    assert_true(same_file("first", "sub/target"));
    put("first", "new");
    assert_holds("sub/target", "new");
    assert_true(S_ISLNK(mode_of("first")) && S_ISLNK(mode_of("sub/second")));
}

TEST(a_loop_of_links_is_refused)
{
    assert_int_equal(0, symlink("loop", "loop"));
    assert_false(output_file_write("loop", "x", 1, &error));
    assert_string_equal("loop: cannot write: Too many levels of symbolic links", error.text);
    assert_true(S_ISLNK(mode_of("loop")));
}

TEST(a_fifo_is_written_in_place)
{
    assert_int_equal(0, mkfifo("fifo", 0666));
    const int reader = open("fifo", O_RDONLY | O_NONBLOCK);
    put("fifo", "through");
    assert_reads(reader, "through");
    assert_true(S_ISFIFO(mode_of("fifo")));
}

TEST(a_path_that_cannot_be_a_file_is_refused_with_its_cause)
{
    assert_false(output_file_write("", "x", 1, &error));
    assert_int_equal(STATUS_BAD_INPUT, error.status);
    assert_false(output_file_write("no/a", "x", 1, &error));
    assert_string_equal("no/a: cannot write: No such file or directory", error.text);
    assert_false(output_file_write(".", "x", 1, &error));
    assert_string_equal(".: cannot write: Is a directory", error.text);
}

TEST(one_file_is_known_by_any_of_its_names)
{
    assert_true(same_file("a", "./a"));
    assert_false(same_file("a", "b"));
    assert_false(same_file("a", "."));
    put("a", "");
    put("b", "");
    assert_int_equal(0, link("a", "hard"));
    assert_true(same_file("a", "hard"));
    assert_false(same_file("a", "b"));
    assert_false(same_file("a", "no/a"));
}

#define IN_FOLDER(test) cmocka_unit_test_setup_teardown(test, enter_folder, leave_folder)

int main(void)
{
    const struct CMUnitTest tests[] = {
        IN_FOLDER(the_old_file_stays_until_the_commit),
        IN_FOLDER(a_discarded_file_leaves_nothing),
        IN_FOLDER(a_write_error_keeps_the_old_file),
        IN_FOLDER(a_new_file_follows_the_umask_and_an_old_one_keeps_its_mode),
        IN_FOLDER(links_are_followed_to_a_file_that_does_not_exist_yet),
        IN_FOLDER(a_loop_of_links_is_refused),
        IN_FOLDER(a_fifo_is_written_in_place),
        IN_FOLDER(a_path_that_cannot_be_a_file_is_refused_with_its_cause),
        IN_FOLDER(one_file_is_known_by_any_of_its_names),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
