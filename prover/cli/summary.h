/* What `atcert prove` tells on standard error about its verdicts. */
#ifndef ATCERT_CLI_SUMMARY_H
#define ATCERT_CLI_SUMMARY_H

#include "io/read/read.h"
#include "model/claim.h"

typedef struct {
    uint64_t least, most;
} range_t;

enum { TOLD_PER_CLAIM = 5, TALLIED_NUMBERS = 1000 };

/* Start it zeroed. */
typedef struct {
    bool verbose;
    bool sparse; /* some graph is not complete */
    uint64_t instances;
    const char *number_name; /* of the crossing numbers that are tallied */
    uint64_t claims[CLAIM_UNDECIDED + 1];
    uint64_t open;    /* instances whose search was cut short */
    uint64_t counted; /* instances that have a number of crossings */
    range_t vertices, crossings;
    uint64_t told; /* at once */
    uint64_t settled;
    uint64_t by_crossing_number[TALLIED_NUMBERS + 1]; /* the last counts all greater ones too */
    size_t line_count;
    line_t lines[CLAIM_COUNT * TOLD_PER_CLAIM];
} summary_t;

/* One line about a record that holds its proof. */
line_t describe_verdict(const record_t *record, const verdict_t *verdict);

/* If it is verbose or the verdict is open, tells the words at once. Otherwise the first few of each
 * claim wait for the end, where they cannot race with the notes on reading. The words of later ones
 * may be NULL. */
void summary_add(summary_t *summary, const record_t *record, const verdict_t *verdict,
                 const char *words);

/* Tells those, and the totals if there were several instances. */
void summary_finish(const summary_t *summary);

#endif
