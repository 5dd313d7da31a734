#include "questions/crossing/upper/sheet.h"

#include "base/invariant.h"
#include "base/memory.h"

#include <string.h>

static void clear(sheet_t *sheet) {
    sheet->dart_count = sheet->crossings = 0;
    sheet->unused = NO_DART;
    for (vertex_t v = 0; v < sheet->graph->vertices; v++)
        sheet->at_vertex[v] = NO_DART;
}

bool sheet_make(sheet_t *sheet, const graph_t *graph, fault_t *fault) {
    *sheet = (sheet_t){.graph = graph};
    if (!(sheet->at_vertex = allocate(graph->vertices, sizeof *sheet->at_vertex, fault)))
        return false;
    clear(sheet);
    return true;
}

void sheet_free(sheet_t *sheet) {
    free(sheet->darts);
    free(sheet->at_vertex);
    *sheet = (sheet_t){0};
}

bool sheet_reserve(sheet_t *sheet, size_t segments, fault_t *fault) {
    dart_entry_t *darts = reserve(sheet->darts, &sheet->capacity, sheet->dart_count + 2 * segments,
                                  sizeof *darts, fault);
    if (darts)
        sheet->darts = darts;
    return darts != NULL;
}

bool sheet_copy(sheet_t *copy, const sheet_t *sheet, fault_t *fault) {
    INVARIANT(copy->graph == sheet->graph);
    copy->dart_count = 0;
    if (!sheet_reserve(copy, sheet->dart_count / 2, fault))
        return false;
    memcpy(copy->darts, sheet->darts, sheet->dart_count * sizeof *sheet->darts);
    memcpy(copy->at_vertex, sheet->at_vertex, sheet->graph->vertices * sizeof *sheet->at_vertex);
    copy->dart_count = sheet->dart_count;
    copy->unused = sheet->unused;
    copy->crossings = sheet->crossings;
    return true;
}

static dart_t new_segment(sheet_t *sheet, arc_t arc) {
    dart_t dart = sheet->unused;
    if (dart == NO_DART) {
        INVARIANT(sheet->dart_count + 2 <= sheet->capacity);
        dart = sheet->dart_count;
        sheet->dart_count += 2;
    } else {
        sheet->unused = sheet->darts[dart].next;
    }
    sheet->darts[dart].arc = arc;
    sheet->darts[dart ^ 1].arc = arc ^ 1;
    return dart;
}

static void drop_segment(sheet_t *sheet, dart_t dart) {
    INVARIANT(sheet->darts[dart].arc != NO_ARC);
    sheet->darts[dart].arc = sheet->darts[dart ^ 1].arc = NO_ARC;
    sheet->darts[dart].next = sheet->unused;
    sheet->unused = dart;
}

static void attach_alone(sheet_t *sheet, dart_t dart, vertex_t tail) {
    sheet->darts[dart].next = sheet->darts[dart].previous = dart;
    sheet->darts[dart].tail = tail;
    if (tail != AT_CROSSING)
        sheet->at_vertex[tail] = dart;
}

static void attach(sheet_t *sheet, dart_t dart, dart_t corner) {
    dart_entry_t *darts = sheet->darts;
    darts[dart].tail = darts[corner].tail;
    darts[dart].next = corner;
    darts[dart].previous = darts[corner].previous;
    darts[darts[corner].previous].next = dart;
    darts[corner].previous = dart;
}

static void detach(sheet_t *sheet, dart_t dart) {
    dart_entry_t entry = sheet->darts[dart];
    sheet->darts[entry.previous].next = entry.next;
    sheet->darts[entry.next].previous = entry.previous;
    if (entry.tail != AT_CROSSING)
        sheet->at_vertex[entry.tail] = entry.next == dart ? NO_DART : entry.next;
}

static void load_vertex(sheet_t *sheet, const planarity_t *embedding, vertex_t v) {
    for (uint32_t i = embedding->first[v]; i < embedding->first[v + 1]; i++)
        if (i == embedding->first[v])
            attach_alone(sheet, embedding->darts[i], v);
        else
            attach(sheet, embedding->darts[i], sheet->at_vertex[v]);
}

/* A wheel has one embedding and its mirror image, so the spokes alternate between the edges. */
static void load_crossing(sheet_t *sheet, const planarization_t *map, const planarity_t *embedding,
                          uint32_t c) {
    named_crossing_t crossing = map->crossings[c];
    dart_t on_e = 2 * (map->first_piece[crossing.e] + crossing.rank_on_e);
    dart_t on_f = 2 * (map->first_piece[crossing.f] + crossing.rank_on_f);
    const dart_t leaving[NODES_PER_CROSSING] = {NO_DART, on_e + 1, on_e + 2, on_f + 1, on_f + 2};
    uint32_t centre = crossing_node(map, c, NODE_CROSSING);
    INVARIANT(embedding->first[centre + 1] - embedding->first[centre] == SPOKES);
    const dart_t *spokes = embedding->darts + embedding->first[centre];
    dart_t first = leaving[dart_head(map->links, spokes[0]) - centre];
    attach_alone(sheet, first, AT_CROSSING);
    for (uint32_t i = 1; i < SPOKES; i++)
        attach(sheet, leaving[dart_head(map->links, spokes[i]) - centre], first);
    sheet->crossings++;
}

bool sheet_load_subgraph(sheet_t *sheet, const edge_t *edges, uint32_t count,
                         const planarity_t *embedding, fault_t *fault) {
    clear(sheet);
    if (!sheet_reserve(sheet, count, fault))
        return false;
    for (uint32_t i = 0; i < count; i++)
        new_segment(sheet, 2 * edges[i]);
    for (vertex_t v = 0; v < sheet->graph->vertices; v++)
        load_vertex(sheet, embedding, v);
    return true;
}

bool sheet_load(sheet_t *sheet, const planarization_t *map, const planarity_t *embedding,
                fault_t *fault) {
    if (!sheet_load_subgraph(sheet, map->edge_of, map->piece_count, embedding, fault))
        return false;
    for (uint32_t c = 0; c < map->crossing_count; c++)
        load_crossing(sheet, map, embedding, c);
    return true;
}

void sheet_connect(sheet_t *sheet, arc_t arc, dart_t from, dart_t to) {
    dart_t dart = new_segment(sheet, arc);
    if (from == NO_DART)
        attach_alone(sheet, dart, arc_ends(sheet->graph, arc).a);
    else
        attach(sheet, dart, from);
    attach(sheet, dart ^ 1, to);
}

dart_t sheet_split(sheet_t *sheet, dart_t dart) {
    dart_t rest = new_segment(sheet, sheet->darts[dart].arc);
    attach(sheet, rest ^ 1, dart ^ 1);
    detach(sheet, dart ^ 1);
    attach_alone(sheet, rest, AT_CROSSING);
    attach(sheet, dart ^ 1, rest);
    sheet->crossings++;
    return rest;
}

/* Joins the two segments that are left at a former crossing. */
static void heal(sheet_t *sheet, dart_t kept) {
    dart_t other = sheet->darts[kept].next;
    INVARIANT(sheet->darts[other].next == kept &&
              sheet->darts[other].arc == (sheet->darts[kept].arc ^ 1));
    attach(sheet, kept, other ^ 1);
    detach(sheet, other ^ 1);
    drop_segment(sheet, other);
    sheet->crossings--;
}

void sheet_remove(sheet_t *sheet, dart_t first) {
    dart_t dart = first;
    detach(sheet, dart);
    while (ends_at_crossing(sheet, dart)) {
        dart_t side = face_successor(sheet, dart);
        dart_t onward = straight_on(sheet, dart);
        detach(sheet, dart ^ 1);
        detach(sheet, onward);
        heal(sheet, side);
        drop_segment(sheet, dart);
        dart = onward;
    }
    detach(sheet, dart ^ 1);
    drop_segment(sheet, dart);
}

dart_t sheet_first_dart(const sheet_t *sheet, edge_t e) {
    dart_t dart = sheet->at_vertex[sheet->graph->ends[e].a];
    INVARIANT(dart != NO_DART);
    while (sheet->darts[dart].arc != 2 * e)
        dart = sheet->darts[dart].next;
    return dart;
}
