/* A signal as a row of `messages`. */
#ifndef CORE_ENGINE_MESSAGE_H
#define CORE_ENGINE_MESSAGE_H

#include "core/engine/world.h"

/* All but its fields. It points into the signal. */
struct record message_record(const struct world *world, const struct ue_instance *instance,
                             const struct signal *signal);

/* Fills `fields`, and gives them to the message. */
void message_describe(const struct signal *signal, struct message_record *message,
                      struct fields *fields);

/* For a PDU that no node of ours wrote: finds its names, plain octets and fields from `pdu`. */
void message_read_without_keys(struct message_record *message, struct fields *fields);

#endif
