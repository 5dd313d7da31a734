#include "io/read/tree/sources.h"

enum { LONGEST_NAME = 64 };

size_t yaml_break_size(text_t *text, size_t offset) {
    if (text_starts(text, offset, "\xc2\x85"))
        return 2;
    return text_starts(text, offset, "\u2028") || text_starts(text, offset, "\u2029") ? 3 : 0;
}

word_t rest_of_line(text_t *text) {
    word_t line = word_of("");
    text_peek_line(text, 0, LONGEST_NAME, &line);
    return line;
}

bool starts_mapping(text_t *text) {
    int hider = 0; /* what ends the quotes, the comment or the tuple that we are in */
    bool empty = true;
    for (size_t at = 1; at < MAX_LINE_BYTES; at++) {
        int c = text_peek(text, at);
        if (c == TEXT_END)
            break;
        if (hider) {
            at += c == '\\' && hider == '"';
            hider = c == hider || (hider == '\n' && yaml_break_size(text, at) > 0) ? 0 : hider;
        } else if ((empty && is_one_of(c, "\"'#(")) ||
                   (c == '#' && is_one_of(text_peek(text, at - 1), " \t\n"))) {
            hider = c == '#' ? '\n' : c == '(' ? ')' : c;
            empty = empty && c == '#';
        } else if (is_one_of(c, ":,([{)]}")) {
            return c == ':' || (c == '}' && empty);
        } else {
            empty = empty && is_one_of(c, " \t\n");
        }
    }
    return false;
}

bool starts_matrix(text_t *text) {
    size_t at = 1;
    bool gap = false;
    bool two = false;
    for (int c; at < MAX_LINE_BYTES && is_one_of(c = text_peek(text, at), "0123456789+-./eE, \t\n");
         at++) {
        two |= gap && is_digit(c);
        gap |= is_one_of(c, ", \t") && is_one_of(text_peek(text, at - 1), "0123456789.");
    }
    return two && text_peek(text, at) == ';';
}

static size_t name_size(text_t *text, size_t offset) {
    size_t size = 0;
    while (size < LONGEST_NAME &&
           (is_letter(text_peek(text, offset + size)) ||
            (size > 0 && is_one_of(text_peek(text, offset + size), "_.0123456789"))))
        size++;
    return size;
}

size_t assignment_size(text_t *text) {
    size_t size = name_size(text, 0);
    size_t at = size;
    while (size > 0 && at < 2 * (size_t)LONGEST_NAME && text_peek(text, at) == ' ')
        at++;
    return size > 0 && text_peek(text, at) == '=' ? size : 0;
}

printed_call_t find_call(text_t *text) {
    size_t size = name_size(text, 0);
    if (!is_one_of(text_peek(text, size), "(["))
        return (printed_call_t){CALL_NONE, 0};
    /* This may move the window, so it comes before the name is taken from there. */
    bool list_inside = is_opener(text_peek(text, size + 1));
    word_t name = {text_window(text).text, size};
    for (const char *dot; (dot = memchr(name.text, '.', name.length)) != NULL;)
        name = word_after(name, (size_t)(dot - name.text) + 1);
    if (word_among(name, "fraction rational mpq"))
        return (printed_call_t){CALL_FRACTION, size};
    if (!list_inside && word_among(name, "point point2d undirectededge directededge c"))
        return (printed_call_t){CALL_TUPLE, size};
    bool wraps = word_among(name, "array matrix tensor set frozenset list tuple dict vector graph "
                                  "point edgeview edgedataview nodeview adjacencyview decimal "
                                  "outedgeview outedgedataview multiedgeview multiedgedataview "
                                  "integer int8 int16 int32 int64 uint8 uint16 uint32 uint64 "
                                  "float32 float64 str_");
    return (printed_call_t){wraps ? CALL_WRAPPER : CALL_NONE, size};
}

size_t call_end_size(text_t *text) {
    size_t at = 0;
    if (text_starts(text, 0, ", dtype="))
        while (at < LONGEST_NAME && text_peek(text, at) >= ' ' && text_peek(text, at) != ')')
            at++;
    return is_one_of(text_peek(text, at), ")]") ? at + 1 : 0;
}
