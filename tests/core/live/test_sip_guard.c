/* The decision alone: nothing here opens a socket. */
#include <arpa/inet.h>
#include <stdio.h>
#include <string.h>

#include "core/live/sip_guard.h"
#include "tests/support/unit.h"

static struct socket_address address_of(const char *text)
{
    struct socket_address address = {0};
    struct sockaddr_in ipv4 = {.sin_family = AF_INET};
    struct sockaddr_in6 ipv6 = {.sin6_family = AF_INET6};
    if (inet_pton(AF_INET, text, &ipv4.sin_addr) == 1) {
        memcpy(&address.storage, &ipv4, sizeof ipv4);
    } else {
        assert_int_equal(inet_pton(AF_INET6, text, &ipv6.sin6_addr), 1);
        memcpy(&address.storage, &ipv6, sizeof ipv6);
    }
    return address;
}

static bool warns(const char *host, const char *method, const char *uri, const char *contact)
{
    const struct socket_address address = address_of(host);
    char text[512];
    const int length =
        snprintf(text, sizeof text,
                 "%s %s SIP/2.0\r\nVia: SIP/2.0/UDP h;branch=z9hG4bK1\r\n"
                 "From: <sip:a@ims.example>;tag=1\r\nTo: <sip:b@ims.example>\r\nCall-ID: c\r\n"
                 "CSeq: 1 %s\r\nContact: <%s>\r\n\r\n",
                 method, uri, method, contact);
    return sip_needs_warning(&address, (struct bytes){(const uint8_t *)text, (size_t)length});
}

TEST(only_loopback_goes_without_a_warning)
{
    static const char *const loopback[] = {"127.0.0.1", "127.200.3.4", "::1", "::ffff:127.0.0.1"};
    static const char *const others[] = {"192.0.2.1", "10.0.0.1",        "128.0.0.1",
                                         "1.0.0.127", "0.0.0.0",         "2001:db8::1",
                                         "::",        "::ffff:192.0.2.1"};
    for (size_t i = 0; i < COUNT_OF(loopback); i++) {
        assert_false(warns(loopback[i], "INVITE", "urn:service:sos", "sip:ue.example"));
    }
    for (size_t i = 0; i < COUNT_OF(others); i++) {
        assert_true(warns(others[i], "INVITE", "urn:service:sos", "sip:ue.example"));
    }
}

TEST(whatever_may_reach_an_answering_point_is_warned_of)
{
    assert_true(warns("192.0.2.1", "REGISTER", "sip:ue.example", "sip:ue.example;sos"));
    assert_true(warns("192.0.2.1", "INVITE", "tel:133", "sip:ue.example"));
    assert_true(warns("192.0.2.1", "INVITE", "urn:service:test.sos", "sip:ue.example"));
    assert_true(warns("192.0.2.1", "MESSAGE", "urn:service:sos.police", "sip:ue.example"));
    assert_true(warns("192.0.2.1", "INVITE", "", "sip:ue.example"));
    assert_false(warns("192.0.2.1", "REGISTER", "sip:ue.example", "sip:ue.example"));
    assert_false(warns("192.0.2.1", "BYE", "sip:b@ims.example", "sip:ue.example"));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(only_loopback_goes_without_a_warning),
        cmocka_unit_test(whatever_may_reach_an_answering_point_is_warned_of),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
