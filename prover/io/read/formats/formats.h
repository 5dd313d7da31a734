/* The readers, and how each is told from the first line of a file. */
#ifndef ATCERT_READ_FORMATS_FORMATS_H
#define ATCERT_READ_FORMATS_FORMATS_H

#include "io/read/reading.h"

extern const syntax_t documents_syntax; /* YAML, JSON and other nested lists */
extern const syntax_t frames_syntax;    /* pandas' data frames in JSON */
extern const syntax_t rows_syntax;      /* plain text and CSV */
extern const syntax_t digits_syntax;    /* fingerprints, the Graz form and Lidicky's lines */
extern const syntax_t graph6_syntax;    /* sparse6 too */
extern const syntax_t order_types_syntax;

/* Whether the next document is a data frame, and can be nothing else. Moves past nothing. */
bool starts_frame(reading_t *reading);

bool line_like_digits(word_t line);

/* Unless `strictly`, the line need only be made of graph6's characters. */
bool line_like_graph6(word_t line, bool strictly);

/* Whether a mapping that stands for an instance or a certificate can have this key. */
bool key_is_known(word_t key);

/* FORMAT_B08 or FORMAT_B16 if the file's name says so, and else FORMAT_AUTO. */
format_t order_type_format(const char *path);

/* Takes the next line if it is a valid 0-based rotation system in plain JSON, as millions are. Any
 * other line stays for the general reader, and the instance empty. False if memory ran out. */
bool take_rotation_line(reading_t *reading, instance_t *instance);

#endif
