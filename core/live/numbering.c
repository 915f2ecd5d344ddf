#include "core/live/numbering.h"

void numbering_uplink(struct numbering *numbering, struct radio *radio, struct radio_note *note)
{
    if (!radio->connected) {
        if (numbering->late_number > radio->connection) {
            radio->connection = numbering->late_number;
        }
        *numbering = (struct numbering){.unnumbered = note->connection == ANY_CONNECTION};
        return;
    }
    if (!numbering->unnumbered || note->connection <= radio->connection) {
        return;
    }
    if (numbering->late_number == ANY_CONNECTION) {
        numbering->late_number = note->connection;
    }
    if (note->connection == numbering->late_number) {
        note->connection = ANY_CONNECTION;
        radio->in_call = note->in_call;
    } else if (note->connection > numbering->late_number) {
        *numbering = (struct numbering){0};
    }
}

uint32_t numbering_downlink(const struct numbering *numbering, const struct radio *radio,
                            uint32_t connection)
{
    return numbering->unnumbered && connection == radio->connection ? numbering->late_number
                                                                    : connection;
}
