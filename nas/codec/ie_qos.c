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
    PARAMETER_5QI = 1,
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

uint8_t ie_qos_flows_decode(struct bytes value)
{
    size_t at = 0;
    while (at + 3 <= value.length) {
        int parameters = value.data[at + 2] & 0x3f;
        for (at += 3; parameters > 0 && at + 3 <= value.length; parameters--) {
            if (value.data[at] == PARAMETER_5QI && value.data[at + 1] > 0) {
                return value.data[at + 2];
            }
            at += 2U + value.data[at + 1];
        }
    }
    return 0;
}

void ie_qos_flows_encode(uint8_t qci, uint8_t value[IE_QOS_FLOW_SIZE])
{
    /* Create a new description, with a list of one parameter of one octet. */
    const uint8_t flow[IE_QOS_FLOW_SIZE] = {IE_DEFAULT_QFI, 0x20, 0x41, PARAMETER_5QI, 1, qci};
    memcpy(value, flow, sizeof flow);
}
