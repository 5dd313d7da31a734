/* Guesses at what a user meant, for messages. No verdict or exit code depends on them. */
#pragma once

#include "reader.h"

#include <getopt.h>

const char *nearest_option(const char *word, const struct option *options);
void advise_on_wrong_file(const reader_t *reader, bool is_for_instances, verdict_t *verdict);
