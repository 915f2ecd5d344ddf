#ifndef CORE_BASE_HUGE_HEAP_H
#define CORE_BASE_HUGE_HEAP_H

/*
 * For a process that is about to make many small blocks: has the heap grow into huge pages, which
 * saves a fault for each 4 KiB. It is only advice, and a second call does nothing.
 */
void huge_heap_prepare(void);

#endif
