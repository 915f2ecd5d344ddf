#include "core/explore/walk.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/memory.h"
#include "core/engine/run.h"
#include "core/explore/liveness.h"

static const char liveness_rule[] = "no-emergency-session";

enum {
    /* States are told apart by the timers that expire up to this long after the timetable. */
    FORESIGHT_MS = 2 * SETTLE_MAX_MS
};

enum phase {
    PHASE_TIMETABLE,
    PHASE_SETTLED,
    PHASE_HUNG_UP,
    PHASE_DIALLED,
    PHASE_OVER
};

/* What is copied with the world. */
struct course {
    uint32_t moves;
    uint32_t events;
    uint64_t acted_ms;   /* a settling is counted from here */
    const char *failure; /* static; why the last dial failed */
    /* The hash takes in the rest. */
    uint64_t until_step_ms;
    enum phase phase;
    uint32_t step;
    uint64_t armed_count;
    struct armed_fault armed[]; /* the timetable's own */
};

struct walk {
    const struct timetable *timetable;
    struct walk_client client;
    struct world *world;
    struct ue_instance *instance;
    struct course *course;
    size_t course_size;
    struct snapshot scratch;
    uint64_t dials;

    /* Of the move under way */
    const struct disturbance *next;
    const struct disturbance *end;
    struct openings *openings;
    uint32_t messages;
    struct message_record *spared; /* since the last fault, while the steps are written */
    size_t spared_count;
    size_t spared_capacity;
};

static struct symptom make_symptom(enum fault_class class, const char *rule, const char *node,
                                   const char *detail)
{
    struct symptom symptom = {class};
    snprintf(symptom.rule, sizeof symptom.rule, "%s", rule);
    snprintf(symptom.node, sizeof symptom.node, "%s", node);
    snprintf(symptom.detail, sizeof symptom.detail, "%s", detail);
    return symptom;
}

struct symptom symptom_of_violation(const struct record *violation)
{
    struct symptom symptom = make_symptom(FOUND_VIOLATION, violation->violation.rule,
                                          violation->node, violation->violation.detail);
    /* A second node runs the same code as the first. */
    symptom.node[strcspn(symptom.node, "0123456789")] = '\0';
    return symptom;
}

bool symptom_equal(const struct symptom *a, const struct symptom *b)
{
    return strcmp(a->rule, b->rule) == 0 && strcmp(a->node, b->node) == 0 &&
           strcmp(a->detail, b->detail) == 0;
}

static void report(const struct walk *walk, struct symptom symptom)
{
    walk->client.on_symptom(walk->client.context, &symptom);
}

static void on_record(void *owner, const struct record *record, uint64_t arrives_ms)
{
    (void)arrives_ms;
    const struct walk *walk = owner;
    if (record->kind == RECORD_VIOLATION) {
        report(walk, symptom_of_violation(record));
    } else if (record->kind == RECORD_CALL && record->call.part == CALL_WHOLE &&
               walk->course->phase == PHASE_DIALLED) {
        walk->course->failure = record->call.connected ? NULL : record->call.reason;
    }
}

static uint64_t earlier(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

static uint64_t next_network_timer(const struct walk *walk)
{
    uint64_t next = call_network_next_timer(instance_calls(walk->instance));
    for (uint32_t i = 0; i < walk->world->node_count; i++) {
        next = earlier(next, instance_served(walk->world, walk->instance, i).next_timer);
    }
    return next;
}

/* The link's latency takes the message past the timer; without any, one more millisecond does. */
static uint32_t delay_past(const struct walk *walk, uint64_t deadline)
{
    const struct link_settings *links = &walk->instance->settings->links;
    const uint64_t left_ms = deadline - walk->world->now;
    return left_ms > SETTLE_MAX_MS ? 0 : (uint32_t)left_ms + (!links->radio_ms || !links->core_ms);
}

static void note_opening(const struct walk *walk)
{
    const uint32_t ue_ms = delay_past(walk, handset_next_timer(instance_handset(walk->instance)));
    const uint32_t network_ms = delay_past(walk, next_network_timer(walk));
    struct openings *list = walk->openings;
    list->items = memory_grow(list->items, list->count, &list->capacity, sizeof *list->items);
    list->items[list->count++] = (struct opening){{ue_ms, network_ms == ue_ms ? 0 : network_ms}};
}

/* A step takes the next message of its name, so a delay of nothing lets each earlier one pass. */
static void write_fault(struct walk *walk, const struct message_record *message)
{
    size_t kept = 0;
    for (size_t i = 0; i < walk->spared_count; i++) {
        const struct message_record *spared = &walk->spared[i];
        if (strcmp(spared->name, message->name) == 0 && spared->source == message->source &&
            spared->target == message->target) {
            disturbance_write(&(struct disturbance){.kind = DISTURB_DELAY}, spared,
                              walk->client.steps);
        } else {
            walk->spared[kept++] = *spared;
        }
    }
    walk->spared_count = kept;
    disturbance_write(walk->next, message, walk->client.steps);
}

static struct treatment on_message(void *owner, const struct record *record)
{
    struct walk *walk = owner;
    struct treatment treatment = {0};
    if (faults_take(walk->course->armed, walk->course->armed_count, record, &treatment) ||
        walk_asks_again(walk)) {
        return treatment;
    }
    if (walk->openings) {
        note_opening(walk);
    }
    const uint32_t number = walk->messages++;
    if (walk->next < walk->end && walk->next->which == number) {
        if (walk->client.steps) {
            write_fault(walk, &record->message);
        }
        return disturbance_treatment(walk->next++);
    }
    if (walk->client.steps) {
        walk->spared = memory_grow(walk->spared, walk->spared_count, &walk->spared_capacity,
                                   sizeof *walk->spared);
        walk->spared[walk->spared_count++] = record->message;
    }
    return treatment;
}

struct walk *walk_new(const struct timetable *timetable, struct walk_client client)
{
    struct walk *walk = memory_new(1, sizeof *walk);
    walk->timetable = timetable;
    walk->client = client;
    walk->course_size = sizeof *walk->course + timetable->fault_count * sizeof *walk->course->armed;
    walk->course = memory_new(1, walk->course_size);
    walk->world = world_new(timetable->scenario, (struct world_hooks){on_record, on_message});
    walk->world->outbox->sip_memo = client.sip_memo;
    walk->instance = instance_new(walk->world, 0, walk);
    walk->instance->wanted = BIT(RECORD_CALL);
    return walk;
}

void walk_free(struct walk *walk)
{
    instance_free(walk->instance);
    world_free(walk->world);
    free(walk->course);
    free(walk->scratch.data);
    free(walk->spared);
    free(walk);
}

/* A wake that finds no timer due is no event here. */
static uint64_t next_event(const struct walk *walk)
{
    struct ue_instance *instance = walk->instance;
    return earlier(
        instance->flights ? instance->flights->arrives_ms : NO_TIME,
        earlier(handset_next_timer(instance_handset(instance)), next_network_timer(walk)));
}

static void run_until(struct walk *walk, uint64_t time_ms)
{
    struct world *world = walk->world;
    uint64_t next;
    while ((next = instance_next(world, walk->instance)) <= time_ms &&
           ++walk->course->events < RUN_EVENTS_MAX) {
        world->now = next;
        instance_advance(world, walk->instance);
    }
    world->now = time_ms;
}

static void wait_until(struct walk *walk, uint64_t time_ms)
{
    const uint64_t start_ms = walk->world->now;
    run_until(walk, time_ms);
    if (walk->client.steps && !walk_asks_again(walk)) {
        steps_add_wait(walk->client.steps, time_ms - start_ms);
    }
}

static void take_step(struct walk *walk, const struct timed_step *timed)
{
    struct course *course = walk->course;
    const struct step *step = timed->step;
    if (timed->at > walk->world->now) {
        wait_until(walk, timed->at);
    }
    course->step++;
    course->acted_ms = timed->at;
    if (!step) {
        return;
    }
    if (step->kind == STEP_FAULT) {
        course->armed[course->armed_count].fault = &step->fault;
        course->armed[course->armed_count++].left = step->fault.count;
    } else {
        instance_act(walk->world, walk->instance, step);
    }
    if (walk->client.steps) {
        steps_add_text(walk->client.steps, step->text);
    }
}

/* One move of a `settle`. False if that is over. */
static bool keep_settling(struct walk *walk)
{
    const bool in_flight = walk->instance->flights != NULL;
    if (!in_flight && !instance_busy(walk->world, walk->instance)) {
        return false;
    }
    const uint64_t next = next_event(walk);
    const uint64_t deadline = walk->course->acted_ms + SETTLE_MAX_MS;
    if (in_flight || next <= deadline) {
        wait_until(walk, next);
        return true;
    }
    if (walk->world->now < deadline) {
        run_until(walk, deadline);
    }
    return false;
}

/* A node cannot see through an altered message, and may believe it for good. */
static bool disturbances_are_over(const struct walk *walk)
{
    for (size_t i = 0; i < walk->course->armed_count; i++) {
        const struct armed_fault *armed = &walk->course->armed[i];
        if (armed->left > 0 || armed->fault->kind == FAULT_ALTER) {
            return false;
        }
    }
    return walk->instance->settings->links.loss == 0;
}

static void write_ending(const struct walk *walk, const char *step)
{
    if (walk->client.ending) {
        steps_add_text(walk->client.ending, step);
    }
}

/* After a settling: ends the call that there is, or else dials. */
static void ask_again(struct walk *walk)
{
    struct course *course = walk->course;
    struct ue_instance *instance = walk->instance;
    const bool hang_up =
        course->phase == PHASE_SETTLED && instance_handset(instance)->call.state != CALL_NONE;
    if (course->phase == PHASE_SETTLED && !hang_up &&
        instance_handset(instance)->agent.has_dialled) {
        /* This does nothing until the fault is mended, and the earlier call gets through. */
        write_ending(walk, "settle");
        write_ending(walk, "hang_up");
    }
    course->phase = hang_up ? PHASE_HUNG_UP : PHASE_DIALLED;
    course->acted_ms = walk->world->now;
    walk->dials += !hang_up;
    write_ending(walk, "settle");
    if (!ue_status(&instance_handset(instance)->ue).powered) {
        write_ending(walk, "power_on");
        instance_order(walk->world, instance, &(struct order){ORDER_POWER_ON});
    }
    disturbance_act(&(struct disturbance){.kind = hang_up ? DISTURB_HANG_UP : DISTURB_DIAL},
                    walk->world, instance, walk->client.ending);
}

static void report_no_session(const struct walk *walk)
{
    const struct course *course = walk->course;
    struct text step = {0};
    if (course->failure) {
        text_add(&step, "expect_no: {call: {outcome: failed}, for: 10min}");
    } else {
        text_add_format(&step,
                        "expect: {session: {emergency: true, opened_ms: \">= %" PRIu64 "\"}}",
                        course->acted_ms);
    }
    write_ending(walk, text_string(&step));
    text_free(&step);
    report(walk, course->failure
                     ? make_symptom(FOUND_FAILED_CALL, liveness_rule, "", course->failure)
                     : make_symptom(FOUND_NO_SESSION, liveness_rule, "",
                                    "the serving node holds no session for the call"));
}

static void end_phase(struct walk *walk)
{
    struct course *course = walk->course;
    if (course->phase == PHASE_DIALLED) {
        report_no_session(walk);
        course->phase = PHASE_OVER;
        return;
    }
    if (course->phase == PHASE_TIMETABLE) {
        instance_check_leaks(walk->world, walk->instance);
        const bool owed = disturbances_are_over(walk) && liveness_owed(walk->world, walk->instance);
        course->phase = owed ? PHASE_SETTLED : PHASE_OVER;
    } else {
        ask_again(walk);
    }
}

static void go_on(struct walk *walk)
{
    const struct timetable *timetable = walk->timetable;
    if (walk->course->step < timetable->count) {
        const struct timed_step *timed = &timetable->steps[walk->course->step];
        const uint64_t next = next_event(walk);
        if (next <= timed->at) {
            wait_until(walk, next);
        } else {
            take_step(walk, timed);
        }
    } else if (!keep_settling(walk)) {
        end_phase(walk);
    }
}

static void begin_move(struct walk *walk, const struct schedule *schedule,
                       struct openings *openings)
{
    const uint32_t move = walk->course->moves++;
    walk->next = walk->end = schedule->items + schedule->count;
    while (walk->next > schedule->items && walk->next[-1].move >= move) {
        walk->next--;
        walk->end = walk->next->move > move ? walk->next : walk->end;
    }
    walk->messages = 0;
    walk->spared_count = 0;
    walk->openings = openings;
    if (openings) {
        openings->count = 0;
    }
    walk->instance->intercepts =
        openings || walk->next < walk->end || walk->course->armed_count > 0;
}

bool walk_move(struct walk *walk, const struct schedule *schedule, struct openings *openings)
{
    struct course *course = walk->course;
    begin_move(walk, schedule, openings);
    if (walk->next < walk->end && !disturbs_message(walk->next)) {
        course->acted_ms = walk->world->now;
        disturbance_act(walk->next++, walk->world, walk->instance, walk->client.steps);
    } else if (course->phase != PHASE_OVER) {
        go_on(walk);
    }
    if (walk->world->bug[0] || course->events >= RUN_EVENTS_MAX) {
        report(walk, make_symptom(FOUND_BREAKDOWN, "breakdown", "",
                                  walk->world->bug[0] ? walk->world->bug : "the run does not end"));
        course->phase = PHASE_OVER;
    } else if (course->phase == PHASE_DIALLED && liveness_met(walk->world, walk->instance)) {
        course->phase = PHASE_OVER;
    }
    return course->phase != PHASE_OVER;
}

uint32_t walk_moves_made(const struct walk *walk)
{
    return walk->course->moves;
}

bool walk_asks_again(const struct walk *walk)
{
    return walk->course->phase != PHASE_TIMETABLE;
}

uint64_t walk_dials(const struct walk *walk)
{
    return walk->dials;
}

struct ue_instance *walk_instance(const struct walk *walk)
{
    return walk->instance;
}

uint64_t walk_hash(struct walk *walk)
{
    struct course *course = walk->course;
    const struct timetable *timetable = walk->timetable;
    const size_t start = offsetof(struct course, until_step_ms);
    course->until_step_ms =
        course->step < timetable->count ? timetable->steps[course->step].at - walk->world->now : 0;
    const uint64_t last_step_ms = course->step < timetable->count
                                      ? timetable->steps[timetable->count - 1].at
                                      : walk->world->now;
    return world_hash(walk->world, walk->instance, last_step_ms + FORESIGHT_MS,
                      (struct bytes){(const uint8_t *)course + start, walk->course_size - start},
                      &walk->scratch);
}

void walk_mark(const struct walk *walk, struct mark *mark)
{
    snapshot_take(&mark->world, walk->world, walk->instance);
    if (!mark->course) {
        mark->course = memory_new(1, walk->course_size);
    }
    memcpy(mark->course, walk->course, walk->course_size);
}

void walk_return(struct walk *walk, const struct mark *mark)
{
    snapshot_restore(&mark->world, walk->world, walk->instance);
    memcpy(walk->course, mark->course, walk->course_size);
}

void mark_free(struct mark *mark)
{
    free(mark->world.data);
    free(mark->course);
}
