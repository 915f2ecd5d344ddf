/* Notices from the NAS sequence numbers that a capture lacks a message of a UE. */
#ifndef CORE_CAPTURE_COUNTS_H
#define CORE_CAPTURE_COUNTS_H

#include "core/capture/capture.h"

/* Start with all zero. */
struct count_watch {
    struct {
        uint8_t next;
        bool seen;
        bool counts; /* a step of one has been seen: test equipment may number as it likes */
    } ways[2];       /* by direction */
    enum system system;
};

/* Whether one is missing between this message and the last that went the same way. */
bool counts_show_gap(struct count_watch *watch, const struct captured *message);

#endif
