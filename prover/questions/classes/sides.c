#include "questions/classes/sides.h"

#include "base/invariant.h"

void sides_prepare(sides_t *sides, const rotations_t *rotations, uint64_t *room) {
    uint32_t n = rotations->vertices;
    INVARIANT(n >= 1 && n <= MAX_COMPLETE_VERTICES);
    size_t words = bits_words(n);
    *sides = (sides_t){rotations, n, words, room, room + (size_t)n * n * words, {0}, NULL};
    for (vertex_t v = 0; v < n; v++)
        bits_set(sides->all, v);
    for (size_t word = 0; word < words; word++)
        for (vertex_t v = 0; v < n; v++) {
            const vertex_t *row = rotation_of(rotations, v);
            uint64_t seen = 0;
            for (uint32_t i = 0; i + 1 < n; i++) {
                room[((size_t)v * n + row[i]) * words + word] = seen;
                seen |= word_of_vertex(row[i], word);
            }
        }
}

uint32_t sides_crossings_of_edge(const sides_t *sides, vertex_t b, vertex_t c) {
    uint32_t ends = 0;
    for (vertex_t a = 0; a < sides->vertices; a++)
        for (size_t word = 0; a != b && a != c && word < sides->words; word++)
            ends += bits_count(crossing_from_first(triangle_sets(sides, a, b, c, word)));
    return ends / 2;
}
