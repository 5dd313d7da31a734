/* Lay the boundary out as a line, and draw each chord as a tent over it, with slopes 1 and -1. Walk
 * the line with a stack of the open chords. The one that closes crosses, on its way down, just
 * those above it on the stack, in that order. One walk in each direction thus gives each half of
 * each tent as a block. A half goes by the end that it leads to. */
#include "questions/decide/chords.h"

#include "base/invariant.h"
#include "base/memory.h"

#include <string.h>

/* A little over one for each K4, so that a slightly damaged instance shows where it is hurt. */
#define MOST_CROSSINGS(n) ((uint64_t)(n) * (n) * (n) * (n) / 22)

/* There are fewer than n^3 crossings on the spokes. */
_Static_assert(2 * (MOST_CROSSINGS(MAX_COMPLETE_VERTICES) +
                    MAX_COMPLETE_VERTICES * MAX_COMPLETE_VERTICES * MAX_COMPLETE_VERTICES) <
                   UINT32_MAX,
               "a place in `met` has 32 bits");

typedef struct {
    const disk_t *disk;
    uint32_t *size;  /* of each half: how many chords it crosses */
    uint32_t *start; /* of each half, in `met` */
    uint32_t *stack;
    bool *open; /* of each chord */
} walk_t;

static end_t end_at(const disk_t *disk, uint32_t step, bool forward) {
    return disk->boundary[forward ? step : 2 * disk->chords - 1 - step];
}

/* Says whether the chord was open, and changes that. */
static bool toggle(const walk_t *walk, end_t end) {
    walk->open[end / 2] ^= true;
    return !walk->open[end / 2];
}

/* Gives up, and returns false, past `cap` crossings. */
static bool count_halves(const walk_t *walk, bool forward, uint64_t cap) {
    uint32_t *top = walk->stack;
    uint64_t total = 0;
    for (uint32_t step = 0; step < 2 * walk->disk->chords && total <= cap; step++) {
        end_t end = end_at(walk->disk, step, forward);
        if (!toggle(walk, end)) {
            *top++ = end ^ 1;
            continue;
        }
        uint32_t *at = --top;
        for (end_t lifted = *at; lifted != end;) {
            end_t below = *--at;
            *at = lifted;
            lifted = below;
        }
        walk->size[end] = (uint32_t)(top - at);
        total += walk->size[end];
    }
    INVARIANT(total > cap || top == walk->stack);
    return total <= cap;
}

/* On the way down a forward tent, the chords met close to its left. A backward walk mirrors that,
 * and so does an edge that runs up its tent. */
static void fill_halves(const walk_t *walk, bool forward, arc_t *met) {
    arc_t *top = walk->stack;
    for (uint32_t step = 0; step < 2 * walk->disk->chords; step++) {
        end_t end = end_at(walk->disk, step, forward);
        if (!toggle(walk, end)) {
            *top++ = arc_to(walk->disk, end ^ 1) ^ forward;
            continue;
        }
        size_t size = walk->size[end];
        arc_t *half = met + walk->start[end];
        arc_t *above = top-- - size;
        if (is_head(end))
            for (size_t i = 0; i < size; i++)
                half[i] = above[i];
        else
            for (size_t i = 0; i < size; i++)
                half[size - 1 - i] = above[i] ^ 1;
        memmove(above - 1, above, size * sizeof *above);
    }
}

static uint32_t spoke_size(const disk_t *disk, uint32_t spoke) {
    const uint32_t *start = disk->slot_start + near_side(disk, spoke);
    return start[1] - start[0];
}

/* The spokes are the first edges. Each other edge lists its halves, with a spoke between chords. */
static void fill_orders(const walk_t *walk, drawing_t *drawing) {
    const disk_t *disk = walk->disk;
    uint32_t n = disk->vertices;
    uint32_t used = 0;
    for (vertex_t tip = 1; tip < n; tip++) {
        used += spoke_size(disk, rotation_place(&drawing->rotations, 0, tip));
        drawing->first[complete_edge(n, 0, tip) + 1] = used;
    }
    for (uint32_t chord = 0; chord < disk->chords; chord++) {
        used += chord > 0 && disk->edge[chord] == disk->edge[chord - 1];
        for (end_t end = 2 * chord; end < 2 * chord + 2; end++) {
            walk->start[end] = used;
            used += walk->size[end];
        }
        drawing->first[disk->edge[chord] + 1] = used;
    }
}

/* Seen from vertex 0, the near side of a spoke is its left. */
static void fill_spokes(const walk_t *walk, drawing_t *drawing) {
    const disk_t *disk = walk->disk;
    for (uint32_t spoke = 0; spoke + 1 < disk->vertices; spoke++) {
        edge_t edge = complete_edge(disk->vertices, 0, rotation_of(&drawing->rotations, 0)[spoke]);
        const end_t *near = disk->boundary + disk->slot_start[near_side(disk, spoke)];
        for (uint32_t i = 0; i < spoke_size(disk, spoke); i++) {
            end_t leaving = is_head(near[i]) ? across(near[i]) : near[i];
            drawing->met[drawing->first[edge] + i] = arc_to(disk, near[i]);
            drawing->met[walk->start[leaving] - 1] = 2 * edge + is_head(near[i]);
        }
    }
}

static bool list_crossings(const walk_t *walk, drawing_t *drawing, fault_t *fault) {
    uint64_t n = walk->disk->vertices;
    uint64_t edges = n * (n - 1) / 2;
    uint64_t cap = MOST_CROSSINGS(n);
    if (!count_halves(walk, true, cap) || !count_halves(walk, false, cap))
        return true;
    drawing->first = allocate(edges + 1, sizeof *drawing->first, fault);
    if (!drawing->first)
        return false;
    fill_orders(walk, drawing);
    INVARIANT(drawing->first[edges] % 2 == 0);
    drawing->met = allocate(drawing->first[edges], sizeof *drawing->met, fault);
    if (!drawing->met)
        return false;
    fill_spokes(walk, drawing);
    fill_halves(walk, true, drawing->met);
    fill_halves(walk, false, drawing->met);
    return true;
}

bool cross_chords(drawing_t *drawing, const disk_t *disk, fault_t *fault) {
    size_t chords = disk->chords;
    uint32_t *block = allocate(5 * chords, sizeof *block, fault);
    bool *open = allocate(chords, sizeof *open, fault);
    bool done = block && open &&
                list_crossings(&(walk_t){disk, block, block + 2 * chords, block + 4 * chords, open},
                               drawing, fault);
    free(block);
    free(open);
    return done;
}
