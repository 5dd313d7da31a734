#include "io/read/formats/keys.h"

#include "io/read/formats/formats.h"

/* Each key's usual spelling, and the others. */
static const char *const spellings[KEY_UNKNOWN][2] = {
    {"crossings", "pairs crossing_pairs crossing-pairs "},
    {"rotations", "rotation rotation_system rotation-system "},
    {"points", "coordinates "},
    {"signs", ""},
    {"adjacency", "adj adjacency_list adjacency_lists adjacency-list adjacency-lists adjlist "
                  "adj_list neighbours neighbors adjacency_matrix adjacency-matrix "},
    {"edges", "edge_list edge-list edgelist links "},
    {"vertices",
     "n nodes num_vertices n_vertices num_nodes n_nodes vertex_count number_of_vertices "},
    {"labels", "names "},
    {"instance", ""},
    {"instances", ""},
    {"rotation_systems", "rotation-systems "},
    {"point_sets", "point-sets "},
    {"format", ""},
    {"claim", ""},
    {"meta", ""},
    {"name", ""},
};

field_t field_of_key(word_t word) {
    field_t key = 0;
    word = word_trim(word);
    while (key < KEY_UNKNOWN && !word_among(word, spellings[key][0]) &&
           !word_among(word, spellings[key][1]))
        key++;
    return key;
}

bool key_is_known(word_t key) {
    return field_of_key(key) != KEY_UNKNOWN ||
           word_among(word_trim(key),
                      "drawing obstruction solution witness refutation bounds lists");
}

const char *field_name(field_t key) {
    return spellings[key][0];
}

format_t field_format(field_t key) {
    return key == KEY_CROSSINGS   ? FORMAT_PAIRS
           : key == KEY_ROTATIONS ? FORMAT_ROTATIONS
                                  : FORMAT_POINTS;
}
