/* A scratch folder as the working directory: the set-up and teardown of a cmocka test or group. */
#ifndef TESTS_SUPPORT_FOLDER_H
#define TESTS_SUPPORT_FOLDER_H

int folder_enter(void **state);

/* Removes it with its files. */
int folder_leave(void **state);

#endif
