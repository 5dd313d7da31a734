/* The section `drawing`. */
#include "claims.h"

drawing_t read_drawing(reader_t *reader) {
    drawing_t drawing = {0};
    mapping_t keys = open_mapping(reader);
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "rotations"))
            drawing.rotations = read_rows(reader, read_vertex);
        if (take_key(reader, &keys, "orders"))
            drawing.orders = read_table(reader, read_arc);
    }
    require_key(reader, &keys, "rotations");
    require_key(reader, &keys, "orders");
    return drawing;
}
