#include "cli/summary.h"

#include "cli/report.h"

#include <inttypes.h>
#include <string.h>

static void add_range(line_t *line, range_t range, const char *one, const char *many) {
    if (range.least < range.most)
        line_add(line, "%" PRIu64 " to ", range.least);
    line_add_count(line, range.most, range.least == range.most ? one : many, many);
}

static void add_size(line_t *line, uint64_t count, const char *one, const char *many) {
    line_add(line, ", ");
    line_add_count(line, count, one, many);
}

static const char *name_of(claim_t claim) {
    return is_decided(claim) ? claim_row(claim)->name : "undecided";
}

/* Planarity is no news about a complete graph, unless Z2 was asked for. */
static void add_claim(line_t *line, claim_t claim, bool uncrossed, bool complete) {
    const claim_row_t *row = is_decided(claim) ? claim_row(claim) : NULL;
    line_add(line, " %s", name_of(claim));
    if (row && row->uncrossed && uncrossed && (row->z2 || !complete))
        line_add(line, " (%s)", row->uncrossed);
}

line_t describe_verdict(const record_t *record, const verdict_t *verdict) {
    const graph_t *graph = &record->instance.graph;
    line_t line = {""};
    line_add(&line, "%s:", record->file);
    if (record->line > 0)
        line_add(&line, "%zu:", record->line);
    add_claim(&line, verdict->claim, verdict->crossings == 0, graph_is_complete(graph));
    add_size(&line, graph->vertices, "vertex", "vertices");
    if (!graph_is_complete(graph))
        add_size(&line, graph->edges, "edge", "edges");
    if (verdict->crossings != NOT_COUNTED)
        add_size(&line, verdict->crossings, "crossing", "crossings");
    if (!is_decided(verdict->claim))
        line_add(&line, "; the search was cut short, so it has no certificate");
    else
        claim_row(verdict->claim)->describe(&record->instance, &record->proof, &line);
    return line;
}

static void widen(range_t *range, uint64_t value, bool first) {
    if (first || value < range->least)
        range->least = value;
    if (value > range->most)
        range->most = value;
}

void summary_add(summary_t *summary, const record_t *record, const verdict_t *verdict,
                 const char *words) {
    widen(&summary->vertices, record->instance.graph.vertices, summary->instances++ == 0);
    if (verdict->crossings != NOT_COUNTED)
        widen(&summary->crossings, verdict->crossings, summary->counted++ == 0);
    summary->sparse = summary->sparse || !graph_is_complete(&record->instance.graph);
    summary->claims[verdict->claim]++;
    summary->open += verdict->open;
    if (!verdict->open && claim_row(verdict->claim)->number_name) {
        summary->number_name = claim_row(verdict->claim)->number_name;
        uint64_t number = verdict->crossing_number;
        summary->settled++;
        summary->by_crossing_number[number < TALLIED_NUMBERS ? number : TALLIED_NUMBERS]++;
    }
    if (summary->verbose || verdict->open) {
        summary->told++;
        note("%s", words);
    } else if (summary->claims[verdict->claim] <= TOLD_PER_CLAIM) {
        line_add(&summary->lines[summary->line_count++], "%s", words);
    }
}

/* Claims of one name that differ in their kind of proof are counted together, under the last. */
static void add_totals(line_t *line, const summary_t *summary) {
    uint64_t counts[CLAIM_UNDECIDED + 1];
    memcpy(counts, summary->claims, sizeof counts);
    const char *separator = ":";
    for (claim_t claim = 0; claim <= CLAIM_UNDECIDED; claim++) {
        for (claim_t later = claim + 1; counts[claim] > 0 && later < CLAIM_COUNT; later++)
            if (counts[later] > 0 && strcmp(name_of(later), name_of(claim)) == 0) {
                counts[later] += counts[claim];
                counts[claim] = 0;
            }
        if (counts[claim] == 0)
            continue;
        line_add(line, "%s %" PRIu64, separator, counts[claim]);
        add_claim(line, claim,
                  summary->counted == summary->instances && summary->crossings.most == 0,
                  !summary->sparse);
        separator = ",";
    }
}

static void tell_crossing_numbers(const summary_t *summary) {
    for (unsigned number = 0; number <= TALLIED_NUMBERS; number++) {
        uint64_t count = summary->by_crossing_number[number];
        if (count > 0)
            note("%s %u%s: %" PRIu64 " graph%s", summary->number_name, number,
                 number == TALLIED_NUMBERS ? " or more" : "", count, plural(count));
    }
    if (summary->open > 0)
        note("not settled: %" PRIu64 " graph%s", summary->open, plural(summary->open));
}

void summary_finish(const summary_t *summary) {
    for (size_t i = 0; i < summary->line_count; i++)
        note("%s", summary->lines[i].text);
    if (summary->instances == 1)
        return;
    uint64_t untold = summary->instances - summary->told - summary->line_count;
    if (untold > 0)
        note("and %" PRIu64 " more; --verbose lists them all", untold);
    line_t line = {""};
    line_add(&line, "%" PRIu64 " instances", summary->instances);
    if (summary->instances > 0) {
        line_add(&line, " with ");
        add_range(&line, summary->vertices, "vertex", "vertices");
    }
    if (summary->instances > 0 && summary->counted == summary->instances) {
        line_add(&line, " and ");
        add_range(&line, summary->crossings, "crossing", "crossings");
    }
    add_totals(&line, summary);
    note("%s", line.text);
    if (summary->settled > 0)
        tell_crossing_numbers(summary);
}
