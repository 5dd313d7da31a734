#include "io/read/formats/meta.h"

#include "base/memory.h"
#include "io/read/assemble/coordinate.h"
#include "io/read/assemble/pairs.h"

/* A bend is its edge, x and y. Longer lists than this are passed over, like any comment. */
enum { BEND_CELLS = 3, MAX_CELLS = 1 << 22 };

bool meta_read_name(events_t *events, meta_text_t *meta) {
    if (events->word.length == 0 || !word_is_utf8(events->word) || meta->name)
        return events_skip(events);
    meta->name = copy_text(events->word.text, events->word.length, events->reading->fault);
    return meta->name != NULL;
}

/* Keeps the words of a list whose items are words (`nesting` 0) or lists of words (1). */
static bool read_words(events_t *events, table_t *table, unsigned nesting) {
    fault_t *fault = events->reading->fault;
    unsigned depth = events->depth;
    table_clear(table);
    if (events->kind != EVENT_LIST)
        return events_skip(events);
    if (!table_add_row(table, events->line, fault))
        return false;
    while (events->depth >= depth && events_next(events)) {
        bool word = events->kind == EVENT_WORD;
        if (events->kind == EVENT_MAP || table->cell_count > MAX_CELLS ||
            (word && (events->depth != depth + nesting || !word_is_utf8(events->word)))) {
            table_clear(table);
            return events_leave(events, depth - 1);
        }
        if (word && !table_add_word(table, events->word, fault))
            return false;
    }
    return !events->broken;
}

bool meta_read(events_t *events, meta_text_t *meta) {
    if (events->kind != EVENT_MAP)
        return events_skip(events);
    while (events_item(events)) {
        bool name = word_is(events->word, "name");
        table_t *list = word_is(events->word, "labels")   ? &meta->labels
                        : word_is(events->word, "points") ? &meta->points
                        : word_is(events->word, "bends")  ? &meta->bends
                                                          : NULL;
        meta->has_bends = meta->has_bends || list == &meta->bends;
        if (!events_skip(events) || !events_next(events))
            return false;
        if (!(name   ? meta_read_name(events, meta)
              : list ? read_words(events, list, list != &meta->labels)
                     : events_skip(events)))
            return false;
    }
    return !events->broken;
}

static bool give_labels(const table_t *table, meta_t *meta, fault_t *fault) {
    meta->labels = allocate(table->cell_count, sizeof(char *), fault);
    for (size_t v = 0; meta->labels && v < table->cell_count; v++) {
        meta->labels[v] = copy_text(table_cell(table, v).text, table_cell(table, v).length, fault);
        if (!meta->labels[v])
            return false;
    }
    return meta->labels != NULL;
}

/* Copies the last two of every `width` cells. The model promises exact coordinates in one spelling,
 * so if a cell is no coordinate, *texts stays NULL. */
static bool copy_coordinates(const table_t *table, size_t width, char ***texts, fault_t *fault) {
    size_t wanted = table->cell_count / width * 2;
    char **copies = allocate(wanted, sizeof *copies, fault);
    bool fine = copies != NULL;
    size_t count = 0;
    mpq_t value;
    mpq_init(value);
    for (; fine && count < wanted; count++) {
        if (!coordinate_parse(value, table_cell(table, (count / 2 + 1) * width - 2 + count % 2),
                              fault))
            break;
        copies[count] = coordinate_text(value, fault);
        fine = copies[count] != NULL;
    }
    mpq_clear(value);
    if (fine && count == wanted)
        *texts = copies;
    else
        free_texts(copies, wanted);
    return fine;
}

/* Whether each bend names an edge, from its smaller end, and these edges come in order. */
static bool index_bends(const table_t *bends, const graph_t *graph, size_t *first_bend) {
    edge_t last = 0;
    for (size_t cell = 0; cell < bends->cell_count; cell += BEND_CELLS) {
        ends_t ends;
        if (!plain_edge(table_cell(bends, cell), &ends) || ends.a >= ends.b ||
            ends.b >= graph->vertices)
            return false;
        edge_t e = graph_find_edge(graph, ends.a, ends.b);
        if (e == NO_EDGE || e < last)
            return false;
        first_bend[e + 1]++;
        last = e;
    }
    for (edge_t e = 0; e < graph->edges; e++)
        first_bend[e + 1] += first_bend[e];
    return true;
}

/* Leaves the geometry without bends if they do not fit the graph. */
static bool give_bends(const table_t *bends, instance_t *instance, fault_t *fault) {
    geometry_t *geometry = &instance->geometry;
    size_t *first_bend = allocate((size_t)instance->graph.edges + 1, sizeof *first_bend, fault);
    if (!first_bend)
        return false;
    bool fit = bends->cell_count > 0 && bends->cell_count % BEND_CELLS == 0 &&
               index_bends(bends, &instance->graph, first_bend);
    bool fine = !fit || copy_coordinates(bends, BEND_CELLS, &geometry->bends, fault);
    if (geometry->bends) {
        geometry->bend_count = bends->cell_count / BEND_CELLS;
        geometry->first_bend = first_bend;
    } else {
        free(first_bend);
    }
    return fine;
}

/* The points without their bends would be another drawing, so it is both or neither. */
static bool give_drawing(const meta_text_t *meta, instance_t *instance, fault_t *fault) {
    if (instance->meta.points || instance->geometry.points || instance->geometry.bends ||
        meta->points.cell_count != 2 * (size_t)instance->graph.vertices)
        return true;
    if (!copy_coordinates(&meta->points, 2, &instance->meta.points, fault))
        return false;
    if (!meta->has_bends || !instance->meta.points)
        return true;
    bool fine = give_bends(&meta->bends, instance, fault);
    if (!instance->geometry.bends) {
        free_texts(instance->meta.points, meta->points.cell_count);
        instance->meta.points = NULL;
    }
    return fine;
}

bool meta_give(const meta_text_t *meta, instance_t *instance, fault_t *fault) {
    meta_t *into = &instance->meta;
    size_t n = instance->graph.vertices;
    if (meta->name && !into->name) {
        into->name = copy_text(meta->name, strlen(meta->name), fault);
        if (!into->name)
            return false;
    }
    return (into->labels || meta->labels.cell_count != n ||
            give_labels(&meta->labels, into, fault)) &&
           give_drawing(meta, instance, fault);
}

void meta_text_free(meta_text_t *meta) {
    free(meta->name);
    table_free(&meta->labels);
    table_free(&meta->points);
    table_free(&meta->bends);
    *meta = (meta_text_t){0};
}
