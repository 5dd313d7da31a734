/* What the script `run` tells a fuzzer: its formats, and how long to run. */
#ifndef ATCERT_TESTS_FUZZ_READ_SETTINGS_H
#define ATCERT_TESTS_FUZZ_READ_SETTINGS_H

#include "io/read/read.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition) ((condition) ? (void)0 : (fputs(#condition "\n", stderr), abort()))

/* One of the names in the variable FUZZ_FORMATS, which has spaces between them. */
const char *chosen_format(unsigned choice);

int LLVMFuzzerInitialize(int *count, char ***arguments);
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

#endif
