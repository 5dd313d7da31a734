/* Words, numbers and arcs: the rules F3 and F7 to F9. */
#include "reader.h"

#include <string.h>

static const int64_t LARGEST_NUMBER = 1000000000000000000, LARGEST_INT = 1000000000;

/* The bytes of a scalar that are still to be read. A NUL follows them, and may be among them. */
typedef struct {
    const char *next, *end;
} span_t;

/* F3: the value is a scalar. */
static span_t scalar(reader_t *reader, const char *what) {
    if (reader->event.type != YAML_SCALAR_EVENT) {
        refuse(reader, "F3", "expected a single %s", what);
        const char *nothing = "";
        return (span_t){nothing, nothing};
    }
    const char *bytes = (const char *)reader->event.data.scalar.value;
    return (span_t){bytes, bytes + reader->event.data.scalar.length};
}

const char *shown(reader_t *reader) {
    span_t span = scalar(reader, "value");
    int length = 0;
    for (; length < SHOWN_LENGTH && span.next < span.end; span.next++)
        reader->shown[length++] = (char)(*span.next >= ' ' && *span.next <= '~' ? *span.next : '?');
    reader->shown[length] = '\0';
    return reader->shown;
}

bool is_word(reader_t *reader, const char *word, const char *what) {
    span_t span = scalar(reader, what);
    return strcmp(span.next, word) == 0 && span.next + strlen(word) == span.end;
}

word_t read_word(reader_t *reader, const char *const *words) {
    for (int i = 0; words[i]; i++)
        if (is_word(reader, words[i], reader->key))
            return (word_t){reader->key_line, i, words[i]};
    /* F7: the word is among those listed for its place. */
    refuse(reader, "F7", "unknown %s \"%s\"", reader->key, shown(reader));
    return (word_t){0};
}

/* Moves past some digits, and returns their number, or -1 if they do not spell one. */
static inline int64_t take_number(span_t *span) {
    const char *first = span->next;
    int64_t number = 0;
    for (; *span->next >= '0' && *span->next <= '9'; span->next++)
        number = number < LARGEST_NUMBER / 10 ? 10 * number + (*span->next - '0') : LARGEST_NUMBER;
    bool leading_zero = *first == '0' && span->next > first + 1;
    return span->next == first || leading_zero ? -1 : number;
}

/* F8: a number is unquoted decimal digits, with no sign and no leading zero. */
number_t read_digits(reader_t *reader, size_t skipped) {
    span_t span = scalar(reader, "number");
    if (reader->stopped)
        return (number_t){0};
    span.next += skipped;
    if (reader->event.data.scalar.style != YAML_PLAIN_SCALAR_STYLE)
        refuse(reader, "F8", "a number takes no quotes");
    int64_t number = take_number(&span);
    if (number < 0 || span.next != span.end)
        refuse(reader, "F8", "expected a plain decimal number, not \"%s\"", shown(reader));
    return (number_t){reader->key_line, number};
}

number_t read_number(reader_t *reader) {
    return read_digits(reader, 0);
}

/* Notes a vertex for F10. One that is too large for any graph is cut down to fit an arc. */
static int as_vertex(reader_t *reader, int64_t number) {
    if (number > reader->largest_vertex) {
        reader->largest_vertex = (int)(number < LARGEST_INT ? number : LARGEST_INT);
        reader->largest_vertex_line = reader->line;
    }
    return number < MAX_VERTICES ? (int)number : MAX_VERTICES;
}

int read_vertex(reader_t *reader) {
    return as_vertex(reader, read_number(reader).value);
}

/* F9: an arc is c-d, of two different numbers. An edge has the smaller one first. */
static arc_t read_ends(reader_t *reader, bool is_edge) {
    span_t span = scalar(reader, "edge");
    int64_t from = take_number(&span), to = -1;
    if (*span.next == '-') {
        span.next++;
        to = take_number(&span);
    }
    if (from < 0 || to < 0 || span.next != span.end)
        refuse(reader, "F9", "expected an edge such as 0-1, not \"%s\"", shown(reader));
    if (from == to)
        refuse(reader, "F9", "edge %s is a loop", shown(reader));
    if (is_edge && from > to)
        refuse(reader, "F9", "edge %s must have its smaller end first", shown(reader));
    return arc_between(as_vertex(reader, from), as_vertex(reader, to));
}

arc_t read_arc(reader_t *reader) {
    return read_ends(reader, false);
}

arc_t read_edge(reader_t *reader) {
    return read_ends(reader, true);
}
