/*
 * Writes the plain octets of NAS and SIP messages as pcapng, with Wireshark's exported-PDU link
 * type. Timestamps are simulated time since 1970; a later run starts on the next whole second
 * after the last packet, so time never goes back and the same runs give the same file.
 */
#ifndef CORE_TRACE_PCAP_H
#define CORE_TRACE_PCAP_H

#include "core/base/text.h"
#include "core/trace/store.h"

struct pcap;

/* Nothing appears under `path` before pcap_close. NULL on failure. */
struct pcap *pcap_open(const char *path, struct error *error);

/* Each run is an interface, named by this, its number and `name`; the UE is the packet's queue. */
#define PCAP_INTERFACE_PREFIX "emsim run "
void pcap_begin_run(struct pcap *pcap, const char *name);

/* Adds such a name. mergecap makes one interface of two that are alike, so shards' must differ. */
void pcap_name_run(struct text *name, const char *scenario, const char *params, uint64_t position);

/* What the plain octets do not show: bits in a tag of our own, on the packets that have any. */
enum pcap_remark {
    PCAP_ORDERED = 1,
    PCAP_FORGED = 2,
    PCAP_UNPROTECTED = 4, /* of a forged one */
    PCAP_DROPPED = 8
};

enum {
    PCAP_TAG_REMARKS = 0x656d
};

/* Ignores all but messages that have plain octets. A write error is reported by pcap_close. */
void pcap_record(struct pcap *pcap, const struct record *record);

/*
 * Adds runs from a trace that holds them in full, giving the same packets as the two calls above
 * would have. `ue` picks one UE; 0 is all.
 */
bool pcap_add_stored(struct pcap *pcap, const char *trace_path, struct run_ids runs, uint32_t ue,
                     struct error *error);

/*
 * For workers: sends the packets to `sink` instead of a file, in a long run and at pcap_flush,
 * which ends each run. The parent calls pcap_begin_run, then pcap_append with each of its chunks.
 */
struct pcap *pcap_open_relay(chunk_sink *sink, void *context);
bool pcap_flush(struct pcap *relay, struct error *error);
void pcap_append(struct pcap *pcap, struct bytes chunk);

/* Both free it, and take NULL. Discarding leaves an older file of that name as it was. */
bool pcap_close(struct pcap *pcap, struct error *error);
void pcap_discard(struct pcap *pcap);

#endif
