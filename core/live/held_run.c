#include "core/live/held_run.h"

#include <stdio.h>

#include "core/live/host.h"

static bool hold_chunk(void *context, struct bytes chunk, struct error *error)
{
    (void)error;
    text_add_span(context, (const char *)chunk.data, chunk.length);
    return true;
}

static struct bytes held(const struct text *chunks)
{
    return (struct bytes){(const uint8_t *)text_string(chunks), chunks->length};
}

struct record_sink held_run_begin(struct held_run *run, const struct outputs *outputs,
                                  const struct scenario *scenario, uint64_t position)
{
    const struct recorder *shared = &outputs->recorder;
    *run = (struct held_run){
        .recorder = {.store = store_open_relay(shared->detail, hold_chunk, &run->rows),
                     .pcap = shared->pcap ? pcap_open_relay(hold_chunk, &run->packets) : NULL,
                     .detail = shared->detail,
                     .label = shared->label,
                     .strict = shared->strict}};
    return recorder_begin(&run->recorder, scenario, position);
}

void held_run_store(struct held_run *run, struct outputs *outputs, struct playback *playback,
                    const char *peer_name, const char *interruption)
{
    struct recorder *shared = &outputs->recorder;
    if (!interruption) {
        judge_list_unstruck(&playback->judge);
    }
    const struct result result = live_result(&run->recorder, playback, interruption);
    store_append(shared->store, held(&run->rows), &shared->failure);
    store_flush(shared->store, &shared->failure);
    if (shared->pcap) {
        pcap_flush(run->recorder.pcap, &run->recorder.failure);
        pcap_begin_run(shared->pcap, result.name);
        pcap_append(shared->pcap, held(&run->packets));
    }
    outputs_add_result(outputs, &result);
    if (result.verdict == VERDICT_PASS) {
        fprintf(stderr, "%s: passed\n", peer_name);
    }
    store_close(run->recorder.store, &run->recorder.failure);
    pcap_discard(run->recorder.pcap);
    recorder_free(&run->recorder);
    text_free(&run->rows);
    text_free(&run->packets);
}
