/* One endpoint, against messages such as other implementations write. */
#include <stdio.h>
#include <string.h>

#include "nas/call/sip_endpoint.h"
#include "tests/support/unit.h"

#define TEXT(text) ((struct bytes){(const uint8_t *)(text), strlen(text)})
#define SENT_HAS(index, part) assert_non_null(strstr(rig.sent[index], part))

enum {
    SENT_MAX = 24
};

static struct {
    struct sip_endpoint endpoint;
    struct timer_set timers;
    struct timer_settings durations;
    struct outbox out;
    struct sip_turn turn;
    size_t count;
    char sent[SENT_MAX][SIP_TEXT_SIZE];
    uint64_t sent_at[SENT_MAX];
} rig;

static bool describe_link(void *context, uint8_t number, struct sip_link *link)
{
    (void)context;
    *link = (struct sip_link){"10.0.0.1", "10.0.0.1:5060", "<sip:first;lr>", "<sip:first;lr>"};
    return number == 0;
}

static void keep_sent(void *context, uint8_t link, struct bytes text, bool request)
{
    (void)context;
    (void)link;
    (void)request;
    assert_true(rig.count < SENT_MAX);
    rig.sent_at[rig.count] = rig.turn.now;
    memcpy(rig.sent[rig.count++], text.data, text.length);
}

static struct bytes finish(void *context, const struct sip_exchange *exchange,
                           struct sip_text *text)
{
    (void)context;
    (void)exchange;
    return sip_finish(text, NULL, NULL);
}

static void reset(void)
{
    static const struct sip_user user = {describe_link, keep_sent, finish};
    memset(&rig, 0, sizeof rig);
    rig.turn = (struct sip_turn){&rig.endpoint, &rig.timers, &rig.durations, SYSTEM_EPS, 0,
                                 &rig.out,      &user};
}

static struct sip_notice receive(const char *text)
{
    struct sip_message message;
    sip_read(TEXT(text), &message);
    return sip_receive(&rig.turn, &message, 0);
}

static struct sip_exchange *request(const char *method)
{
    struct sip_head head = {1, .from = "<sip:me@a.example>;tag=mine", .to = "<urn:service:sos>",
                            .call_id = "one"};
    snprintf(head.method, sizeof head.method, "%s", method);
    return sip_request(&rig.turn, &head, "urn:service:sos", 0);
}

/* To the first request that was sent. */
static struct sip_notice respond(unsigned status, const char *tag, const char *more)
{
    struct sip_message sent;
    struct sip_text text;
    assert_true(sip_read(TEXT(rig.sent[0]), &sent));
    snprintf(sent.head.to, sizeof sent.head.to, "<urn:service:sos>;tag=%s", tag);
    sip_start_response(&text, &sent.head, status);
    sip_line(&text, "%s", more);
    sip_finish(&text, NULL, NULL);
    return receive(text.text);
}

static struct sip_notice peer_requests(const char *method, unsigned sequence, const char *tags,
                                       const char *rest)
{
    char text[SIP_TEXT_SIZE];
    snprintf(text, sizeof text,
             "%s sip:10.0.0.1 SIP/2.0\r\nVia: SIP/2.0/UDP near.example;branch=z9hG4bK%u\r\n"
             "v: SIP/2.0/UDP far.example;branch=z9hG4bKx\r\n%s\r\nCall-ID: one\r\nCSeq: %u %s\r\n"
             "Contact: <sip:desk@moved.example>\r\n%s",
             method, sequence, tags, sequence, method, rest);
    return receive(text);
}

#define IN_DIALOG "From: <urn:service:sos>;tag=a\r\nTo: <sip:me@a.example>;tag=mine"
#define OUTSIDE "From: <sip:desk@b.example>;tag=a\r\nTo: <sip:me@a.example>"

static enum sip_news run_timers(void)
{
    enum sip_news last = SIP_NOTHING;
    struct timer_id timer;
    while (timer_next(&rig.timers) != NO_TIME) {
        rig.turn.now = timer_next(&rig.timers);
        assert_true(timer_take_expired(&rig.timers, rig.turn.now, &rig.out, &timer));
        last = sip_expire(&rig.turn, timer).news;
    }
    return last;
}

/* RFC 3261 17.1.1.2 and 17.1.2.2 */
TEST(requests_are_repeated_at_the_times_of_the_rfc)
{
    static const uint64_t invites[] = {0, 500, 1500, 3500, 7500, 15500, 31500};
    static const uint64_t others[] = {0,     500,   1500,  3500,  7500, 11500,
                                      15500, 19500, 23500, 27500, 31500};
    reset();
    request("INVITE");
    assert_int_equal(run_timers(), SIP_TIMED_OUT);
    assert_int_equal(rig.turn.now, 32000);
    assert_int_equal(rig.count, COUNT_OF(invites));
    assert_memory_equal(rig.sent_at, invites, sizeof invites);
    assert_string_equal(rig.sent[0], rig.sent[rig.count - 1]);
    reset();
    request("REGISTER");
    assert_int_equal(run_timers(), SIP_TIMED_OUT);
    assert_int_equal(rig.count, COUNT_OF(others));
    assert_memory_equal(rig.sent_at, others, sizeof others);
    assert_memory_equal(&rig.endpoint, &(struct sip_endpoint){0}, sizeof rig.endpoint);
}

/* RFC 3261 12.1.2 */
TEST(a_caller_uses_the_recorded_route_backwards)
{
    reset();
    struct sip_exchange *call = request("INVITE");
    assert_int_equal(respond(200, "a",
                             "Record-Route: <sip:c.example;lr>, <sip:b.example;lr;x=1>\r\n"
                             "Record-Route: <sip:a.example;lr>\r\nContact: <sip:desk@d.example>")
                         .news,
                     SIP_SUCCEEDED);
    sip_hang_up(&rig.turn, call);
    for (size_t i = 1; i <= 2; i++) {
        SENT_HAS(i, " sip:desk@d.example SIP/2.0\r\n");
        SENT_HAS(i, "Route: <sip:a.example;lr>, <sip:b.example;lr;x=1>, <sip:c.example;lr>\r\n");
        SENT_HAS(i, "To: <urn:service:sos>;tag=a\r\n");
    }
    SENT_HAS(1, "CSeq: 1 ACK");
    SENT_HAS(2, "CSeq: 2 BYE");
}

/* RFC 3261 13.2.2.4 */
TEST(the_second_answer_of_a_fork_is_ended_and_the_first_stays)
{
    reset();
    const struct sip_exchange *call = request("INVITE");
    respond(200, "a", "Contact: <sip:one@d.example>");
    assert_int_equal(respond(200, "b", "Contact: <sip:two@d.example>").news, SIP_NOTHING);
    respond(200, "b", "Contact: <sip:two@d.example>");
    assert_int_equal(rig.count, 5);
    SENT_HAS(2, "ACK sip:two@d.example");
    SENT_HAS(3, "BYE sip:two@d.example");
    SENT_HAS(4, "ACK sip:two@d.example");
    assert_int_equal(call->state, EXCHANGE_CONFIRMED);
}

/* RFC 3261 17.1.3 and 8.1.3.3 */
TEST(a_response_with_another_branch_or_a_second_via_is_ignored)
{
    reset();
    request("INVITE");
    assert_int_equal(respond(486, "a", "Via: SIP/2.0/UDP b.example;branch=z9hG4bKb").news,
                     SIP_NOTHING);
    strstr(rig.sent[0], ".1;rport")[-1] ^= 1;
    assert_int_equal(respond(486, "a", "Subject: x").news, SIP_NOTHING);
    assert_int_equal(rig.count, 1);
}

/* RFC 3261 12.2.2 and 14.2 */
TEST(requests_in_a_dialog_need_its_tags_and_a_rising_sequence)
{
    reset();
    struct sip_exchange *call = request("INVITE");
    respond(200, "a", "Contact: <sip:one@d.example>");
    call->format = (struct sdp_format){8, CODEC_PCMA};
    peer_requests("BYE", 5, "From: <urn:service:sos>;tag=b\r\nTo: <sip:me@a.example>;tag=mine",
                  "\r\n");
    SENT_HAS(2, "SIP/2.0 481 ");
    peer_requests("INVITE", 7, IN_DIALOG, "c: application/sdp\r\n\r\nm=audio 9 RTP/AVP 0\r\n");
    SENT_HAS(3, "SIP/2.0 488 ");
    peer_requests("INVITE", 8, IN_DIALOG, "c: application/sdp\r\n\r\nm=audio 9 RTP/AVP 0 8\r\n");
    SENT_HAS(4, "SIP/2.0 200 ");
    SENT_HAS(4, "m=audio 49152 RTP/AVP 8\r\n");
    peer_requests("ACK", 8, IN_DIALOG, "\r\n");
    assert_int_equal(peer_requests("BYE", 6, IN_DIALOG, "\r\n").news, SIP_NOTHING);
    SENT_HAS(5, "SIP/2.0 500 ");
    sip_hang_up(&rig.turn, call);
    SENT_HAS(6, "BYE sip:desk@moved.example ");
}

/* RFC 3261 8.2.6.2, 12.1.1 and 15; RFC 3264 6 */
TEST(an_answer_repeats_every_via_route_and_stream)
{
    reset();
    const struct sip_notice notice =
        peer_requests("INVITE", 1, OUTSIDE,
                      "Record-Route: <sip:near.example;lr>, <sip:far.example;lr>\r\n"
                      "c: application/sdp\r\n\r\nm=video 8 RTP/AVP 31 32\r\n"
                      "m=audio 9 RTP/AVP 104\r\na=rtpmap:104 AMR/8000\r\nm=text 7 RTP/AVP 99\r\n");
    assert_int_equal(notice.news, SIP_INVITED);
    struct sip_exchange *call = sip_find(&rig.endpoint, notice.exchange.id);
    call->format = (struct sdp_format){104, CODEC_AMR};
    sip_respond(&rig.turn, call, 200, "sip:10.0.0.1");
    SENT_HAS(0, "Via: SIP/2.0/UDP near.example;branch=z9hG4bK1, SIP/2.0/UDP far.example;");
    SENT_HAS(0, "Record-Route: <sip:near.example;lr>, <sip:far.example;lr>\r\n");
    SENT_HAS(0, "m=video 0 RTP/AVP 31\r\nm=audio 49152 RTP/AVP 104\r\n");
    SENT_HAS(0, "a=rtpmap:104 AMR/8000\r\nm=text 0 RTP/AVP 99\r\n");
    sip_hang_up(&rig.turn, call);
    assert_int_equal(rig.count, 1);
    run_timers();
    SENT_HAS(11, "BYE sip:desk@moved.example ");
    SENT_HAS(11, "Route: <sip:near.example;lr>, <sip:far.example;lr>\r\n");
    assert_int_equal(rig.sent_at[11], 32000);
}

TEST(a_flood_of_invites_does_not_displace_the_call)
{
    reset();
    struct sip_exchange *call = request("INVITE");
    call->priority = true;
    for (unsigned sequence = 1; sequence <= 3 * SIP_EXCHANGES; sequence++) {
        assert_int_equal(peer_requests("INVITE", sequence, OUTSIDE, "\r\n").news, SIP_INVITED);
    }
    assert_int_equal(respond(200, "z", "Contact: <sip:one@d.example>").news, SIP_SUCCEEDED);
}

TEST(a_request_that_cannot_be_kept_or_understood_is_refused)
{
    char routes[2 * SIP_LIST_SIZE];
    snprintf(routes, sizeof routes, "Record-Route: <sip:a.example;x=%01100d>\r\n\r\n", 0);
    reset();
    assert_int_equal(peer_requests("INVITE", 1, OUTSIDE, routes).news, SIP_NOTHING);
    SENT_HAS(0, "SIP/2.0 513 ");
    peer_requests("INVITE", 2, OUTSIDE, "c: text/plain\r\n\r\nhello\r\n");
    SENT_HAS(1, "SIP/2.0 415 ");
    SENT_HAS(1, "Accept: application/sdp");
    peer_requests("DANCE", 4, OUTSIDE, "\r\n");
    SENT_HAS(2, "SIP/2.0 501 ");
    peer_requests("ACK", 3, "To: <", "\r\n");
    receive("\x01\x02 rubbish");
    assert_int_equal(rig.count, 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(requests_are_repeated_at_the_times_of_the_rfc),
        cmocka_unit_test(a_caller_uses_the_recorded_route_backwards),
        cmocka_unit_test(the_second_answer_of_a_fork_is_ended_and_the_first_stays),
        cmocka_unit_test(a_response_with_another_branch_or_a_second_via_is_ignored),
        cmocka_unit_test(requests_in_a_dialog_need_its_tags_and_a_rising_sequence),
        cmocka_unit_test(an_answer_repeats_every_via_route_and_stream),
        cmocka_unit_test(a_flood_of_invites_does_not_displace_the_call),
        cmocka_unit_test(a_request_that_cannot_be_kept_or_understood_is_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
