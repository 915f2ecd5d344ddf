/*
 * Memory for libosip2, which takes a hundred small blocks for each message. From the heap of a
 * large crowd, each of them would miss the processor's cache.
 */
#ifndef NAS_CALL_SIP_SCRATCH_H
#define NAS_CALL_SIP_SCRATCH_H

/* Once, before anything is parsed. */
void sip_scratch_install(void);

/* Before each parse. What this thread has parsed earlier must have been freed. */
void sip_scratch_reset(void);

#endif
