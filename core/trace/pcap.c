#include "core/trace/pcap.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "core/base/file_kind.h"
#include "core/base/memory.h"
#include "core/base/output_file.h"
#include "core/base/spelling.h"
#include "core/trace/database.h"

enum {
    LINK_EXPORTED_PDU = 252,
    TAG_DISSECTOR = 12,
    TAG_DIRECTION = 35,
    BLOCK_SECTION = 0x0a0d0d0a,
    BLOCK_INTERFACE = 1,
    BLOCK_PACKET = 6,
    OPTION_INTERFACE_NAME = 2,
    OPTION_FLAGS = 2,
    OPTION_QUEUE = 6,
    RUN_NAME_MAX = 1000,
    RELAY_SIZE = 1 << 20
};

static const char *const dissectors[PROTOCOL_COUNT] = {
    [PROTOCOL_GMM] = "gsm_a_dtap",    [PROTOCOL_SM] = "gsm_a_dtap",
    [PROTOCOL_EMM] = "nas-eps_plain", [PROTOCOL_ESM] = "nas-eps_plain",
    [PROTOCOL_5GMM] = "nas-5gs",      [PROTOCOL_5GSM] = "nas-5gs",
    [PROTOCOL_SIP] = "sip",           [PROTOCOL_S1AP] = "s1ap",
    [PROTOCOL_NGAP] = "ngap",
};

/* In a chunk, each is followed by its octets. */
struct packet {
    uint64_t time_ms;
    uint64_t length;
    uint32_t ue;
    uint16_t protocol;
    uint8_t direction;
    uint8_t remarks; /* enum pcap_remark */
};

struct pcap {
    struct output_file file;
    struct text block; /* or a relay's chunk */
    struct text run;
    uint32_t interfaces;
    bool run_has_interface;
    uint64_t run_start_ms;
    uint64_t next_start_ms;
    chunk_sink *sink;
    void *context;
    struct error failure;
};

/* The whole file is big-endian, as the tags of an exported PDU must be. */
static void add_number(struct text *block, size_t size, uint64_t number)
{
    uint8_t octets[sizeof number];
    write_big_endian(octets, size, number);
    text_add_span(block, (const char *)octets, size);
}

static size_t padded(size_t length)
{
    return (length + 3) / 4 * 4;
}

static void add_padded(struct text *block, const void *data, size_t length)
{
    text_add_span(block, data, length);
    add_number(block, padded(length) - length, 0);
}

static void begin_block(struct pcap *pcap, uint32_t type)
{
    text_clear(&pcap->block);
    add_number(&pcap->block, 4, type);
    add_number(&pcap->block, 4, 0);
}

static void end_block(struct pcap *pcap)
{
    const size_t length = pcap->block.length + 4;
    add_number(&pcap->block, 4, length);
    write_big_endian((uint8_t *)pcap->block.data + 4, 4, length);
    fwrite(pcap->block.data, 1, length, pcap->file.stream);
}

struct pcap *pcap_open(const char *path, struct error *error)
{
    struct pcap *pcap = memory_new(1, sizeof *pcap);
    if (!file_may_replace(path, FILE_CAPTURE, error) ||
        !output_file_open(&pcap->file, path, error)) {
        free(pcap);
        return NULL;
    }
    begin_block(pcap, BLOCK_SECTION);
    add_number(&pcap->block, 4, 0x1a2b3c4d);
    add_number(&pcap->block, 4, 0x00010000); /* version 1.0 */
    add_number(&pcap->block, 8, UINT64_MAX); /* of unknown length */
    end_block(pcap);
    return pcap;
}

struct pcap *pcap_open_relay(chunk_sink *sink, void *context)
{
    struct pcap *pcap = memory_new(1, sizeof *pcap);
    pcap->sink = sink;
    pcap->context = context;
    return pcap;
}

void pcap_name_run(struct text *name, const char *scenario, const char *params, uint64_t position)
{
    const bool plain = !params || strcmp(params, "{}") == 0;
    text_add_format(name, "%s (%" PRIu64 " in the suite)%s%s", scenario, position + 1,
                    plain ? "" : " ", plain ? "" : params);
}

void pcap_begin_run(struct pcap *pcap, const char *name)
{
    text_clear(&pcap->run);
    text_add_printable(&pcap->run, name);
    pcap->run_has_interface = false;
    pcap->run_start_ms = pcap->next_start_ms;
}

/* Not a packet comment, which Wireshark would list among the expert's findings. */
static void add_interface(struct pcap *pcap)
{
    const char *run = text_string(&pcap->run);
    size_t run_length = 0;
    while (run[run_length] && run_length < RUN_NAME_MAX) {
        run_length += utf8_length(run + run_length);
    }
    struct text name = {0};
    text_add_format(&name, PCAP_INTERFACE_PREFIX "%u: %.*s", ++pcap->interfaces, (int)run_length,
                    run);
    begin_block(pcap, BLOCK_INTERFACE);
    add_number(&pcap->block, 2, LINK_EXPORTED_PDU);
    add_number(&pcap->block, 6, 0);
    add_number(&pcap->block, 2, OPTION_INTERFACE_NAME);
    add_number(&pcap->block, 2, name.length);
    add_padded(&pcap->block, name.data, name.length);
    add_number(&pcap->block, 4, 0);
    end_block(pcap);
    text_free(&name);
    pcap->run_has_interface = true;
}

static void add_word_option(struct text *block, uint16_t option, uint32_t word)
{
    add_number(block, 2, option);
    add_number(block, 2, sizeof word);
    add_number(block, sizeof word, word);
}

static void write_packet(struct pcap *pcap, const struct packet *packet, const uint8_t *octets)
{
    struct text *block = &pcap->block;
    const char *dissector = dissectors[packet->protocol];
    const size_t name_size = padded(strlen(dissector));
    const size_t length = 4 + name_size + (packet->remarks ? 16 : 8) + 4 + packet->length;
    const uint64_t time_ms = pcap->run_start_ms + packet->time_ms;
    pcap->next_start_ms = (time_ms / 1000 + 1) * 1000;
    if (!pcap->run_has_interface) {
        add_interface(pcap);
    }
    begin_block(pcap, BLOCK_PACKET);
    add_number(block, 4, pcap->interfaces - 1);
    add_number(block, 8, time_ms * 1000);
    add_number(block, 4, length);
    add_number(block, 4, length);
    add_number(block, 2, TAG_DISSECTOR);
    add_number(block, 2, name_size);
    add_padded(block, dissector, strlen(dissector));
    add_word_option(block, TAG_DIRECTION, packet->direction == UPLINK); /* 1: the network got it */
    if (packet->remarks) {
        add_word_option(block, PCAP_TAG_REMARKS, packet->remarks);
    }
    add_number(block, 4, 0);
    add_padded(block, octets, packet->length);
    add_word_option(block, OPTION_FLAGS, packet->direction == UPLINK ? 1 : 2); /* in, out */
    add_word_option(block, OPTION_QUEUE, packet->ue);
    add_number(block, 4, 0);
    end_block(pcap);
}

bool pcap_flush(struct pcap *relay, struct error *error)
{
    if (relay->block.length > 0 && relay->failure.status == STATUS_PASSED) {
        const struct bytes chunk = {(const uint8_t *)relay->block.data, relay->block.length};
        relay->sink(relay->context, chunk, &relay->failure);
    }
    text_clear(&relay->block);
    if (relay->failure.status != STATUS_PASSED) {
        *error = relay->failure;
    }
    return relay->failure.status == STATUS_PASSED;
}

static uint8_t remarks_on(const struct message_record *message)
{
    const bool forged = message->fate == FATE_ALTERED || message->fate == FATE_INJECTED;
    const bool bare =
        message->protocol != PROTOCOL_SIP && message->pdu.length == message->plain.length;
    return (message->ordered ? PCAP_ORDERED : 0) | (forged ? PCAP_FORGED : 0) |
           (forged && bare ? PCAP_UNPROTECTED : 0) |
           (message->fate == FATE_DROPPED ? PCAP_DROPPED : 0);
}

void pcap_record(struct pcap *pcap, const struct record *record)
{
    const struct message_record *message = &record->message;
    if (record->kind != RECORD_MESSAGE || !message->plain.length ||
        !dissectors[message->protocol]) {
        return;
    }
    const struct packet packet = {record->time_ms,
                                  message->plain.length,
                                  record->ue,
                                  (uint16_t)message->protocol,
                                  (uint8_t)message->direction,
                                  remarks_on(message)};
    if (!pcap->sink) {
        write_packet(pcap, &packet, message->plain.data);
        return;
    }
    text_add_span(&pcap->block, (const char *)&packet, sizeof packet);
    text_add_span(&pcap->block, (const char *)message->plain.data, message->plain.length);
    if (pcap->block.length >= RELAY_SIZE) {
        struct error kept_for_later;
        pcap_flush(pcap, &kept_for_later);
    }
}

void pcap_append(struct pcap *pcap, struct bytes chunk)
{
    struct packet packet;
    for (size_t at = 0; at < chunk.length; at += sizeof packet + packet.length) {
        memcpy(&packet, chunk.data + at, sizeof packet);
        write_packet(pcap, &packet, chunk.data + at + sizeof packet);
    }
}

static bool add_stored_run(struct pcap *pcap, sqlite3_stmt *query, struct error *error)
{
    int code;
    for (bool first = true; (code = sqlite3_step(query)) == SQLITE_ROW; first = false) {
        if (first) {
            struct text name = {0};
            pcap_name_run(&name, database_text(query, 0), database_text(query, 9),
                          (uint64_t)sqlite3_column_int64(query, 10));
            pcap_begin_run(pcap, text_string(&name));
            text_free(&name);
        }
        const int protocol = spelling_index(database_text(query, 3), protocol_names);
        const int fate = spelling_index(database_text(query, 6), fate_names);
        const struct record record = {
            .kind = RECORD_MESSAGE,
            .time_ms = (uint64_t)sqlite3_column_int64(query, 1),
            .ue = (uint32_t)sqlite3_column_int64(query, 2),
            .message = {
                .protocol = protocol < 0 ? PROTOCOL_CORE : (enum protocol)protocol,
                .direction = sqlite3_column_int(query, 4) ? UPLINK : DOWNLINK,
                .fate = fate < 0 ? FATE_DELIVERED : (enum fate)fate,
                .ordered = sqlite3_column_int(query, 7),
                .pdu.length = (size_t)sqlite3_column_int64(query, 8),
                .plain = {sqlite3_column_blob(query, 5), (size_t)sqlite3_column_bytes(query, 5)}}};
        pcap_record(pcap, &record);
    }
    const bool done = code == SQLITE_DONE || database_failed(sqlite3_db_handle(query), error);
    sqlite3_reset(query);
    return done;
}

bool pcap_add_stored(struct pcap *pcap, const char *trace_path, struct run_ids runs, uint32_t ue,
                     struct error *error)
{
    static const char sql[] =
        "SELECT run.name, time_ms, ue, protocol, target NOT IN ('ue', 'enb', 'gnb'), plain, fate, "
        "instr(fields, '\"ordered\":true'), length(pdu), params, position "
        "FROM run JOIN message "
        "ON run_id = id WHERE id = ?1 AND ?2 IN (0, ue) AND plain IS NOT NULL ORDER BY seq";
    sqlite3 *db = database_open_reading(trace_path, error);
    sqlite3_stmt *query = db ? database_prepare(db, sql, error) : NULL;
    bool done = query != NULL;
    for (size_t i = 0; done && i < runs.count; i++) {
        sqlite3_bind_int64(query, 1, runs.ids[i]);
        sqlite3_bind_int64(query, 2, ue);
        done = add_stored_run(pcap, query, error);
    }
    sqlite3_finalize(query);
    sqlite3_close(db);
    return done;
}

bool pcap_close(struct pcap *pcap, struct error *error)
{
    if (pcap && !pcap->sink && pcap->interfaces == 0) {
        add_interface(pcap); /* libpcap reads no file without one */
    }
    const bool closed = !pcap || pcap->sink || output_file_commit(&pcap->file, error);
    pcap_discard(pcap);
    return closed;
}

void pcap_discard(struct pcap *pcap)
{
    if (pcap) {
        output_file_discard(&pcap->file);
        text_free(&pcap->block);
        text_free(&pcap->run);
        free(pcap);
    }
}
