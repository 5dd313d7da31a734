/* The section `obstruction`. */
#include "claims.h"

obstruction_t read_obstruction(reader_t *reader) {
    static const char *const cases[] = {
        "1a-k4-crossings", "1a-k5-even", "1a-k5-odd", "1b-k6-nonorientable",
        "rs-k4",           "rs-k5",      NULL};
    obstruction_t obstruction = {0};
    mapping_t keys = open_mapping(reader);
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "case"))
            obstruction.label = read_word(reader, cases);
        if (take_key(reader, &keys, "vertices"))
            obstruction.vertices = read_numbers(reader, read_vertex);
        if (take_key(reader, &keys, "triangles"))
            obstruction.triangles = read_rows(reader, read_vertex);
    }
    require_key(reader, &keys, "case");
    require_key(reader, &keys, "vertices");
    return obstruction;
}
