/* The section `witness`. */
#include "claims.h"

witness_t read_witness(reader_t *reader) {
    static const char *const cases[] = {"even-k5", "odd-2k3", "general", NULL};
    witness_t witness = {0};
    mapping_t keys = open_mapping(reader);
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "case"))
            witness.label = read_word(reader, cases);
        if (take_key(reader, &keys, "pairs"))
            witness.pairs = read_table(reader, read_edge);
    }
    require_key(reader, &keys, "case");
    require_key(reader, &keys, "pairs");
    return witness;
}
