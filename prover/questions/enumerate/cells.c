/* Walks from cell to cell across edges. Crossing a-b changes the side of every triangle on a-b, and
 * is possible if a-b borders the present face in every K4. An edge from a new vertex to vertex 0
 * is such a walk, so a search from there misses no cell that a drawing uses. */
#include "questions/enumerate/cells.h"

#include "base/bits.h"
#include "base/hash_table.h"
#include "base/invariant.h"
#include "base/memory.h"

#include <string.h>

enum { MAX_K4S = 330 };

typedef struct {
    uint64_t closed; /* edges of the K4 that do not border this face */
    gap_set_t barred;
} face_t;

/* The sides of three triangles tell the faces of a K4 apart; the fourth follows by parity. */
typedef struct {
    uint8_t triangles[3];
    face_t faces[8];
} k4_t;

struct cells {
    const parent_t *parent;
    cell_visitor_t *visit;
    void *context;
    cell_t cell;
    k4_t k4s[MAX_K4S];
    unsigned k4_count, edge_count;
    uint8_t ends[64][2];
    uint64_t edge[MAX_PARENT][MAX_PARENT]; /* as a set */
    hash_table_t seen;                     /* the keys of the cells so far */
};

cells_t *cells_make(fault_t *fault) {
    return allocate(1, sizeof(cells_t), fault);
}

void cells_free(cells_t *cells) {
    if (cells)
        hash_table_free(&cells->seen);
    free(cells);
}

static unsigned face_index(const k4_t *k4, const triangles_t *inner) {
    return (unsigned)bits_get(inner->words, k4->triangles[0]) |
           (unsigned)bits_get(inner->words, k4->triangles[1]) << 1 |
           (unsigned)bits_get(inner->words, k4->triangles[2]) << 2;
}

/* Bars the gaps of v that lie clockwise from a to b. */
static void bar_wedge(face_t *face, const system_t *system, unsigned v, unsigned a, unsigned b) {
    unsigned from = system->place[v][a], to = system->place[v][b];
    uint64_t gaps = (1U << to) - (1U << from) + (to < from ? 0xffffU : 0);
    face->barred.words[v / 4] |= gaps << v % 4 * 16;
}

/* Each face of a K4 has a corner at a vertex, and each of its edges ends at such a corner. If v-b
 * is crossed, an edge from the face on one side of it cannot get round to the other side at v. */
static void study_corners(const cells_t *cells, k4_t *k4, unsigned v, unsigned x, unsigned y,
                          unsigned z) {
    const system_t *system = &cells->parent->system;
    bool clockwise = system_clockwise(system, v, x, y, z);
    const unsigned ring[] = {x, clockwise ? y : z, clockwise ? z : y, x, clockwise ? y : z};
    for (unsigned i = 0; i < 3; i++) {
        unsigned a = ring[i], b = ring[i + 1], c = ring[i + 2];
        const triangles_t *corners = cells->parent->corner[v];
        face_t *face = &k4->faces[face_index(k4, &corners[system->place[v][a]])];
        face->closed &= ~(cells->edge[v][a] | cells->edge[v][b]);
        if (system_cross(system, v, b, a, c)) {
            bar_wedge(face, system, v, b, c);
            bar_wedge(&k4->faces[face_index(k4, &corners[system->place[v][b]])], system, v, a, b);
        }
    }
}

static void study_k4(cells_t *cells, unsigned a, unsigned b, unsigned c, unsigned d) {
    const parent_t *parent = cells->parent;
    INVARIANT(cells->k4_count < MAX_K4S);
    k4_t *k4 = &cells->k4s[cells->k4_count++];
    k4->triangles[0] = parent->triangle[a][b][c];
    k4->triangles[1] = parent->triangle[a][b][d];
    k4->triangles[2] = parent->triangle[a][c][d];
    uint64_t edges = cells->edge[a][b] | cells->edge[a][c] | cells->edge[a][d] | cells->edge[b][c] |
                     cells->edge[b][d] | cells->edge[c][d];
    for (size_t i = 0; i < COUNT_OF(k4->faces); i++)
        k4->faces[i] = (face_t){.closed = edges};
    study_corners(cells, k4, a, b, c, d);
    study_corners(cells, k4, b, a, c, d);
    study_corners(cells, k4, c, a, b, d);
    study_corners(cells, k4, d, a, b, c);
}

static void study(cells_t *cells) {
    unsigned n = cells->parent->system.vertices;
    cells->edge_count = cells->k4_count = 0;
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = a + 1; b < n; b++, cells->edge_count++) {
            cells->edge[a][b] = cells->edge[b][a] = UINT64_C(1) << cells->edge_count;
            cells->ends[cells->edge_count][0] = (uint8_t)a;
            cells->ends[cells->edge_count][1] = (uint8_t)b;
        }
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = a + 1; b < n; b++)
            for (unsigned c = b + 1; c < n; c++)
                for (unsigned d = c + 1; d < n; d++)
                    study_k4(cells, a, b, c, d);
}

static void flip_triangle(cells_t *cells, unsigned a, unsigned b, unsigned c) {
    cell_t *cell = &cells->cell;
    bits_flip(cell->inner.words, cells->parent->triangle[a][b][c]);
    cell->sides[a][b][c] ^= 1;
    cell->sides[a][c][b] ^= 1;
    cell->sides[b][a][c] ^= 1;
    cell->sides[b][c][a] ^= 1;
    cell->sides[c][a][b] ^= 1;
    cell->sides[c][b][a] ^= 1;
}

static void cross_edge(cells_t *cells, unsigned a, unsigned b) {
    for (unsigned c = 0; c < cells->parent->system.vertices; c++)
        if (c != a && c != b)
            flip_triangle(cells, a, b, c);
}

static void enter_first_cell(cells_t *cells) {
    const parent_t *parent = cells->parent;
    cell_t *cell = &cells->cell;
    memset(cell, 0, sizeof *cell);
    unsigned n = parent->system.vertices;
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = a + 1; b < n; b++)
            for (unsigned c = b + 1; c < n; c++) {
                cell->sides[a][c][b] = cell->sides[b][a][c] = cell->sides[c][b][a] = 1;
                if (bits_get(parent->corner[0][0].words, parent->triangle[a][b][c]))
                    flip_triangle(cells, a, b, c);
            }
}

/* By parity the triangles at vertex 0 fix all the others. */
static uint64_t key_of(const cells_t *cells, uint64_t first_word) {
    return first_word & cells->parent->at_vertex[0].words[0];
}

static bool remember(cells_t *cells, fault_t *fault) {
    uint64_t key = key_of(cells, cells->cell.inner.words[0]);
    uint32_t number = 0;
    if (!hash_table_enter(&cells->seen, &key, sizeof key, &number, fault))
        return false;
    INVARIANT(number + 1 == cells->seen.count);
    return true;
}

static bool seen_across(const cells_t *cells, unsigned a, unsigned b) {
    const triangles_t *at = cells->parent->at_vertex;
    uint64_t across = cells->cell.inner.words[0] ^ (at[a].words[0] & at[b].words[0]);
    uint64_t key = key_of(cells, across);
    return hash_table_find(&cells->seen, &key, sizeof key) != NO_KEY;
}

static face_t meet_faces(const cells_t *cells) {
    face_t all = {0};
    for (const k4_t *k4 = cells->k4s; k4 < cells->k4s + cells->k4_count; k4++) {
        const face_t *face = &k4->faces[face_index(k4, &cells->cell.inner)];
        all.closed |= face->closed;
        for (size_t i = 0; i < COUNT_OF(all.barred.words); i++)
            all.barred.words[i] |= face->barred.words[i];
    }
    return all;
}

static bool explore(cells_t *cells, fault_t *fault) {
    face_t face = meet_faces(cells);
    cells->cell.barred = face.barred;
    if (!remember(cells, fault) || !cells->visit(&cells->cell, cells->context, fault))
        return false;
    uint64_t open = ~face.closed & ((UINT64_C(1) << cells->edge_count) - 1);
    for (; open; open &= open - 1) {
        const uint8_t *ends = cells->ends[bits_lowest(open)];
        if (seen_across(cells, ends[0], ends[1]))
            continue;
        cross_edge(cells, ends[0], ends[1]);
        if (!explore(cells, fault))
            return false;
        cross_edge(cells, ends[0], ends[1]);
    }
    return true;
}

bool cells_visit(cells_t *cells, const parent_t *parent, cell_visitor_t *visit, void *context,
                 fault_t *fault) {
    cells->parent = parent;
    cells->visit = visit;
    cells->context = context;
    hash_table_clear(&cells->seen);
    study(cells);
    enter_first_cell(cells);
    return explore(cells, fault);
}
