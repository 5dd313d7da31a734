/* The keys of an instance or a certificate, apart from the sections of a proof. */
#ifndef ATCERT_READ_FORMATS_KEYS_H
#define ATCERT_READ_FORMATS_KEYS_H

#include "io/read/reading.h"

typedef enum {
    KEY_CROSSINGS, /* these three exclude each other */
    KEY_ROTATIONS,
    KEY_POINTS,
    KEY_SIGNS,
    KEY_ADJACENCY,
    KEY_EDGES,
    KEY_VERTICES,
    KEY_LABELS,
    KEY_INSTANCE,
    KEY_INSTANCES,
    KEY_ROTATION_SYSTEMS,
    KEY_POINT_SETS,
    KEY_FORMAT,
    KEY_CLAIM,
    KEY_META,
    KEY_NAME,
    KEY_UNKNOWN
} field_t;

/* Takes any of a key's spellings. */
field_t field_of_key(word_t word);

/* The usual spelling. */
const char *field_name(field_t key);

/* The format that chooses one of the first three. */
format_t field_format(field_t key);

#endif
