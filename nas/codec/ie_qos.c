#include "nas/codec/ie_qos.h"

#include <string.h>

enum traffic_class {
    SUBSCRIBED,
    CONVERSATIONAL,
    STREAMING,
    INTERACTIVE,
    BACKGROUND
};

/* Places in the value, whose first octet is the standard's octet 3. */
enum {
    AT_CLASS = 3,
    AT_DELAY_AND_PRIORITY = 8,
    AT_GUARANTEED_UPLINK = 9,
    AT_GUARANTEED_DOWNLINK = 10,
    AT_SIGNALLING_AND_SOURCE = 11
};

enum {
    SIGNALLING = 0x10,
    SPEECH = 0x01,
    DELAY_80_MS = 8,
    DELAY_100_MS = 10,
    DELAY_150_MS = 15,
    DELAY_300_MS = 18,
    RATE_64_KBPS = 0x40,
};

/* TS 23.401 table E.3 */
static const struct r99_mapping {
    enum traffic_class traffic_class;
    uint8_t delay;
    uint8_t priority;
    uint8_t signalling_and_source;
} mappings[] = {
    [1] = {CONVERSATIONAL, DELAY_100_MS, 1, SPEECH},  [2] = {CONVERSATIONAL, DELAY_150_MS, 1, 0},
    [3] = {CONVERSATIONAL, DELAY_80_MS, 1, 0},        [4] = {STREAMING, DELAY_300_MS, 1, 0},
    [5] = {INTERACTIVE, DELAY_100_MS, 1, SIGNALLING}, [6] = {INTERACTIVE, DELAY_300_MS, 1, 0},
    [7] = {INTERACTIVE, DELAY_100_MS, 2, 0},          [8] = {INTERACTIVE, DELAY_300_MS, 3, 0},
    [9] = {BACKGROUND, DELAY_300_MS, 3, 0},
};

uint8_t ie_r99_qos_decode(enum direction direction, struct bytes value)
{
    if (value.length <= AT_DELAY_AND_PRIORITY) {
        return 0; /* Release 97 has no traffic class */
    }
    const int delay = value.data[AT_DELAY_AND_PRIORITY] >> 2;
    const int priority = value.data[AT_DELAY_AND_PRIORITY] & 3;
    const int last = value.length >= IE_R99_QOS_SIZE ? value.data[AT_SIGNALLING_AND_SOURCE] : 0;
    /* Downlink, the source statistics descriptor is spare and only the delay tells speech. */
    const bool speech = direction == UPLINK ? (last & 0x0f) == SPEECH : delay == DELAY_100_MS;
    switch (value.data[AT_CLASS] >> 5) {
    case CONVERSATIONAL:
        return speech ? 1 : delay >= DELAY_150_MS ? 2 : 3;
    case STREAMING:
        return 4;
    case INTERACTIVE:
        return priority == 3 ? 8 : priority == 2 ? 7 : last & SIGNALLING ? 5 : 6;
    case BACKGROUND:
        return 9;
    default:
        return 0;
    }
}

void ie_r99_qos_encode(enum direction direction, uint8_t qci, uint8_t value[IE_R99_QOS_SIZE])
{
    static const uint8_t common[IE_R99_QOS_SIZE] = {
        0x03,       /* reliability class 3 */
        0x92,       /* peak 256 000 octets a second, normal precedence */
        0x1f,       /* best effort */
        0x13,       /* no delivery order, erroneous SDUs not delivered */
        0x96,       /* SDUs of 1500 octets */
        0xfe, 0xfe, /* at most 8640 kbit/s */
        0x74,       /* residual BER 1e-5, SDU error ratio 1e-4 */
        0x00,       /* delay and priority */
        0xff, 0xff, /* no guaranteed bit rate */
    };
    if (qci == 0) {
        memset(value, 0, IE_R99_QOS_SIZE);
        return;
    }
    const struct r99_mapping *mapping = &mappings[qci < COUNT_OF(mappings) ? qci : 9];
    const bool real_time = mapping->traffic_class < INTERACTIVE;
    /* The delay class of Release 97 follows from the others (TS 23.107 9.1.2.3). */
    const int delay_class = mapping->traffic_class == BACKGROUND ? 4 : mapping->priority;
    memcpy(value, common, sizeof common);
    value[0] |= (uint8_t)(delay_class << 3);
    value[AT_CLASS] |= (uint8_t)(mapping->traffic_class << 5);
    value[AT_DELAY_AND_PRIORITY] = (uint8_t)(mapping->delay << 2 | mapping->priority);
    value[AT_SIGNALLING_AND_SOURCE] =
        mapping->signalling_and_source & (direction == UPLINK ? 0xff : SIGNALLING);
    if (real_time) {
        value[AT_GUARANTEED_UPLINK] = value[AT_GUARANTEED_DOWNLINK] = RATE_64_KBPS;
    }
}

/* TS 24.301 9.9.4.3: steps of 1 kbit/s, then of 8 from 64, then of 64 from 576. */
static uint16_t rate_of(uint8_t code)
{
    return (uint16_t)(code < 0x40   ? code
                      : code < 0x80 ? 64 + (code - 0x40) * 8
                      : code < 0xff ? 576 + (code - 0x80) * 64
                                    : 0);
}

struct qos_flow ie_eps_qos_decode(struct bytes value)
{
    return (struct qos_flow){.qci = value.data[0],
                             .kbps = value.length >= 5 ? rate_of(value.data[4]) : 0};
}

size_t ie_eps_qos_encode(const struct qos_flow *flow, uint8_t *value)
{
    uint8_t code = 0;
    while (code < 0xfe && rate_of(code) < flow->kbps) {
        code++;
    }
    value[0] = flow->qci;
    memset(value + 1, code, 4);
    return flow->kbps ? 5 : 1;
}

enum flow_parameter {
    FLOW_5QI = 1,
    FLOW_GUARANTEED_UPLINK,
    FLOW_GUARANTEED_DOWNLINK,
    FLOW_MAXIMUM_UPLINK,
    FLOW_MAXIMUM_DOWNLINK,
    FLOW_EPS_BEARER = 7
};

enum mapped_parameter {
    MAPPED_QOS = 1,
    MAPPED_TFT = 3,
    MAPPED_APN_AMBR = 4
};

enum {
    UNIT_KBPS = 1,
    BOTH_WAYS = 0x30,
    VOICE_PRECEDENCE = 10
};

/* UDP, with a remote port from 10000: above SIP's. */
static const uint8_t rtp_filter[] = {0x30, 17, 0x51, 0x27, 0x10, 0xff, 0xff};

static size_t append(uint8_t *value, size_t length, struct bytes octets)
{
    memcpy(value + length, octets.data, octets.length);
    return length + octets.length;
}

/* Both kinds of parameter list have their count in the low bits of the octet `*count`. */
static size_t add_parameter(uint8_t *value, size_t length, uint8_t *count, uint8_t id,
                            struct bytes contents)
{
    ++*count;
    value[length] = id;
    value[length + 1] = (uint8_t)contents.length;
    return append(value, length + 2, contents);
}

struct qos_flow ie_qos_flows_decode(struct bytes value)
{
    if (value.length < 3) {
        return (struct qos_flow){0};
    }
    struct qos_flow flow = {value.data[1] >> 5 & 3, value.data[0] & 0x3f};
    size_t at = 3;
    for (int left = value.data[2] & 0x3f; left > 0 && at + 3 <= value.length; left--) {
        const uint8_t id = value.data[at];
        const uint8_t size = value.data[at + 1];
        const uint8_t *contents = value.data + at + 2;
        at += 2U + size;
        if (id == FLOW_5QI && size > 0) {
            flow.qci = contents[0];
        } else if (id == FLOW_EPS_BEARER && size > 0) {
            flow.eps_id = contents[0] >> 4;
        } else if (id == FLOW_GUARANTEED_DOWNLINK && size >= 3 && at <= value.length &&
                   contents[0] == UNIT_KBPS) {
            flow.kbps = (uint16_t)read_big_endian(contents + 1, 2);
        }
    }
    return flow;
}

size_t ie_qos_flows_encode(const struct qos_flow *flow, uint8_t *value)
{
    const uint8_t rate[] = {UNIT_KBPS, (uint8_t)(flow->kbps >> 8), (uint8_t)flow->kbps};
    const uint8_t eps_id = (uint8_t)(flow->eps_id << 4);
    value[0] = flow->qfi;
    value[1] = (uint8_t)(flow->operation << 5);
    value[2] = 0;
    if (flow->operation == FLOW_DELETE) {
        return 3;
    }
    value[2] = 0x40; /* the list replaces any earlier one */
    size_t length = add_parameter(value, 3, value + 2, FLOW_5QI, (struct bytes){&flow->qci, 1});
    for (uint8_t id = FLOW_GUARANTEED_UPLINK; flow->kbps && id <= FLOW_MAXIMUM_DOWNLINK; id++) {
        length = add_parameter(value, length, value + 2, id, BYTES_OF(rate));
    }
    return eps_id ? add_parameter(value, length, value + 2, FLOW_EPS_BEARER,
                                  (struct bytes){&eps_id, 1})
                  : length;
}

size_t ie_tft_encode(uint8_t *value)
{
    static const uint8_t head[] = {FLOW_CREATE << 5 | 1, BOTH_WAYS | 2, VOICE_PRECEDENCE,
                                   sizeof rtp_filter};
    return append(value, append(value, 0, BYTES_OF(head)), BYTES_OF(rtp_filter));
}

size_t ie_qos_rules_encode(const struct qos_flow *flow, uint8_t *value)
{
    /* Each has its number, its length, and then the operation with the count of filters. */
    static const uint8_t match_all[] = {1, 0, 6, 0x31, BOTH_WAYS | 1, 1, 0x01, 255, IE_DEFAULT_QFI};
    static const uint8_t create[] = {
        2, 0, 5 + sizeof rtp_filter, FLOW_CREATE << 5 | 1, BOTH_WAYS | 2, sizeof rtp_filter};
    static const uint8_t delete[] = {2, 0, 1, FLOW_DELETE << 5};
    const uint8_t tail[] = {VOICE_PRECEDENCE, flow->qfi};
    if (flow->qfi == IE_DEFAULT_QFI) {
        return append(value, 0, BYTES_OF(match_all));
    }
    if (flow->operation != FLOW_CREATE) {
        return flow->operation == FLOW_DELETE ? append(value, 0, BYTES_OF(delete)) : 0;
    }
    const size_t length = append(value, append(value, 0, BYTES_OF(create)), BYTES_OF(rtp_filter));
    return append(value, length, BYTES_OF(tail));
}

size_t ie_mapped_bearer_encode(const struct qos_flow *flow, uint8_t *value)
{
    static const uint8_t ambr[] = {IE_APN_AMBR};
    uint8_t part[IE_FLOW_MAX];
    size_t length = 4;
    value[0] = (uint8_t)(flow->eps_id << 4);
    value[3] = (uint8_t)(flow->operation << 6 | (flow->operation == FLOW_CREATE ? 0x10 : 0));
    if (flow->operation != FLOW_DELETE) {
        length = add_parameter(value, length, value + 3, MAPPED_QOS,
                               (struct bytes){part, ie_eps_qos_encode(flow, part)});
    }
    if (flow->qfi == IE_DEFAULT_QFI) {
        length = add_parameter(value, length, value + 3, MAPPED_APN_AMBR, BYTES_OF(ambr));
    } else if (flow->operation == FLOW_CREATE) {
        length = add_parameter(value, length, value + 3, MAPPED_TFT,
                               (struct bytes){part, ie_tft_encode(part)});
    }
    write_big_endian(value + 1, 2, length - 3);
    return length;
}
