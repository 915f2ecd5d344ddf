/* When the reader of our output has gone, as `head` does, open files must still be closed well. */
#ifndef CORE_BASE_CLOSED_PIPE_H
#define CORE_BASE_CLOSED_PIPE_H

/* From here on, a write to a closed pipe only fails. */
void closed_pipe_defer(void);

/* If there was such a write, ends the program as SIGPIPE would have. */
void closed_pipe_obey(void);

#endif
