/* The sections `refutation` and `bounds`. */
#include "claims.h"

static int capped(int64_t number) {
    return number < LARGEST_VALUE ? (int)number : LARGEST_VALUE;
}

static int read_value(reader_t *reader) {
    return capped(read_number(reader).value);
}

/* A number, which may have a minus sign. */
static int read_literal(reader_t *reader) {
    const yaml_event_t *event = &reader->event;
    if (event->type == YAML_SCALAR_EVENT && event->data.scalar.value[0] == '-')
        return -capped(read_digits(reader, 1).value);
    return read_value(reader);
}

/* An atom of more than three edges is held as one of four, and so breaks K1. */
static atom_t read_atom(reader_t *reader) {
    arc_t edges[4] = {0};
    int count = 0;
    open_list(reader, 0);
    while (has_more(reader)) {
        count += count < 4 ? 1 : 0;
        edges[count - 1] = read_edge(reader);
    }
    return (atom_t){count, edges[0], edges[1], edges[2]};
}

/* F6 and F4: the mapping has the wanted keys, which a null ends, and no other. */
static void require_just(reader_t *reader, const mapping_t *keys, const char *const *wanted) {
    int count = 0;
    for (; wanted[count]; count++)
        require_key(reader, keys, wanted[count]);
    if (keys->count > count) {
        reader->line = keys->line;
        refuse(reader, "F4", "a key in \"%s\" does not go with the others", keys->name);
    }
}

static step_t read_step(reader_t *reader) {
    static const char *const reasons[] = {"order", "kuratowski", "parity", "units",
                                          "sum",   "symmetry",   NULL};
    static const char *const keys_of[][6] = {
        [BY_ORDER] = {"clause", "by", "edges"},
        [BY_KURATOWSKI] = {"clause", "by", "crossings", "paths"},
        [BY_PARITY] = {"clause", "by", "atoms"},
        [BY_UNITS] = {"clause", "by", "uses"},
        [BY_SUM] = {"clause", "by", "uses", "weights", "budget"},
        [BY_SYMMETRY] = {"clause", "by", "uses", "map"}};
    reader->key = "steps";
    mapping_t keys = open_mapping(reader);
    step_t step = {.line = keys.line};
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "clause"))
            step.clause = read_numbers(reader, read_literal);
        if (take_key(reader, &keys, "by"))
            step.by = read_word(reader, reasons).index;
        if (take_key(reader, &keys, "edges"))
            step.edges = read_arcs(reader, read_edge);
        if (take_key(reader, &keys, "crossings"))
            step.crossings = read_rows(reader, read_value);
        if (take_key(reader, &keys, "paths"))
            step.paths = read_rows(reader, read_value);
        if (take_key(reader, &keys, "atoms"))
            step.atoms = read_numbers(reader, read_value);
        if (take_key(reader, &keys, "uses"))
            step.uses = read_numbers(reader, read_value);
        if (take_key(reader, &keys, "weights"))
            step.weights = read_numbers(reader, read_value);
        if (take_key(reader, &keys, "budget"))
            step.budget = read_value(reader);
        if (take_key(reader, &keys, "map"))
            step.map = read_numbers(reader, read_vertex);
    }
    require_just(reader, &keys, keys_of[step.by]);
    return step;
}

static void take_clauses(reader_t *reader, mapping_t *keys, refutation_t *refutation) {
    refutation->line = keys->line;
    if (take_key(reader, keys, "atoms")) {
        list_t list = open_list(reader, sizeof(atom_t));
        atom_t *atom;
        while ((atom = next_item(reader, &list)))
            *atom = read_atom(reader);
        refutation->atoms = list.items;
        refutation->atom_count = list.count;
    }
    if (take_key(reader, keys, "steps")) {
        list_t list = open_list(reader, sizeof(step_t));
        step_t *step;
        while ((step = next_item(reader, &list)))
            *step = read_step(reader);
        refutation->steps = list.items;
        refutation->step_count = list.count;
    }
}

static bound_part_t read_bound_part(reader_t *reader) {
    static const char *const wanted[] = {"lower", "vertices", "paths", "atoms", "steps", NULL};
    bound_part_t part = {0};
    reader->key = "parts";
    mapping_t keys = open_mapping(reader);
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "lower"))
            part.lower = read_value(reader);
        if (take_key(reader, &keys, "vertices"))
            part.vertices = read_numbers(reader, read_vertex);
        if (take_key(reader, &keys, "paths"))
            part.paths = read_rows(reader, read_vertex);
        take_clauses(reader, &keys, &part.refutation);
    }
    require_just(reader, &keys, wanted);
    return part;
}

static parts_t read_parts(reader_t *reader) {
    list_t list = open_list(reader, sizeof(bound_part_t));
    bound_part_t *part;
    while ((part = next_item(reader, &list)))
        *part = read_bound_part(reader);
    return (parts_t){list.line, list.count, list.items};
}

/* The claim may come later, so its check says which of the two forms it needs. */
void read_refutation(reader_t *reader, certificate_t *certificate) {
    static const char *const with_parts[] = {"parts", NULL};
    static const char *const without_parts[] = {"atoms", "steps", NULL};
    mapping_t keys = open_mapping(reader);
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "parts"))
            certificate->parts = read_parts(reader);
        take_clauses(reader, &keys, &certificate->refutation);
    }
    require_just(reader, &keys, is_among("parts", keys.keys) ? with_parts : without_parts);
}

void read_bounds(reader_t *reader, certificate_t *certificate) {
    mapping_t keys = open_mapping(reader);
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "lower"))
            certificate->lower = read_number(reader);
        if (take_key(reader, &keys, "upper"))
            certificate->upper = read_number(reader);
    }
    require_key(reader, &keys, "lower");
    require_key(reader, &keys, "upper");
}
