/* Session descriptions for speech (RFC 4566), and their offer and answer (RFC 3264). */
#ifndef NAS_CALL_SDP_H
#define NAS_CALL_SDP_H

#include "nas/base/bytes.h"

/* In the order of preference. */
enum codec {
    CODEC_EVS,
    CODEC_AMR_WB,
    CODEC_AMR,
    CODEC_PCMA,
    CODEC_PCMU,
    CODEC_COUNT
};

extern const char *const codec_names[];

enum {
    ALL_CODECS = (1 << CODEC_COUNT) - 1,
    SDP_FORMATS_MAX = 16,
    SDP_STREAMS_SIZE = 256
};

struct sdp_format {
    uint8_t payload_type;
    uint8_t codec; /* enum codec */
};

struct sdp {
    bool present;
    bool circuit;  /* a stream is CS media (RFC 7195) */
    bool too_long; /* it has more streams than an answer can decline */
    uint8_t count; /* of the formats of the speech stream whose codecs are known here */
    struct sdp_format formats[SDP_FORMATS_MAX];
    /* Every stream as an answer declines it, each followed by '|'. The speech stream is empty. */
    char streams[SDP_STREAMS_SIZE];
};

/* The speech stream is the first open one of audio over RTP. */
void sdp_read(struct bytes text, struct sdp *sdp);

/* The first format of an offer whose codec is among `wanted`, a set of BIT(enum codec). */
bool sdp_choose(const struct sdp *offer, unsigned wanted, struct sdp_format *chosen);

struct sip_text;
void sdp_write_offer(struct sip_text *body, const char *host, unsigned wanted, bool circuit);

/* `streams` is that of the offer, or empty if speech is its only one. */
void sdp_write_answer(struct sip_text *body, const char *host, struct sdp_format chosen,
                      const char *streams);

/* What the stream needs of its bearer in each direction, with RTP, UDP and IPv4. */
uint16_t codec_kbps(enum codec codec);

#endif
