/* Reads YAML into plain data, under the rules F.
 *
 * The reader stands on one event. Each function read_* starts on the first event of its value and
 * stops on the last. The first broken rule goes into the verdict and stops the reader: from then
 * on every loop ends and every value is meaningless, so only the end result needs testing. */
#pragma once

#include "data.h"

#include <yaml.h>

enum { MAX_DEPTH = 32, MAX_KEYS = 24, SHOWN_LENGTH = 40, CHUNK_SIZE = 16384 };

/* Only for messages: the bytes that libyaml got last, and what came before them. */
typedef struct {
    unsigned char chunk[CHUNK_SIZE];
    size_t chunk_size, bytes_before, lines_before;
} trail_t;

typedef struct {
    const char *name;
    FILE *file, *opened, *err;
    yaml_parser_t parser;
    yaml_event_t event;
    verdict_t *verdict;
    bool stopped;
    bool recognized; /* whether any document had a key that belongs there */
    size_t line;     /* of the event */
    uint64_t events;
    char shown[SHOWN_LENGTH + 1];
    trail_t trail;

    /* About the document that is being read. */
    int format;      /* 1 or 2, or 0 until it is known */
    const char *key; /* the last one taken */
    size_t key_line; /* of that key, or of the list item, whose value comes next */
    int largest_vertex;
    size_t largest_vertex_line;
    char *spare; /* room for strings */
    size_t spare_size;
} reader_t;

/* ---- read_events.c ---- */

void open_reader(reader_t *reader, const char *name, FILE *in, FILE *err, verdict_t *verdict);
void close_reader(reader_t *reader);
void next_event(reader_t *reader);

/* Records a rule that is broken at the current event, and stops the reader. */
__attribute__((format(printf, 3, 4))) void refuse(reader_t *reader, const char *rule,
                                                  const char *message, ...);

/* Moves to the value of the next document, if there is one; and from its last event to its end. */
bool open_document(reader_t *reader);
void close_document(reader_t *reader, int n);

/* ---- read_scalars.c ---- */

/* The current scalar for a message, with nothing in it that a terminal would obey. */
const char *shown(reader_t *reader);
bool is_word(reader_t *reader, const char *word, const char *what);

number_t read_number(reader_t *reader);                 /* 10^18 stands for any larger number too */
number_t read_digits(reader_t *reader, size_t skipped); /* the same, after a sign of this length */
int read_vertex(reader_t *reader);
arc_t read_arc(reader_t *reader);
arc_t read_edge(reader_t *reader);
word_t read_word(reader_t *reader, const char *const *words); /* a null ends the words */

/* ---- read_collections.c ---- */

/* Moves on, and says whether the list or mapping has more in it. */
bool has_more(reader_t *reader);

/* A mapping with fixed keys is read like this, which checks F3 to F6:
 *
 *     mapping_t mapping = open_mapping(reader);
 *     while (next_key(reader, &mapping))
 *         if (take_key(reader, &mapping, "vertices"))
 *             vertices = read_numbers(reader, read_vertex);
 *     require_key(reader, &mapping, "vertices");
 */
typedef struct {
    size_t line;
    const char *name;
    bool untaken; /* whether the reader stands on a key */
    int count;
    const char *keys[MAX_KEYS]; /* those that are taken, and then nulls */
    size_t lines[MAX_KEYS];
} mapping_t;

bool is_among(const char *key, const char *const *keys); /* a null ends the keys */
void expect_mapping(reader_t *reader);
mapping_t open_mapping(reader_t *reader);
bool next_key(reader_t *reader, mapping_t *mapping);
bool take_key(reader_t *reader, mapping_t *mapping, const char *key);
void require_key(reader_t *reader, const mapping_t *mapping, const char *key);

/* A list of anything is read like this, and is then in `items` and `count`:
 *
 *     list_t list = open_list(reader, sizeof(text_t));
 *     text_t *item;
 *     while ((item = next_item(reader, &list)))
 *         *item = read_text(reader);
 */
typedef struct {
    size_t line, item_size;
    int count;
    int64_t capacity;
    void *items;
} list_t;

list_t open_list(reader_t *reader, size_t item_size);
void *next_item(reader_t *reader, list_t *list);

numbers_t read_numbers(reader_t *reader, int (*read_item)(reader_t *));
arcs_t read_arcs(reader_t *reader, arc_t (*read_item)(reader_t *));
rows_t read_rows(reader_t *reader, int (*read_item)(reader_t *));
table_t read_table(reader_t *reader, arc_t (*read_item)(reader_t *));
void skip_mapping(reader_t *reader);

/* For two neighbours among the sorted keys of a mapping. */
void check_next_key(reader_t *reader, arc_t previous, arc_t key, size_t line);

/* ---- read_instance.c ---- */

/* Reads the keys and returns them. At the end of the document, complete_instance() checks the
 * limits, closes the document and fills in the graph. */
mapping_t read_instance(reader_t *reader, instance_t *instance);
void complete_instance(reader_t *reader, instance_t *instance);

/* ---- For atcert/2: read_format_2.c, read_strings.c and read_points.c ---- */

void read_format_2_instance_key(reader_t *reader, mapping_t *keys, instance_t *instance);
void refuse_format_2_keys(reader_t *reader, const mapping_t *keys);
void expect_string(reader_t *reader);
text_t read_text(reader_t *reader);
points_t read_points(reader_t *reader);
