#include "questions/enumerate/convex.h"

bool spoils_old_triangle(const parent_t *parent, const cell_t *cell, unsigned v, unsigned gap) {
    uint64_t any = 0;
    for (unsigned w = 0; w < TRIANGLE_WORDS; w++) {
        uint64_t inner = cell->inner.words[w];
        uint64_t crossed =
            (parent->corner[v][gap].words[w] ^ inner) & parent->at_vertex[v].words[w];
        uint64_t spoilt_opposite =
            (inner & parent->outer_spoilt.words[w]) | (~inner & parent->inner_spoilt.words[w]);
        any |= crossed & spoilt_opposite;
    }
    return any != 0;
}

/* Let x be the new vertex. A vertex c spoils the triangle a, b, x in one of three ways. If x-a
 * crosses b-c, or x-b crosses a-c, then c is on the inner side just if x is on the inner side of
 * a, b, c. If x-c crosses a-b, it is the other way round. The first loop compares the first two
 * ways, with a lane for each c. The second compares the first and the third, with a lane for each
 * b; as it takes a and b in both orders, that covers the second and the third too. */
bool spoils_new_triangle(const parent_t *parent, const cell_t *cell, gaps_t gaps) {
    unsigned n = parent->system.vertices;
    lanes_t crosses[MAX_PARENT][MAX_PARENT]; /* lane c of [a][b]: x-a crosses b-c */
    for (unsigned a = 0; a < n; a++)
        for (unsigned b = 0; b < n; b++)
            crosses[a][b] = parent->wedges[a][gap_at(gaps, a)][b] ^ cell->sides[a][b];
    for (unsigned a = 0; a < n; a++) {
        for (unsigned b = 0; b < a; b++) {
            lanes_t spoiling = crosses[a][b] | crosses[b][a];
            if (lanes_any(spoiling & cell->sides[a][b]) && lanes_any(spoiling & ~cell->sides[a][b]))
                return true;
        }
        lanes_t inner = {0};
        lanes_t outer = {0};
        for (unsigned c = 0; c < n; c++) {
            lanes_t side = cell->sides[c][a];
            inner |= (crosses[a][c] & side) | (crosses[c][a] & ~side);
            outer |= (crosses[a][c] & ~side) | (crosses[c][a] & side);
        }
        if (lanes_any(inner & outer))
            return true;
    }
    return false;
}
