#include "core/live/summaries.h"

static void take_row(void *context, const struct record *row)
{
    const struct summaries *summaries = context;
    struct record record = *row;
    if (record.kind == RECORD_ATTACH) {
        record.attach.emer = summaries->emer;
    }
    instance_record(summaries->world, summaries->instance, &record, summaries->world->now);
}

static struct row_sink sink_of(struct summaries *summaries)
{
    return (struct row_sink){take_row, summaries, summaries->instance->index + 1,
                             summaries->world->now};
}

void summaries_follow(struct summaries *summaries, const struct signal *signal)
{
    if (signal->kind != SIGNAL_NAS) {
        summaries_pause(summaries);
        return;
    }
    const struct ue_status ue = ue_status(&instance_handset(summaries->instance)->ue);
    if (signal->to.kind == NODE_UE && signal->radio.connection != ANY_CONNECTION &&
        (!ue.connected || signal->radio.connection != ue.connection)) {
        return; /* its connection is gone, so the UE never sees it */
    }
    const enum system system = summaries->instance->settings->plan.cells[signal->to.cell].system;
    const enum direction direction = signal->to.kind == NODE_UE ? DOWNLINK : UPLINK;
    const struct captured message = {.carrier = {.system = system, .direction = direction},
                                     .plain = signal->plain};
    const struct row_sink sink = sink_of(summaries);
    struct nas_content content = {0};
    const bool whole =
        message.plain.length > 0 && nas_read(system, direction, message.plain, &content) == READ_OK;
    if (content.mobility.kind != MESSAGE_ATTACH_REJECT) {
        rows_pause(&summaries->rows, &sink);
    }
    summaries->emer = signal->radio.emer;
    rows_follow(&summaries->rows, &sink, &message, &content, whole);
}

void summaries_pause(struct summaries *summaries)
{
    const struct row_sink sink = sink_of(summaries);
    rows_pause(&summaries->rows, &sink);
}

void summaries_finish(struct summaries *summaries)
{
    const struct row_sink sink = sink_of(summaries);
    rows_finish(&summaries->rows, &sink);
}
