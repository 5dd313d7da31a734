/* The bytes of a file or a pipe, with gzip undone. */
#ifndef ATCERT_READ_TEXT_BYTES_H
#define ATCERT_READ_TEXT_BYTES_H

#include "base/fault.h"

#include <stdint.h>

/* What is read at a time. The fuzzers make it small, for speed and to meet its ends often. */
#ifndef CHUNK_BYTES
#define CHUNK_BYTES 65536
#endif

typedef struct bytes bytes_t;

/* The path "-" is standard input. */
bytes_t *bytes_open(const char *path, fault_t *fault);

/* The data must outlast the result. */
bytes_t *bytes_open_memory(const void *data, size_t size, fault_t *fault);

/* For binary data, which may start with gzip's signature by chance: it is taken for gzip only if
 * its first buffer can be unpacked. Call this before reading. */
void bytes_doubt_gzip(bytes_t *bytes);

/* Waits for one byte at most, so that a slow producer is not held up. A count of 0 is the end. */
bool bytes_read(bytes_t *bytes, char *into, size_t room, size_t *count, fault_t *fault);

/* How much of the file itself has been read. */
uint64_t bytes_taken(const bytes_t *bytes);

bool bytes_compressed(const bytes_t *bytes);
void bytes_close(bytes_t *bytes);

#endif
