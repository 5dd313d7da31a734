#include "io/read/assemble/kind.h"

#include "base/line.h"
#include "io/read/assemble/readings.h"
#include "io/read/assemble/rotation_table.h"
#include "io/read/assemble/shapes.h"
#include "io/read/assemble/table_instance.h"

typedef struct {
    const table_reading_t *reading;
    kind_t kind;
    fit_t fit;
} candidate_t;

static size_t width_of(const table_t *table, size_t row) {
    return table->rows[row].count - table->rows[row].headed;
}

size_t usual_width(const table_t *table) {
    return width_of(table, table->row_count > 2 && width_of(table, 1) == width_of(table, 2));
}

/* More rows than such numbers cannot be a row for each vertex. */
static bool is_small(word_t word) {
    uint32_t number = 0;
    return word_number(word, &number) && number <= MAX_COMPLETE_VERTICES;
}

bool sample_wants_more(const table_t *table) {
    if (table->row_count == MAX_COMPLETE_VERTICES + 2 &&
        (row_is_dashed(table, 0) || (usual_width(table) > 3 && every_word(table, is_small)) ||
         rows_like_rotations(table, 0, usual_width(table) + 1, false) > 2))
        return false;
    if (table->row_count == MAX_GRAPH_VERTICES + 2 && usual_width(table) > 3)
        return false;
    return table->row_count < SAMPLE_ROWS && table->cell_count < 3 * (size_t)SAMPLE_ROWS;
}

static bool is_allowed(format_t format, format_t wanted, bool graphs) {
    if (wanted == FORMAT_AUTO)
        return !graphs || format_is_for_graphs(format);
    return format == wanted ||
           (wanted == FORMAT_EDGES &&
            (format == FORMAT_EDGE_LIST || format == FORMAT_EDGE_LINES)) ||
           (wanted == FORMAT_EDGE_LIST && format == FORMAT_EDGES);
}

/* Makes the candidate's instance of the sample, and leaves no trace in the reading. */
static bool try_out(const reading_t *reading, const sample_t *sample, const candidate_t *candidate,
                    instance_t *instance) {
    fault_t ignored;
    reading_t trial = {.options = reading->options, .fault = &ignored};
    table_t table = {0};
    bool made = candidate->kind.format != FORMAT_PAIRS &&
                table_copy(&table, sample->table, &ignored) &&
                table_to_instance(&trial, &table, &candidate->kind,
                                  &(declared_t){.count = sample->vertices}, instance);
    table_free(&table);
    return made;
}

/* Whether it gives the same graph as the reading that is taken, or is points that are degenerate.
 */
static bool is_no_rival(const reading_t *reading, const sample_t *sample, const candidate_t *taken,
                        const candidate_t *other) {
    instance_t ours = {0};
    instance_t theirs = {0};
    bool harmless = false;
    format_t format = other->kind.format;
    if (format == FORMAT_POINTS)
        harmless = other->fit < taken->fit && sample->width == 3 &&
                   !try_out(reading, sample, other, &theirs);
    else if (format != FORMAT_ROTATIONS && format != FORMAT_EDGE_LINES &&
             taken->kind.format != FORMAT_EDGE_LINES && taken->kind.format != FORMAT_POINTS &&
             taken->kind.format != FORMAT_ROTATIONS && try_out(reading, sample, other, &theirs) &&
             try_out(reading, sample, taken, &ours))
        harmless =
            ours.graph.vertices == theirs.graph.vertices &&
            ours.graph.edges == theirs.graph.edges &&
            memcmp(ours.graph.ends, theirs.graph.ends, ours.graph.edges * sizeof(ends_t)) == 0;
    instance_free(&ours);
    instance_free(&theirs);
    return harmless;
}

/* The options that choose the candidate. */
static line_t choice_of(const reading_t *reading, const candidate_t *candidate) {
    format_t format = candidate->reading->format;
    line_t choice = {""};
    if (format == FORMAT_EDGES && candidate->kind.short_form)
        line_add(&choice, "%s", SPELL(reading, "graph", ""));
    else
        line_add(&choice, "%s", SPELL(reading, "format", format_names[format]));
    if (format == FORMAT_NEIGHBOURS)
        line_add(&choice, " (or %s)", SPELL(reading, "graph", ""));
    return choice;
}

static bool weigh(reading_t *reading, const sample_t *sample, const candidate_t *taken,
                  const candidate_t *other) {
    bool tie = other->fit == taken->fit;
    bool marked = taken->fit == FIT_CHECKED && taken->kind.format == FORMAT_PAIRS;
    bool named =
        taken->fit < FIT_CHECKED ||
        (other->reading->documented && other->fit >= FIT_PLAIN && !marked && !taken->kind.sizes);
    if (other == taken || other->fit == FIT_NONE || !(tie || named) ||
        is_no_rival(reading, sample, taken, other))
        return true;
    if (!tie) {
        warn(reading, "read as %s, not %s (for those, pass %s)", taken->reading->name,
             other->reading->name, choice_of(reading, other).text);
        return true;
    }
    return REFUSE(reading, sample->table->rows[0].line, "these rows may be %s or %s; pass %s or %s",
                  taken->reading->name, other->reading->name, choice_of(reading, taken).text,
                  choice_of(reading, other).text);
}

static bool refuse_rows(reading_t *reading, const sample_t *sample) {
    line_t hint = {""};
    if (sample->width < 2)
        line_add(&hint, "is a column missing?");
    else if (sample->width == 3 && !sample->graphs && !sample->z2)
        line_add(&hint, "for edges with weights, pass %s", SPELL(reading, "graph", ""));
    else
        line_add(&hint, "to learn what is wrong with them, name theirs with %s",
                 SPELL(reading, "format", NULL));
    return REFUSE(reading, sample->table->rows[0].line,
                  "the rows from '%s' on are in no known format; %s",
                  row_shown(sample->table, 0).text, hint.text);
}

/* Where no reading fits, the first row's shape tells which one should name the faulty row. */
static bool find_nearest(reading_t *reading, const sample_t *sample, format_t wanted,
                         kind_t *kind) {
    const table_t *table = sample->table;
    size_t width = sample->width;
    bool headed = table->rows[0].headed;
    bool numbers =
        table->rows[0].count > 0 && word_is_numeric(table_cell(table, table->rows[0].count - 1));
    bool dashed = table->rows[0].count > 0 && word_is_dashed(table_cell(table, 0));
    *kind = (kind_t){.format = wanted};
    if (wanted != FORMAT_AUTO) {
        kind->flat =
            !headed && (wanted == FORMAT_EDGE_LINES || (wanted == FORMAT_POINTS && width > 3) ||
                        (wanted == FORMAT_EDGES && width > 3));
        kind->wide = wanted == FORMAT_EDGE_LIST;
        kind->headed =
            !headed && wanted == FORMAT_POINTS && width == 3 && word_is_name(table_cell(table, 0));
        kind->short_form = wanted == FORMAT_PAIRS && width == 2 && !dashed;
    } else if (headed && !dashed) {
        kind->format = sample->graphs ? FORMAT_ADJACENCY : FORMAT_ROTATIONS;
        kind->doubt = sample->graphs ? MAYBE_NOTHING : MAYBE_ADJACENCY;
    } else if (dashed) {
        kind->format = width > 1 && !sample->graphs ? FORMAT_PAIRS : FORMAT_EDGES;
    } else if (width == 2) {
        kind->format = sample->graphs || sample->z2 || !numbers ? FORMAT_EDGES : FORMAT_POINTS;
    } else if (width == 3 && numbers && !sample->graphs && word_is_name(table_cell(table, 0))) {
        *kind = (kind_t){.format = FORMAT_POINTS, .headed = true};
    } else if (width == 4 && sample->marks->group_words == 4 &&
               !rows_have_width(table, table->row_count, 4)) {
        return REFUSE(reading, table->rows[0].line,
                      "these rows look like segments (x y x y), which are not read; give such a "
                      "drawing as GraphML, GML or node-link JSON, or crossing pairs with %s",
                      SPELL(reading, "format", "pairs"));
    } else if (width == 4 && !sample->graphs) {
        kind->format = FORMAT_PAIRS;
    } else {
        return refuse_rows(reading, sample);
    }
    return true;
}

static const candidate_t *find_best(const sample_t *sample, format_t wanted,
                                    candidate_t candidates[READING_COUNT]) {
    const candidate_t *best = candidates;
    for (size_t i = 0; i < READING_COUNT; i++) {
        const table_reading_t *reading = &table_readings[i];
        candidate_t *candidate = &candidates[i];
        *candidate = (candidate_t){reading, {.format = reading->format}, FIT_NONE};
        if (is_allowed(reading->format, wanted, sample->graphs) &&
            (!sample->marks->lone_numbers || reading->format == FORMAT_ADJACENCY ||
             reading->format == FORMAT_NEIGHBOURS || reading->format == FORMAT_MATRIX))
            candidate->fit = reading->fits(sample, &candidate->kind);
        if (wanted == reading->format && wanted != FORMAT_EDGES && candidate->fit != FIT_NONE &&
            candidate->fit < FIT_CHECKED)
            candidate->fit = FIT_DEFAULT;
        if (candidate->fit > best->fit)
            best = candidate;
    }
    return best;
}

static sample_t sample_of(const reading_t *reading, const table_t *table, const marks_t *marks,
                          format_t wanted, uint32_t vertices) {
    return (sample_t){.table = table,
                      .marks = marks,
                      .vertices = vertices,
                      .width = usual_width(table),
                      .graphs = wants_graphs(reading) || wanted == FORMAT_EDGES,
                      .z2 = reading->options.z2,
                      .no_header = reading->options.header == HEADER_ABSENT};
}

format_t fitting_format(const reading_t *reading, const table_t *table, const marks_t *marks,
                        format_t wanted, uint32_t vertices) {
    candidate_t candidates[READING_COUNT];
    if (table->row_count == 0)
        return FORMAT_AUTO;
    sample_t sample = sample_of(reading, table, marks, wanted, vertices);
    const candidate_t *best = find_best(&sample, wanted, candidates);
    return best->fit > FIT_OTHER ? best->kind.format : FORMAT_AUTO;
}

bool tell_kind(reading_t *reading, const table_t *table, const marks_t *marks, format_t wanted,
               uint32_t vertices, kind_t *kind) {
    candidate_t candidates[READING_COUNT];
    *kind = (kind_t){.format = wanted != FORMAT_AUTO   ? wanted
                               : wants_graphs(reading) ? FORMAT_EDGES
                                                       : FORMAT_PAIRS};
    if (table->row_count == 0)
        return true;
    sample_t sample = sample_of(reading, table, marks, wanted, vertices);
    const candidate_t *best = find_best(&sample, wanted, candidates);
    if (wanted == FORMAT_AUTO && !sample.graphs && best->fit < FIT_CHECKED &&
        best->kind.format != FORMAT_NEIGHBOURS && sample_is_damaged_rotations(&sample, kind))
        return true;
    if (best->fit == FIT_NONE ||
        (best->fit == FIT_OTHER && wanted == FORMAT_AUTO && !sample.graphs))
        return find_nearest(reading, &sample, wanted, kind);
    *kind = best->kind;
    if (wanted != FORMAT_AUTO)
        kind->doubt = MAYBE_NOTHING;
    for (size_t i = 0; i < READING_COUNT; i++)
        if ((wanted == FORMAT_AUTO || (wanted == FORMAT_EDGES && candidates[i].fit < best->fit)) &&
            !weigh(reading, &sample, best, &candidates[i]))
            return false;
    return true;
}
