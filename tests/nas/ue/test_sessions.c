/* A UE with several ordinary sessions, each to its own APN. */
#include "nas/ue/session.h"
#include "nas/ue/session_receive.h"
#include "tests/support/unit.h"

static struct outbox out;
static struct ue ue;
static struct ue_turn turn = {.ue = &ue, .settings = &default_ue_settings, .out = &out};

static void start(enum system system)
{
    outbox_clear(&out);
    ue_init(&ue, &default_ue_settings, 0, true, 1);
    ue.system = system;
}

static struct ue_session *request(enum session_kind kind, const char *apn)
{
    struct ue_session *session = ue_place_session(&ue, kind, apn, PDN_UNSTATED);
    assert_non_null(session);
    ue_request_session(&turn, session);
    return session;
}

TEST(ordinary_sessions_leave_room_for_the_emergency_one)
{
    start(SYSTEM_5GS);
    struct ue_session *first = request(SESSION_ORDINARY, "internet");
    uint32_t ids = BIT(first->id);
    ids |= BIT(request(SESSION_ORDINARY, "ims")->id);
    ids |= BIT(request(SESSION_ORDINARY, "")->id);
    assert_null(ue_place_session(&ue, SESSION_ORDINARY, "mms", PDN_UNSTATED));
    assert_ptr_equal(ue_place_session(&ue, SESSION_ORDINARY, "internet", PDN_UNSTATED), first);
    ids |= BIT(request(SESSION_EMERGENCY, "")->id);
    assert_int_equal(__builtin_popcount(ids), SESSIONS_MAX);
    ue_drop_session(&turn, first, "released");
    assert_string_equal(request(SESSION_ORDINARY, "mms")->apn, "mms");
    assert_null(out.bug);
}

TEST(an_accept_ends_the_wait_of_its_own_session_alone)
{
    for (enum system system = 0; system < SYSTEM_COUNT; system++) {
        start(system);
        const struct ue_session *first = request(SESSION_ORDINARY, "internet");
        const struct ue_session *second = request(SESSION_ORDINARY, "ims");
        const struct session_content accept = {.kind = MESSAGE_SESSION_ACCEPT,
                                               .id = second->id,
                                               .transaction = ue_session_transaction(&ue, second),
                                               .address = 1};
        struct session_content reply = {0};
        ue_on_session_message(&turn, &accept, &reply);
        assert_int_equal(first->state, SESSION_ACTIVE_PENDING);
        assert_int_equal(second->state, SESSION_ACTIVE);
        assert_int_equal(ue.timers.count, 1);
        ue_stop_session_timer(&turn, first, TIMER_SESSION_REQUEST);
        assert_int_equal(ue.timers.count, 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_sessions_leave_room_for_the_emergency_one),
        cmocka_unit_test(an_accept_ends_the_wait_of_its_own_session_alone),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
