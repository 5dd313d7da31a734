/* An instance or a certificate, as a mapping with keys that say what each part is. */
#ifndef ATCERT_READ_FORMATS_MAPPING_H
#define ATCERT_READ_FORMATS_MAPPING_H

#include "io/read/assemble/pairs.h"
#include "io/read/formats/keys.h"
#include "io/read/formats/meta.h"
#include "io/read/formats/sections.h"
#include "model/list_conditions.h"

/* A zeroed mapping is empty. */
typedef struct {
    uint32_t seen; /* a bit for each known key */
    uint32_t count;
    table_t names, labels, rows, signs, adjacency;
    pairs_t pairs;
    meta_text_t meta;
    sections_t sections;
    bool is_complete_list; /* its claim, which has no sections */
    list_outline_t outline;
    tape_t lists;        /* of that claim, if they came too early to be read as a stream */
    bool in_instance;    /* the keys under `instance` are being read */
    shown_t unknown_key; /* the first with a list or a mapping for its value */
    shown_t data_key;    /* an unknown one whose value could be edges */
    format_t many;       /* not FORMAT_AUTO once a key for several instances has come */
} mapping_t;

static inline bool mapping_has(const mapping_t *mapping, field_t key) {
    return mapping->seen >> key & 1;
}

/* The first key from `first` to `last` that was seen, or KEY_UNKNOWN. */
static inline field_t mapping_first_of(const mapping_t *mapping, field_t first, field_t last) {
    while (first <= last && !mapping_has(mapping, first))
        first++;
    return first <= last ? first : KEY_UNKNOWN;
}

/* Reads from the current key to the mapping's end, or to the start of a list of instances. */
bool mapping_read(events_t *events, mapping_t *mapping);

/* Reads the keys that follow a list of instances. */
bool mapping_read_rest(events_t *events);

declared_t mapping_declared(const reading_t *reading, const mapping_t *mapping);
bool mapping_finish(reading_t *reading, mapping_t *mapping, record_t *record);
void mapping_free(mapping_t *mapping);

#endif
