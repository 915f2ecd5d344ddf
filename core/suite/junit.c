#include "core/suite/junit.h"

#include <search.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "core/base/escape.h"
#include "core/base/file_kind.h"
#include "core/base/output_file.h"

struct taken_name {
    size_t uses;
    char text[];
};

static int compare_names(const void *a, const void *b)
{
    return strcmp(((const struct taken_name *)a)->text, ((const struct taken_name *)b)->text);
}

static struct taken_name *take_name(void **tree, const struct text *name)
{
    struct taken_name *fresh = memory_new(1, sizeof *fresh + name->length + 1);
    memcpy(fresh->text, text_string(name), name->length);
    struct taken_name *const *found = tsearch(fresh, tree, compare_names);
    struct taken_name *taken = found ? *found : NULL;
    if (taken != fresh) {
        free(fresh);
    }
    return taken;
}

/* A name that comes again is numbered, or a reader would keep only one of the results. */
static void add_unique_name(struct text *xml, void **tree, const char *wanted)
{
    struct text name = {0};
    escape_add_markup(&name, wanted);
    for (struct taken_name *taken; (taken = take_name(tree, &name)) && ++taken->uses > 1;) {
        text_add_format(&name, " #%zu", taken->uses);
    }
    text_add_format(xml, " name=\"%s\"", text_string(&name));
    text_free(&name);
}

static void add_attribute(struct text *xml, const char *name, const char *value)
{
    text_add_format(xml, " %s=\"", name);
    escape_add_markup(xml, value);
    text_add_char(xml, '"');
}

static void add_counts(struct text *xml, const struct junit_counts *counts)
{
    const size_t *verdicts = counts->verdicts;
    text_add_format(
        xml, " tests=\"%zu\" failures=\"%zu\" errors=\"%zu\" skipped=\"%zu\" time=\"%.6f\">\n",
        verdicts[VERDICT_PASS] + verdicts[VERDICT_FAIL] + verdicts[VERDICT_INTERRUPTED],
        verdicts[VERDICT_FAIL], verdicts[VERDICT_INTERRUPTED], counts->skipped, counts->seconds);
}

static void count(struct junit_counts *counts, const struct result *result)
{
    counts->verdicts[result->verdict]++;
    counts->skipped += result->verdict == VERDICT_PASS && *result->reason;
    counts->seconds += result->seconds;
}

static void end_file(struct junit *junit)
{
    if (junit->cases.length == 0) {
        return;
    }
    text_add(&junit->suites, "  <testsuite");
    add_unique_name(&junit->suites, &junit->suite_names, text_string(&junit->path));
    add_counts(&junit->suites, &junit->file);
    text_add(&junit->suites, text_string(&junit->cases));
    text_add(&junit->suites, "  </testsuite>\n");
    text_clear(&junit->cases);
    junit->file = (struct junit_counts){0};
}

void junit_add(struct junit *junit, const struct result *result, const char *title)
{
    static const char *const elements[] = {
        [VERDICT_PASS] = "skipped", [VERDICT_FAIL] = "failure", [VERDICT_INTERRUPTED] = "error"};
    if (strcmp(result->path, text_string(&junit->path)) != 0) {
        end_file(junit);
        text_clear(&junit->path);
        text_add(&junit->path, result->path);
    }
    count(&junit->all, result);
    count(&junit->file, result);
    struct text *xml = &junit->cases;
    text_add(xml, "    <testcase");
    add_attribute(xml, "classname", result->path);
    add_unique_name(xml, &junit->case_names, title);
    text_add_format(xml, " time=\"%.6f\"", result->seconds);
    if (result->verdict == VERDICT_PASS && !*result->reason) {
        text_add(xml, "/>\n");
        return;
    }
    text_add_format(xml, ">\n      <%s", elements[result->verdict]);
    add_attribute(xml, "message", result->reason);
    text_add_char(xml, '>');
    escape_add_markup(xml, result->reason);
    text_add_char(xml, '\n');
    escape_add_markup(xml, result->events);
    text_add_format(xml, "</%s>\n    </testcase>\n", elements[result->verdict]);
}

void junit_add_trouble(struct junit *junit, enum verdict verdict, const char *reason)
{
    const struct result whole = {
        .path = "emsim", .reason = reason, .events = "", .verdict = verdict};
    junit_add(junit, &whole, "The suite as a whole");
}

void junit_add_document(struct junit *junit, struct text *xml)
{
    end_file(junit);
    text_add(xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"emsim\"");
    add_counts(xml, &junit->all);
    text_add(xml, text_string(&junit->suites));
    text_add(xml, "</testsuites>\n");
}

void junit_free(struct junit *junit)
{
    text_free(&junit->path);
    text_free(&junit->cases);
    text_free(&junit->suites);
    tdestroy(junit->case_names, free);
    tdestroy(junit->suite_names, free);
}

void junit_withdraw(const char *path)
{
    if (file_kind_of(path) != FILE_JUNIT) {
        return;
    }
    struct junit junit = {0};
    struct text xml = {0};
    struct error error;
    junit_add_trouble(&junit, VERDICT_INTERRUPTED,
                      "emsim has not finished: it is still running, was killed, refused its "
                      "input or could not write; see its standard error");
    junit_add_document(&junit, &xml);
    /* Emptying needs no room on the disk. If it fails too, so does opening the real output. */
    if (!output_file_write(path, xml.data, xml.length, &error)) {
        (void)!truncate(path, 0);
    }
    text_free(&xml);
    junit_free(&junit);
}
