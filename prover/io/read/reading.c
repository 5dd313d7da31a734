#include "io/read/reading.h"

#include <stdarg.h>
#include <stdio.h>

static const char *const remark_texts[SAW_COUNT] = {
    [SAW_CERTIFICATES] = "certificates",
    [SAW_FRAMES] = "data frames",
    [SAW_PAIRS] = "crossing pairs",
    [SAW_ROTATIONS] = "rotation systems",
    [SAW_FINGERPRINTS] = "digit fingerprints",
    [SAW_GRAZ] = "Graz form",
    [SAW_LIDICKY] = "Lidick\xc3\xbd's lines",
    [SAW_SIGNS] = "signs",
    [SAW_POINTS] = "point sets",
    [SAW_ORDER_TYPES_8] = "8-bit order type file",
    [SAW_ORDER_TYPES_16] = "16-bit order type file",
    [SAW_EDGES] = "edge lists",
    [SAW_COMPLETE] = "complete graphs (no `edges` are listed)",
    [SAW_ADJACENCY] = "adjacency lists",
    [SAW_MATRIX] = "adjacency matrices",
    [SAW_GRAPH6] = "graph6",
    [SAW_SPARSE6] = "sparse6",
    [SAW_ZERO_BASED] = "0-based",
    [SAW_ONE_BASED] = "1-based",
    [SAW_NAMES] = "named vertices",
    [SAW_CASE_TWINS] = "names that differ only in case kept apart",
    [SAW_SHORT_EDGES] = "edges written without a dash",
    [SAW_DECIMAL_COMMAS] = "decimal commas",
    [SAW_COUNT_COLUMN] = "counts of crossings not used",
    [SAW_LEADING_COUNT] = "first number taken for the number of vertices",
    [SAW_SIZE_ROW] = "first row taken for the numbers of vertices and edges",
    [SAW_UNKNOWN_KEYS] = "unknown keys skipped",
    [SAW_LOOPS] = "loops dropped",
};

void remark_inferred(reading_t *reading, uint32_t vertices) {
    if (reading->least_inferred == 0 || vertices < reading->least_inferred)
        reading->least_inferred = vertices;
    if (vertices > reading->most_inferred)
        reading->most_inferred = vertices;
}

static void append(char *text, size_t size, const char *separator, const char *part) {
    size_t used = strlen(text);
    snprintf(text + used, size - used, "%s%s", used > 0 ? separator : "", part);
}

void remark_unused(reading_t *reading, const char *what, word_t name) {
    char part[128];
    snprintf(part, sizeof part, name.length > 0 ? "%s '%s'" : "%s%s", what, shown(name).text);
    if (strstr(reading->unused, part) || strstr(reading->unused, "and more"))
        return;
    bool fits = strlen(reading->unused) + strlen(part) + 16 < sizeof reading->unused;
    append(reading->unused, sizeof reading->unused, ", ", fits ? part : "and more");
}

void warn(reading_t *reading, const char *format, ...) {
    if (reading->warning_count == MAX_WARNINGS)
        return;
    char *text = reading->warnings[reading->warning_count];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, WARNING_SIZE, format, arguments);
    va_end(arguments);
    for (size_t i = 0; i < reading->warning_count; i++)
        if (strcmp(reading->warnings[i], text) == 0)
            return;
    reading->warning_count++;
}

spelled_t spell_option(const reading_t *reading, const char *name, const char *value) {
    return (reading->options.spell ? reading->options.spell : spell_plainly)(name, value);
}

bool advise(reading_t *reading, doubt_t doubt) {
    static const struct {
        const char *text, *option, *value;
    } advice[] = {
        [MAYBE_POINTS] = {"; if these are points, pass", "format", "points"},
        [MAYBE_PAIRS] = {"; if these are crossing pairs, pass", "format", "pairs"},
        [MAYBE_ADJACENCY] = {"; if these are adjacency lists, pass", "graph", ""},
        [MAYBE_EDGES_NOT_POINTS] = {"; this was read as points; for an edge list, pass", "z2", ""},
        [MAYBE_POINTS_NOT_EDGES] = {"; this was read as edges; for points, pass", "format",
                                    "points"},
    };
    fault_t *fault = reading->fault;
    if (doubt == MAYBE_NOTHING || fault->kind != FAULT_INPUT)
        return false;
    append(fault->message, sizeof fault->message, "", advice[doubt].text);
    append(fault->message, sizeof fault->message, " ",
           SPELL(reading, advice[doubt].option, advice[doubt].value));
    if (doubt == MAYBE_EDGES_NOT_POINTS)
        append(fault->message, sizeof fault->message, " or ", SPELL(reading, "graph", ""));
    return false;
}

void describe(const reading_t *reading, char *description, size_t size) {
    char part[128];
    snprintf(description, size, "%s", reading->graph_description ? reading->graph_description : "");
    for (unsigned what = 0; what < SAW_COUNT; what++)
        if (reading->remarks >> what & 1)
            append(description, size, ", ", remark_texts[what]);
    if (description[0] == '\0')
        return;
    if (reading->least_inferred == reading->most_inferred)
        snprintf(part, sizeof part, "%u vertices inferred (%s sets the number)",
                 reading->most_inferred, SPELL(reading, "vertices", NULL));
    else
        snprintf(part, sizeof part, "%u to %u vertices inferred (%s sets the number)",
                 reading->least_inferred, reading->most_inferred, SPELL(reading, "vertices", NULL));
    if (reading->most_inferred > 0)
        append(description, size, ", ", part);
    snprintf(part, sizeof part, "%zu title or header line%s skipped", reading->title_lines,
             reading->title_lines == 1 ? "" : "s");
    if (reading->title_lines > 0)
        append(description, size, ", ", part);
    if (reading->text.encoding)
        append(description, size, ", ", reading->text.encoding);
    if (bytes_compressed(reading->text.bytes))
        append(description, size, ", ", "gzip");
    if (reading->unused[0])
        append(description, size, "; not used: ", reading->unused);
}
