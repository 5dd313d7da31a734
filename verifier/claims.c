/* The table of claims, and the keys that they add to a certificate. */
#include "claims.h"

const claim_t CLAIMS[] = {
    {"realizable", 1, .sections = {"drawing"}, .one_of = {"crossings", "rotations"},
     .check = check_realizable},

    {"realizable", 2, .only_with_edges = true, .sections = {"drawing"}, .one_of = {"crossings"},
     .extras = {"edges"}, .check = check_realizable},

    {"not-realizable", 1, .sections = {"obstruction"}, .one_of = {"crossings", "rotations"},
     .check = check_not_realizable},

    {"not-realizable", 2, .only_with_edges = true, .sections = {"refutation"},
     .one_of = {"crossings"}, .extras = {"edges"}, .check = check_refuted,
     .check_form = check_form_refuted},

    {"crossing-number", 2, .sections = {"bounds", "drawing"}, .optional = {"refutation"},
     .extras = {"edges"}, .check = check_crossing_number, .check_form = check_form_bounds},

    {"independent-odd-crossing-number", 2, .sections = {"bounds", "solution"},
     .optional = {"refutation"}, .extras = {"edges"}, .check = check_odd_crossing_number,
     .check_form = check_form_bounds},

    {"straight-line", 2, .sections = {"count"}, .one_of = {"points"}, .extras = {"edges"},
     .check = check_straight_line},

    {"z2-realizable", 1, .sections = {"solution"}, .one_of = {"crossings"}, .extras = {"edges"},
     .check = check_z2_realizable},

    {"not-z2-realizable", 1, .sections = {"witness"}, .one_of = {"crossings"}, .extras = {"edges"},
     .check = check_not_z2_realizable},

    {"in-class", 2, .sections = {"class"}, .optional = {"drawing", "sweep"},
     .one_of = {"crossings", "rotations", "signs"}, .check = check_in_class,
     .check_form = check_form_in_class},

    {"not-in-class", 2, .sections = {"class"}, .optional = {"obstruction", "part"},
     .one_of = {"crossings", "rotations", "signs"}, .check = check_not_in_class,
     .check_form = check_form_not_in_class},

    {"complete-list", 2, .sections = {"lists"}, .extras = {"max-crossings", "class"},
     .check = check_list_claim},

    {0}};

void read_section(reader_t *reader, mapping_t *keys, certificate_t *certificate) {
    if (take_key(reader, keys, "drawing"))
        certificate->drawing = read_drawing(reader);
    if (take_key(reader, keys, "obstruction"))
        certificate->obstruction = read_obstruction(reader);
    if (take_key(reader, keys, "solution"))
        certificate->solution = read_solution(reader);
    if (take_key(reader, keys, "witness"))
        certificate->witness = read_witness(reader);
    if (reader->format != 1)
        read_format_2_section(reader, keys, certificate);
}
