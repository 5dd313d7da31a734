/* The result of an enumeration as text: a table to read, and a file to merge (atcert-shard/1, or /2
 * for a class). */
#ifndef ATCERT_CLI_RESULTS_H
#define ATCERT_CLI_RESULTS_H

#include "model/class.h"
#include "questions/enumerate/enumerate.h"

#include <stdio.h>

typedef struct {
    scope_t scope;
    tally_t tally;
    const char *class_name; /* one of class_names, or NULL for all drawings */
} result_t;

void result_print_table(FILE *file, const result_t *result);
void result_write(FILE *file, const result_t *result);

/* Reads one result after another. Start with the first two fields. */
typedef struct {
    FILE *file;
    const char *name;
    size_t line;
    char text[80]; /* of that line */
    uint64_t checksum, checksum_before;
} result_reader_t;

/* Whether anything but empty lines is left. */
bool result_follows(result_reader_t *reader);

/* The fault names the file and the line. */
bool result_read(result_reader_t *reader, result_t *result, fault_t *fault);

#endif
