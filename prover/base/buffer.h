/* A file in memory, which does not hide that memory ran out. */
#ifndef ATCERT_BASE_BUFFER_H
#define ATCERT_BASE_BUFFER_H

#include "base/fault.h"

#include <stdio.h>

/* Release `text` with free(), after closing. */
typedef struct {
    FILE *file;
    char *text;
    size_t length, capacity;
} buffer_t;

/* The buffer must not move while it is open. */
bool buffer_open(buffer_t *buffer, fault_t *fault);

/* Fails, and empties the text, if any of it was lost. */
bool buffer_close(buffer_t *buffer, fault_t *fault);

#endif
