/* A UE with several ordinary sessions, each to its own APN. */
#include "nas/ue/session.h"
#include "nas/ue/session_hold.h"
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

TEST(every_timer_of_a_ue_can_run_at_once)
{
    start(SYSTEM_5GS);
    for (enum timer timer = 0; timer < TIMER_COUNT; timer++) {
        if (timer < TIMER_SESSION_REQUEST ||
            (timer > TIMER_SESSION_RETRY && timer < TIMER_ACCEPT)) {
            ue_start_for(&turn, timer, SECOND);
        }
    }
    const char *const apns[] = {"a", "b", "c", "d"};
    for (size_t i = 0; i < COUNT_OF(apns); i++) {
        struct ue_session refused = {0};
        refused.apn[0] = apns[i][0];
        ue_hold_session(
            &turn, &refused,
            &(struct session_content){MESSAGE_SESSION_REJECT, .cause = SESSION_CAUSE_UNKNOWN_APN});
        request(i == 0 ? SESSION_EMERGENCY : SESSION_ORDINARY, apns[i]);
    }
    assert_true(ue_runs(&ue, TIMER_SESSION_RETRY) && ue_runs(&ue, TIMER_SESSION_REQUEST));
    assert_false(out.overflowed);
}

TEST(a_pdp_context_shares_its_ti_with_no_other_and_not_with_the_last)
{
    start(SYSTEM_GPRS);
    ue.mode = CONNECTION_CONNECTED;
    const uint32_t held = BIT(ue_session_transaction(&ue, request(SESSION_ORDINARY, "a"))) |
                          BIT(ue_session_transaction(&ue, request(SESSION_ORDINARY, "b")));
    for (uint32_t i = 0, last = 0; i < 20; i++) {
        struct ue_session *session = request(SESSION_EMERGENCY, "");
        const uint8_t transaction = ue_session_transaction(&ue, session);
        assert_in_range(transaction, 0, 6);
        assert_false(BIT(transaction) & (held | last));
        last = BIT(transaction);
        ue_drop_session(&turn, session, "released");
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ordinary_sessions_leave_room_for_the_emergency_one),
        cmocka_unit_test(an_accept_ends_the_wait_of_its_own_session_alone),
        cmocka_unit_test(every_timer_of_a_ue_can_run_at_once),
        cmocka_unit_test(a_pdp_context_shares_its_ti_with_no_other_and_not_with_the_last),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
