/* Clause 10 of TS 36.413: what is done with a message that is not understood. */
#include "tests/support/unit.h"

#include "nas/ran/causes.h"
#include "nas/ran/codec.h"

static struct ran_message message;
static struct ran_message answer;

#define IDS "0000 00 02 0001  0008 00 02 0002 "
#define NAS "001a 00 04 03075501 "
#define SETUP_WITH_EXTENSION(id)                                                                   \
    "00110026 000003 003b 00 08 0000f110 00 000010  0040 00 0e 00 400040 00f110 0000" id           \
    "00 01 00  0089 40 01 40"

TEST(flaws_are_answered_by_their_criticality)
{
    static const struct {
        const char *pdu;
        bool used;
        enum ran_kind answer;
        enum ran_reason reason;
    } rows[] = {
        /* DOWNLINK NAS TRANSPORT: whole; with IE 999 as ignore, notify and reject */
        {"000b4017 000003" IDS NAS, true},
        {"000b401c 000004" IDS NAS "03e7 40 01 00", true},
        {"000b401c 000004" IDS NAS "03e7 80 01 00", true, RAN_ERROR_INDICATION,
         REASON_SYNTAX_NOTIFY},
        {"000b401c 000004" IDS NAS "03e7 00 01 00", false, RAN_ERROR_INDICATION,
         REASON_SYNTAX_REJECT},
        /* without its NAS PDU, with two, and cut short */
        {"000b400f 000002" IDS, false, RAN_ERROR_INDICATION, REASON_SYNTAX_REJECT},
        {"000b401f 000004" IDS NAS NAS, false, RAN_ERROR_INDICATION, REASON_FALSELY_CONSTRUCTED},
        {"000b4017 000003" IDS, false, RAN_ERROR_INDICATION, REASON_TRANSFER_SYNTAX},
        {"", false, RAN_ERROR_INDICATION, REASON_TRANSFER_SYNTAX},
        /* Procedure 200 as reject, ignore and notify */
        {"00c80003 000000", false, RAN_ERROR_INDICATION, REASON_SYNTAX_REJECT},
        {"00c84003 000000", false},
        {"00c88003 000000", false, RAN_ERROR_INDICATION, REASON_SYNTAX_NOTIFY},
        /* An empty S1 SETUP REQUEST and RESPONSE; a release request with no cause, which is
           `ignore` */
        {"00110003 000000", false, RAN_SETUP_FAILURE, REASON_SYNTAX_REJECT},
        {"20110003 000000", false},
        {"0012400f 000002" IDS, true},
        /* An S1 SETUP REQUEST whose area has an extension as reject: its RAT type, and 999 */
        {SETUP_WITH_EXTENSION("00e8"), true},
        {SETUP_WITH_EXTENSION("03e7"), false, RAN_SETUP_FAILURE, REASON_SYNTAX_REJECT},
        /* A RESET with IE 999 as notify, which its response is to name */
        {"000e0012 000003 0002 40 01 43  005c 00 01 00  03e7 80 01 00", true},
        /* An ERROR INDICATION that is cut short, and one with IE 999 as reject */
        {"000f4008 000001", false},
        {"000f4008 000001 03e7 00 01 00", false},
    };
    for (size_t i = 0; i < COUNT_OF(rows); i++) {
        struct ran_reading reading;
        assert_int_equal(rows[i].used,
                         ran_decode(SYSTEM_EPS, hex(rows[i].pdu), &message, &reading));
        const bool answered = ran_answer_flaw(SYSTEM_EPS, &message, &reading, &answer);
        assert_int_equal(rows[i].answer, answered ? answer.kind : RAN_UNKNOWN);
        assert_true(!answered || ran_cause_is(SYSTEM_EPS, answer.cause, rows[i].reason));
    }
}

TEST(the_answer_names_the_connection_and_the_ie)
{
    struct ran_reading reading;
    uint8_t pdu[RAN_PDU_MAX];
    ran_decode(SYSTEM_EPS, hex("000b400f 000002" IDS), &message, &reading);
    assert_true(ran_answer_flaw(SYSTEM_EPS, &message, &reading, &answer));
    assert_hex("000f4020 000004 0000 40 02 0001  0008 40 02 0002  0002 40 01 31"
               "003a 40 08 78 0b 10 00 00 001a 40",
               (struct bytes){pdu, ran_encode(SYSTEM_EPS, &answer, pdu)});
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(flaws_are_answered_by_their_criticality),
        cmocka_unit_test(the_answer_names_the_connection_and_the_ie),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
