/* tshark judges the user packets that we write. Those that we read are laid out by the standards.
 */
#include "tests/support/unit.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "nas/ran/datagram.h"
#include "nas/ran/gtp.h"

/* "OPTIONS sip:a", from 10.45.0.2:5070 to 192.0.2.112:5060 */
#define WHOLE "45000029000700004011ae1e0a2d0002c000027013ce13c4001580e64f5054494f4e53207369703a61"
#define FIRST_FRAGMENT "450000240007200040118e230a2d0002c000027013ce13c4001580e64f5054494f4e5320"
#define LAST_FRAGMENT "45000019000700024011ae2c0a2d0002c00002707369703a61"
#define WITH_OPTIONS_UNSUMMED                                                                      \
    "4600002d000700004011ab190a2d0002c00002700101010013ce13c4001500004f5054494f4e53207369703a61"
#define AS_TCP "45000029000700004006ae290a2d0002c000027013ce13c4001580e64f5054494f4e53207369703a61"

static void dump(FILE *file, const struct gtp_message *message)
{
    uint8_t octets[256];
    const size_t length = gtp_write(message, octets);
    fputs("0000", file);
    for (size_t i = 0; i < length; i++) {
        fprintf(file, " %02x", octets[i]);
    }
    fputs("\n", file);
}

TEST(tshark_reads_what_we_write)
{
    static const char text[] = "BYE sip:a SIP/2.0\r\nContent-Length: 0\r\n\r\n!";
    char path[] = "/tmp/emsim-gtp-XXXXXX";
    FILE *file = fdopen(mkstemp(path), "w");
    for (enum gtp_container container = CONTAINER_NONE; container <= CONTAINER_UPLINK;
         container++) {
        uint8_t packet[128];
        /* Odd and even lengths, and an address that makes the sums carry. */
        const struct datagram datagram = {{0x0a2d0002, 40001},
                                          {0xfffffe70, 40002},
                                          {(const uint8_t *)text, sizeof text - 1 - container}};
        dump(file, &(struct gtp_message){GTP_USER_PACKET,
                                         0xabcdef01,
                                         0,
                                         container,
                                         63,
                                         {packet, datagram_write(&datagram, 1, packet)}});
    }
    const struct gtp_message response =
        gtp_echo_response(&(struct gtp_message){GTP_ECHO_REQUEST, .sequence = 0x1234});
    dump(file, &response);
    fclose(file);
    char command[1024];
    snprintf(command, sizeof command,
             "text2pcap -q -u 2152,2152 %s - | tshark -r - -o ip.check_checksum:TRUE "
             "-o udp.check_checksum:TRUE -T fields -E separator=, -E occurrence=l -e gtp.message "
             "-e gtp.teid -e gtp.length -e gtp.ext_hdr.pdu_ses_con.pdu_type "
             "-e gtp.ext_hdr.pdu_ses_con.qos_flow_id -e ip.src -e ip.dst -e ip.checksum.status "
             "-e udp.srcport -e udp.dstport -e udp.checksum.status -e udp.length -e gtp.seq_number "
             "-e gtp.recovery -e _ws.expert.message",
             path);
    FILE *output = popen(command, "r");
    char seen[1024];
    seen[fread(seen, 1, sizeof seen - 1, output)] = '\0';
    assert_int_equal(0, pclose(output));
    unlink(path);
    assert_string_equal("0xff,0xabcdef01,69,,,10.45.0.2,255.255.254.112,1,40001,40002,1,49,,,\n"
                        "0xff,0xabcdef01,76,0,63,10.45.0.2,255.255.254.112,1,40001,40002,1,48,,,\n"
                        "0xff,0xabcdef01,75,1,63,10.45.0.2,255.255.254.112,1,40001,40002,1,47,,,\n"
                        "0x02,0x00000000,6,,,10.1.1.1,10.2.2.2,1,2152,2152,1,22,0x1234,0,\n",
                        seen);
}

TEST(unknown_extension_headers_are_skipped)
{
    struct gtp_message message;
    assert_true(gtp_read(hex("34ff001600000015000000c3"
                             "02aaaaaaaaaaaa85"
                             "01100940"
                             "01086800"
                             "beef"
                             "ff"),
                         &message));
    assert_int_equal(0x15, message.teid);
    assert_int_equal(CONTAINER_UPLINK, message.container);
    assert_int_equal(9, message.flow);
    assert_true(bytes_equal(hex("beef"), message.payload));
    /* Without the E flag, the next type means nothing (TS 29.281 5.1). */
    assert_true(gtp_read(hex("32ff00060000001500010085beef"), &message));
    assert_true(bytes_equal(hex("beef"), message.payload));
}

TEST(broken_headers_are_refused)
{
    static const char *const broken[] = {
        "30ff0000000000",                   /* short */
        "48ff000000000015",                 /* version 2 */
        "20ff000000000015",                 /* GTP' */
        "30ff000200000015be",               /* longer than its datagram */
        "32ff000200000015beef",             /* no room for the optional part */
        "34ff00040000001500000085",         /* an extension that is not there */
        "34ff0008000000150000008500100100", /* one of no length */
        "34ff0008000000150000008502100100", /* one that is too long */
    };
    struct gtp_message message;
    for (size_t i = 0; i < COUNT_OF(broken); i++) {
        assert_false(gtp_read(hex(broken[i]), &message));
    }
}

static struct reassembly parts;

static bool reads(struct bytes packet)
{
    struct datagram datagram;
    if (!datagram_read(packet, &parts, &datagram)) {
        return false;
    }
    assert_int_equal(0x0a2d0002, datagram.from.address);
    assert_int_equal(5070, datagram.from.port);
    assert_int_equal(0xc0000270, datagram.to.address);
    assert_int_equal(5060, datagram.to.port);
    assert_int_equal(13, datagram.payload.length);
    assert_memory_equal("OPTIONS sip:a", datagram.payload.data, 13);
    return true;
}

TEST(only_sound_udp_is_read)
{
    assert_true(reads(hex(WHOLE)));
    assert_true(reads(hex(WITH_OPTIONS_UNSUMMED)));
    assert_false(reads(hex(AS_TCP)));
    const struct bytes whole = hex(WHOLE);
    uint8_t packet[64];
    for (size_t i = 0; i < whole.length; i++) {
        memcpy(packet, whole.data, whole.length);
        assert_false(reads((struct bytes){packet, i}));
        packet[i] ^= 0x10;
        assert_false(reads((struct bytes){packet, whole.length}));
    }
}

TEST(fragments_are_joined_in_order)
{
    assert_false(reads(hex(LAST_FRAGMENT)));
    assert_false(reads(hex(FIRST_FRAGMENT)));
    assert_true(reads(hex(WHOLE)));
    assert_true(reads(hex(LAST_FRAGMENT)));
    assert_false(reads(hex(LAST_FRAGMENT)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tshark_reads_what_we_write),
        cmocka_unit_test(unknown_extension_headers_are_skipped),
        cmocka_unit_test(broken_headers_are_refused),
        cmocka_unit_test(only_sound_udp_is_read),
        cmocka_unit_test(fragments_are_joined_in_order),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
