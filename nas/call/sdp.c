#include "nas/call/sdp.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "nas/call/sip.h"

enum {
    RTP_PORT = 49152,
    FIRST_DYNAMIC_TYPE = 96,
    LAST_PAYLOAD_TYPE = 127,
    LINE_SIZE = 256
};

const char *const codec_names[] = {"evs", "amr-wb", "amr", "pcma", "pcmu", NULL};

/* The rates are of packets of 20 ms: EVS at 24.4 kbit/s, and the others at their highest. */
/* clang-format off */
static const struct codec_row {
    const char *encoding;
    uint8_t payload_type; /* in an offer from here; below 96, fixed by RFC 3551 */
    uint16_t kbps;
} codecs[CODEC_COUNT] = {
    [CODEC_EVS]    = {"EVS/16000",    96, 42},
    [CODEC_AMR_WB] = {"AMR-WB/16000", 98, 41},
    [CODEC_AMR]    = {"AMR/8000",     97, 29},
    [CODEC_PCMA]   = {"PCMA/8000",     8, 80},
    [CODEC_PCMU]   = {"PCMU/8000",     0, 80},
};
/* clang-format on */

uint16_t codec_kbps(enum codec codec)
{
    return codecs[codec].kbps;
}

static void read_formats(const char *list, struct sdp *sdp)
{
    char *end = NULL;
    for (; sdp->count < SDP_FORMATS_MAX; list = end) {
        const unsigned long type = strtoul(list, &end, 10);
        if (end == list || type > LAST_PAYLOAD_TYPE) {
            return;
        }
        struct sdp_format format = {(uint8_t)type, CODEC_COUNT};
        for (uint8_t codec = 0; codec < CODEC_COUNT && type < FIRST_DYNAMIC_TYPE; codec++) {
            format.codec = codecs[codec].payload_type == type ? codec : format.codec;
        }
        sdp->formats[sdp->count++] = format;
    }
}

/* Returns whether it is the speech stream. */
static bool read_stream(const char *line, bool speech_seen, struct sdp *sdp)
{
    char media[32];
    char port[16];
    char protocol[32];
    char format[32] = "0";
    int formats_at = 0;
    if (sscanf(line, "%31[^ |] %15s %31[^ |]%n %31[^ |]", media, port, protocol, &formats_at,
               format) < 3) {
        return false;
    }
    const bool speech = !speech_seen && strcmp(media, "audio") == 0 && strcmp(port, "0") != 0 &&
                        strncmp(protocol, "RTP/AVP", strlen("RTP/AVP")) == 0;
    const size_t used = strlen(sdp->streams);
    const size_t room = SDP_STREAMS_SIZE - used;
    const int length =
        speech ? snprintf(sdp->streams + used, room, "|")
               : snprintf(sdp->streams + used, room, "%s 0 %s %s|", media, protocol, format);
    sdp->too_long |= (size_t)length >= room;
    sdp->circuit |= strcmp(protocol, "PSTN") == 0;
    if (speech) {
        read_formats(line + formats_at, sdp);
    }
    return speech;
}

static void read_mapping(const char *line, struct sdp *sdp)
{
    char *encoding = NULL;
    const unsigned long type = strtoul(line, &encoding, 10);
    encoding += strspn(encoding, " ");
    for (size_t codec = 0; codec < CODEC_COUNT; codec++) {
        const size_t length = strlen(codecs[codec].encoding);
        if (strncasecmp(encoding, codecs[codec].encoding, length) != 0 ||
            !strchr("/ ", encoding[length])) {
            continue;
        }
        for (size_t i = 0; i < sdp->count; i++) {
            if (sdp->formats[i].payload_type == type) {
                sdp->formats[i].codec = (uint8_t)codec;
            }
        }
    }
}

void sdp_read(struct bytes text, struct sdp *sdp)
{
    char line[LINE_SIZE];
    bool speech_seen = false;
    bool in_speech = false;
    *sdp = (struct sdp){.present = true};
    while (sip_take_line(&text, line, sizeof line)) {
        if (strncmp(line, "m=", 2) == 0) {
            in_speech = read_stream(line + 2, speech_seen, sdp);
            speech_seen |= in_speech;
        } else if (in_speech && strncmp(line, "a=rtpmap:", strlen("a=rtpmap:")) == 0) {
            read_mapping(line + strlen("a=rtpmap:"), sdp);
        }
        sdp->circuit |= strncmp(line, "c=PSTN ", strlen("c=PSTN ")) == 0;
    }
    uint8_t known = 0;
    for (size_t i = 0; i < sdp->count; i++) {
        if (sdp->formats[i].codec != CODEC_COUNT) {
            sdp->formats[known++] = sdp->formats[i];
        }
    }
    sdp->count = known;
}

bool sdp_choose(const struct sdp *offer, unsigned wanted, struct sdp_format *chosen)
{
    /* RFC 3261 13.2.1: to an INVITE with no offer, the response makes one. */
    for (uint8_t codec = 0; !offer->present && codec < CODEC_COUNT; codec++) {
        if (wanted & BIT(codec)) {
            *chosen = (struct sdp_format){codecs[codec].payload_type, codec};
            return true;
        }
    }
    for (size_t i = 0; i < offer->count && !offer->too_long; i++) {
        if (wanted & BIT(offer->formats[i].codec)) {
            *chosen = offer->formats[i];
            return true;
        }
    }
    return false;
}

static void write_session(struct sip_text *body, const char *host)
{
    const bool ipv6 = host[0] == '[';
    const int length = (int)strcspn(host + ipv6, "]");
    body->length = 0;
    sip_line(body, "v=0\r\no=- 1 1 IN IP%d %.*s\r\ns=-\r\nc=IN IP%d %.*s\r\nt=0 0", ipv6 ? 6 : 4,
             length, host + ipv6, ipv6 ? 6 : 4, length, host + ipv6);
}

void sdp_write_offer(struct sip_text *body, const char *host, unsigned wanted, bool circuit)
{
    char types[4 * CODEC_COUNT + 1] = "";
    write_session(body, host);
    if (circuit) {
        sip_line(body, "m=audio 9 PSTN -\r\nc=PSTN E164 -\r\na=setup:active");
        return;
    }
    for (size_t codec = 0; codec < CODEC_COUNT; codec++) {
        if (wanted & BIT(codec)) {
            const size_t used = strlen(types);
            snprintf(types + used, sizeof types - used, " %d", codecs[codec].payload_type);
        }
    }
    sip_line(body, "m=audio %d RTP/AVP%s", RTP_PORT, types);
    for (size_t codec = 0; codec < CODEC_COUNT; codec++) {
        if ((wanted & BIT(codec)) && codecs[codec].payload_type >= FIRST_DYNAMIC_TYPE) {
            sip_line(body, "a=rtpmap:%d %s", codecs[codec].payload_type, codecs[codec].encoding);
        }
    }
}

void sdp_write_answer(struct sip_text *body, const char *host, struct sdp_format chosen,
                      const char *streams)
{
    const struct codec_row *codec = &codecs[chosen.codec];
    write_session(body, host);
    do {
        const size_t length = strcspn(streams, "|");
        if (length > 0) {
            sip_line(body, "m=%.*s", (int)length, streams);
        } else {
            sip_line(body, "m=audio %d RTP/AVP %d\r\nb=AS:%d\r\na=rtpmap:%d %s", RTP_PORT,
                     chosen.payload_type, codec->kbps, chosen.payload_type, codec->encoding);
        }
        streams += length + (streams[length] != '\0');
    } while (*streams);
}
