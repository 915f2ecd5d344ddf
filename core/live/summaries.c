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

static struct bytes octets_of(const struct text *text)
{
    return (struct bytes){(const uint8_t *)text_string(text), text->length};
}

static void keep(struct text *text, struct bytes octets)
{
    text_clear(text);
    text_add_span(text, (const char *)octets.data, octets.length);
}

static void release_held(struct summaries *summaries, const struct captured *next)
{
    if (summaries->held.length == 0) {
        return;
    }
    const struct captured message = {
        .carrier = {.system = summaries->system, .direction = DOWNLINK},
        .plain = octets_of(&summaries->held)};
    const struct row_sink sink = sink_of(summaries);
    struct nas_content content;
    nas_read(summaries->system, DOWNLINK, message.plain, &content);
    rows_follow(&summaries->rows, &sink, &message, &content, next);
    text_clear(&summaries->held);
}

void summaries_follow(struct summaries *summaries, const struct signal *signal)
{
    if (signal->kind != SIGNAL_NAS) {
        summaries_pause(summaries);
        return;
    }
    const struct ue_status ue = ue_status(&summaries->instance->handset.ue);
    if (signal->to.kind == NODE_UE && signal->radio.connection != ANY_CONNECTION &&
        (!ue.connected || signal->radio.connection != ue.connection)) {
        return; /* its connection is gone, so the UE never sees it */
    }
    const enum system system = summaries->instance->settings->plan.cells[signal->to.cell].system;
    const enum direction direction = signal->to.kind == NODE_UE ? DOWNLINK : UPLINK;
    const struct captured message = {.carrier = {.system = system, .direction = direction},
                                     .plain = signal->plain};
    release_held(summaries, &message);
    summaries->system = system;
    summaries->emer = signal->radio.emer;
    struct nas_content content;
    const bool readable =
        message.plain.length > 0 && nas_read(system, direction, message.plain, &content) == READ_OK;
    if (readable && content.mobility.kind == MESSAGE_AUTHENTICATION_REJECT) {
        keep(&summaries->held, message.plain);
        return;
    }
    const struct row_sink sink = sink_of(summaries);
    rows_follow(&summaries->rows, &sink, &message, readable ? &content : NULL, NULL);
    if (readable && content.mobility.kind == MESSAGE_ATTACH_REQUEST) {
        keep(&summaries->request, message.plain);
        summaries->rows.request = octets_of(&summaries->request);
    }
}

void summaries_pause(struct summaries *summaries)
{
    release_held(summaries, NULL);
}

void summaries_finish(struct summaries *summaries)
{
    summaries_pause(summaries);
    const struct row_sink sink = sink_of(summaries);
    rows_finish(&summaries->rows, &sink);
    text_free(&summaries->request);
    text_free(&summaries->held);
}
