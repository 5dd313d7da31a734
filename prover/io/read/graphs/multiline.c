/* networkx's multi-line adjacency list: for each vertex a line with its name and a count, and then
 * so many lines with a neighbour and the edge's attributes. */
#include "io/read/graphs/state.h"

/* A name has no spaces, unless it is a tuple. */
static word_t split_name(word_t *rest) {
    size_t length = 0;
    if (!word_starts(*rest, "("))
        return split_field(rest);
    for (size_t depth = 0; length < rest->length && (length == 0 || depth > 0); length++) {
        depth += rest->text[length] == '(';
        depth -= rest->text[length] == ')';
    }
    word_t name = {rest->text, length};
    *rest = word_after(*rest, length);
    return name;
}

static bool is_attributes(word_t rest) {
    rest = word_trim(rest);
    return word_starts(rest, "{") && rest.text[rest.length - 1] == '}' &&
           (rest.length == 2 || word_has(rest, ':'));
}

/* No other format has attributes after a single name. A graph without edges has none, and is told
 * by networkx's comment. */
static bool has_signature(text_t *text) {
    size_t offset = 0;
    uint32_t count = 0;
    bool stamped = false;
    bool listed = false;
    word_t line;
    while (ahead_line(text, &offset, &line)) {
        stamped |= word_starts(line, "# GMT ");
        if (word_is_comment(line))
            continue;
        word_t name = split_name(&line);
        if (count > 0)
            return !word_has(name, ':') && is_attributes(line);
        if (word_has(name, ':') || !is_count(word_trim(line), &count))
            return false;
        listed = true;
    }
    return stamped && listed && count == 0;
}

static bool read_neighbour(graph_reader_t *reader, uint32_t vertex) {
    line_t line;
    uint32_t other = 0;
    if (!scan_content(reader, &line))
        return STOP(reader, line.number,
                    "the neighbours of %s are fewer than their count; is the text cut off?",
                    builder_name(&reader->builder, vertex).text);
    word_t whole = line.rest;
    word_t name = split_name(&line.rest);
    if (line.rest.length > 0 && !is_attributes(line.rest))
        return UNEXPECTED(reader, line.number, "a neighbour and its attributes", whole);
    if (word_has(line.rest, ':'))
        note_unused(reader, word_of("edge attributes"));
    return builder_mention(reader, name, line.number, &other) &&
           builder_link(reader, vertex, other, line.number);
}

static bool read_graph(graph_reader_t *reader) {
    for (line_t line; scan_content(reader, &line);) {
        uint32_t vertex = 0;
        uint32_t count = 0;
        if (!reader->builder.started)
            builder_start(reader, line.number);
        if (!builder_declare(reader, split_name(&line.rest), line.number, &vertex) ||
            !take_count(reader, &line, "the number of neighbours", &count) ||
            !expect_line_end(reader, line))
            return false;
        while (count-- > 0)
            if (!read_neighbour(reader, vertex))
                return false;
    }
    return true;
}

const graph_format_t multiline_format = {.name = "multiline-adjlist",
                                         .title = "networkx's multi-line adjacency list",
                                         .extensions = "multiline_adjlist",
                                         .has_signature = has_signature,
                                         .read = read_graph};
