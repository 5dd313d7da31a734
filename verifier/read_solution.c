/* The section `solution`: a mapping of edges to lists of vertices. */
#include "claims.h"

#include <stdlib.h>

static int compare_rows(const void *one, const void *other) {
    arc_t a = ((const numbers_t *)one)->key, b = ((const numbers_t *)other)->key;
    return precedes(b, a) - precedes(a, b);
}

rows_t read_solution(reader_t *reader) {
    expect_mapping(reader);
    list_t list = {.line = reader->key_line, .item_size = sizeof(numbers_t)};
    numbers_t *row;
    while ((row = next_item(reader, &list))) {
        arc_t key = read_edge(reader);
        next_event(reader);
        *row = read_numbers(reader, read_vertex);
        row->key = key;
    }
    numbers_t *rows = list.items;
    if (list.count > 1)
        qsort(rows, (size_t)list.count, sizeof *rows, compare_rows);
    for (int i = 1; i < list.count; i++)
        check_next_key(reader, rows[i - 1].key, rows[i].key, rows[i].line);
    return (rows_t){list.line, list.count, rows};
}
