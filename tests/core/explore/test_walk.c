/* The explorer against slower ways of getting the same: a plain run, and a search with no memory.
 */
#include <stdlib.h>
#include <string.h>

#include "core/engine/player.h"
#include "core/explore/search.h"
#include "core/explore/seen.h"
#include "nas/base/random.h"
#include "tests/support/scenario.h"

#define CALL "\nsteps: [power_on, settle, dial: '112']\n"

static const char *const samples[] = {
    "system: gprs" CALL,
    "{system: eps, links: {jitter: 20ms}, steps: [power_on, drop: ATTACH ACCEPT, dial: '112']}",
    "system: 5gs\nsubscriber.service: invalid" CALL,
    "links: {radio: 0ms, core: 0ms}" CALL,
};

static void ignore_symptom(void *context, const struct symptom *symptom)
{
    (void)context;
    (void)symptom;
}

struct subject {
    struct draft draft;
    struct timetable timetable;
};

static void subject_init(struct subject *subject, const char *yaml)
{
    struct error error;
    assert_true(timetable_add_cells(load(yaml), &subject->draft, &error));
    assert_true(timetable_init(&subject->timetable, subject->draft.scenario));
}

static void subject_free(struct subject *subject)
{
    timetable_free(&subject->timetable);
    draft_free(&subject->draft);
}

/* Adds any disturbance of the move that comes next, or none. */
static void disturb_at_random(const struct walk *walk, struct schedule *schedule, uint64_t *random)
{
    const uint32_t move = walk_moves_made(walk);
    struct disturbance actions[ACTIONS_MAX];
    const size_t count = disturbance_list_actions(walk_instance(walk), move, actions);
    if (random_next(random) % 16 == 0) {
        schedule->items[schedule->count++] = actions[random_next(random) % count];
    }
    if (random_next(random) % 8 == 0) {
        const enum disturbance_kind kind =
            (enum disturbance_kind)random_between(random, DISTURB_DROP, DISTURB_DELAY);
        schedule->items[schedule->count++] = (struct disturbance){
            move, kind == DISTURB_DELAY ? 6 * SECOND : 0, kind, random_next(random) % 2};
    }
}

static void ignore_record(void *context, uint64_t seq, const struct record *record)
{
    (void)context;
    (void)seq;
    (void)record;
}

static void assert_run_ends_alike(const struct steps *steps, const struct scenario *base,
                                  struct ue_instance *walked)
{
    struct text yaml = {0};
    struct draft draft;
    struct error error;
    steps_write(steps, base, "replay", &yaml);
    assert_true(draft_read(&draft, "replay.yaml", &yaml, (struct overrides){0}, &error));
    struct playback playback;
    playback_init(&playback, draft.scenario, (struct record_sink){.take = ignore_record});
    struct player *player = player_new(&playback, 0);
    while ((playback.world->now = player_resume(player)) != NO_TIME) {
        if (instance_next(playback.world, player->instance) <= playback.world->now) {
            instance_advance(playback.world, player->instance);
        }
    }
    const struct handset *ran = instance_handset(player->instance);
    if (ran->ue.state != instance_handset(walked)->ue.state ||
        ran->call.state != instance_handset(walked)->call.state ||
        ran->ue.connection != instance_handset(walked)->ue.connection ||
        ran->ue.usim.sqn != instance_handset(walked)->ue.usim.sqn ||
        memcmp(&ran->ue.timers, &instance_handset(walked)->ue.timers, sizeof ran->ue.timers) != 0 ||
        memcmp(&player->instance->monitor, &walked->monitor, sizeof walked->monitor) != 0) {
        fail_msg("a run of this ends elsewhere:\n%s", text_string(&yaml));
    }
    player_free(player);
    playback_free(&playback);
    draft_free(&draft);
    text_free(&yaml);
}

TEST(the_written_steps_repeat_the_walk)
{
    uint64_t random = 1;
    for (size_t sample = 0; sample < COUNT_OF(samples); sample++) {
        struct subject subject;
        subject_init(&subject, samples[sample]);
        for (int i = 0; i < 300; i++) {
            struct steps steps = {0};
            struct schedule schedule = {0};
            struct walk *walk =
                walk_new(&subject.timetable, (struct walk_client){ignore_symptom, .steps = &steps});
            while (!walk_asks_again(walk)) {
                if (schedule.count + 2 <= DISTURBANCES_MAX) {
                    disturb_at_random(walk, &schedule, &random);
                }
                walk_move(walk, &schedule, NULL);
            }
            assert_run_ends_alike(&steps, subject.draft.scenario, walk_instance(walk));
            walk_free(walk);
            steps_free(&steps);
        }
        subject_free(&subject);
    }
}

/* Walks a schedule from the start and to its end. Lists what could be added to it. */
static size_t walk_whole(const struct timetable *timetable, const struct schedule *schedule,
                         struct seen *seen, struct disturbance *more)
{
    const struct disturbance *last = schedule->count ? &schedule->items[schedule->count - 1] : NULL;
    struct walk *walk = walk_new(timetable, (struct walk_client){ignore_symptom});
    struct openings openings = {0};
    size_t count = 0;
    for (bool going = true; going;) {
        const uint32_t move = walk_moves_made(walk);
        seen_add(seen, walk_hash(walk));
        if (!walk_asks_again(walk) && (!last || move > last->move)) {
            count += disturbance_list_actions(walk_instance(walk), move, more + count);
        }
        going = walk_move(walk, schedule, &openings);
        for (uint32_t which = 0; which < openings.count; which++) {
            if (last && (move < last->move ||
                         (move == last->move && disturbs_message(last) && which <= last->which))) {
                continue;
            }
            more[count++] = (struct disturbance){move, 0, DISTURB_DROP, which};
            more[count++] = (struct disturbance){move, 0, DISTURB_DUPLICATE, which};
            for (size_t side = 0; side < 2; side++) {
                const uint32_t delay_ms = openings.items[which].delays_ms[side];
                more[count] = (struct disturbance){move, delay_ms, DISTURB_DELAY, which};
                count += delay_ms > 0;
            }
        }
    }
    free(openings.items);
    walk_free(walk);
    return count;
}

/* If a copy missed something, or the hash took two unlike states for one, the counts would differ.
 */
TEST(the_search_reaches_what_all_schedules_reach)
{
    enum {
        CHOICES_MAX = 2000
    };
    static struct disturbance firsts[CHOICES_MAX];
    static struct disturbance seconds[CHOICES_MAX];
    static struct disturbance thirds[CHOICES_MAX];
    struct subject subject;
    subject_init(&subject, "{ue.usim: none, steps: [power_on, emergency_attach]}");
    const struct timetable *timetable = &subject.timetable;
    struct seen seen = {0};
    uint64_t schedules = 1;
    const size_t first_count = walk_whole(timetable, &(struct schedule){0}, &seen, firsts);
    for (size_t i = 0; i < first_count; i++) {
        const size_t count =
            walk_whole(timetable, &(struct schedule){{firsts[i]}, 1}, &seen, seconds);
        for (size_t j = 0; j < count; j++) {
            walk_whole(timetable, &(struct schedule){{firsts[i], seconds[j]}, 2}, &seen, thirds);
        }
        schedules += 1 + count;
    }
    const atomic_bool stop = false;
    const struct search_result result =
        search_timetable(timetable, &(struct search_bounds){2, 3600, 1024, &stop});
    assert_int_equal(SEARCH_COMPLETE, result.end);
    assert_int_equal(seen.count, result.states);
    assert_true(result.schedules < schedules);
    free(result.findings);
    free(seen.slots);
    subject_free(&subject);
}

static uint64_t hash_when_settled(const struct timetable *timetable, struct schedule schedule)
{
    struct walk *walk = walk_new(timetable, (struct walk_client){ignore_symptom});
    while (!walk_asks_again(walk)) {
        walk_move(walk, &schedule, NULL);
    }
    const uint64_t hash = walk_hash(walk);
    walk_free(walk);
    return hash;
}

TEST(the_clock_is_no_part_of_a_state)
{
    struct subject subject;
    subject_init(&subject, STEPS);
    const struct timetable *timetable = &subject.timetable;
    const struct schedule late = {{{0, 3 * SECOND, DISTURB_DELAY}}, 1};
    const struct schedule moved = {{{0, .kind = DISTURB_CELL, .which = 1}}, 1};
    const uint64_t undisturbed = hash_when_settled(timetable, (struct schedule){0});
    assert_true(hash_when_settled(timetable, late) == undisturbed);
    assert_true(hash_when_settled(timetable, moved) != undisturbed);
    subject_free(&subject);
}

/* Whether the hash sees that an attach, and so the periodic timer, has started 3 s later. */
static bool sees_a_later_attach(const char *yaml)
{
    struct subject subject;
    subject_init(&subject, yaml);
    const struct schedule schedules[] = {{{{0, 3 * SECOND, DISTURB_DELAY}}, 1}, {.count = 0}};
    uint64_t hashes[COUNT_OF(schedules)];
    for (size_t i = 0; i < COUNT_OF(schedules); i++) {
        struct walk *walk = walk_new(&subject.timetable, (struct walk_client){ignore_symptom});
        while (walk_instance(walk)->cell == 0) {
            assert_true(walk_move(walk, &schedules[i], NULL));
        }
        hashes[i] = walk_hash(walk);
        walk_free(walk);
    }
    subject_free(&subject);
    return hashes[0] != hashes[1];
}

TEST(a_distant_timer_counts_only_if_the_scenario_comes_near_it)
{
    assert_false(sees_a_later_attach("steps: [power_on, wait: 1min, move_to: none, wait: 1min]"));
    assert_true(sees_a_later_attach("steps: [power_on, wait: 1min, move_to: none, wait: 40min]"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_written_steps_repeat_the_walk),
        cmocka_unit_test(the_search_reaches_what_all_schedules_reach),
        cmocka_unit_test(the_clock_is_no_part_of_a_state),
        cmocka_unit_test(a_distant_timer_counts_only_if_the_scenario_comes_near_it),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
