/* Words for the user: the help, progress, where a file is broken, and guesses at what was meant.
 * Nothing here changes a reader or names a rule, so no verdict or exit code depends on it. */
#pragma once

#include "reader.h"

#include <getopt.h>

extern const char HELP[];
const char *nearest_option(const char *word, const struct option *options);
void advise_on_wrong_file(const reader_t *reader, bool is_for_instances, verdict_t *verdict);

/* Where and why libyaml has failed. It needs a note of each chunk, of at most CHUNK_SIZE bytes. */
typedef struct {
    size_t line;
    char text[256];
} failure_t;

void note_chunk(trail_t *trail, const unsigned char *bytes, size_t size);
failure_t describe_failure(const reader_t *reader);

/* Shows the line that is being read, if standard error is a terminal. */
void show_progress(const reader_t *reader);
