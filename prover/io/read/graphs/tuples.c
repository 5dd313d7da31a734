/* Graphs whose vertices are tuples, as networkx writes them and as Python prints them:
 *
 *     graph = line {line} | [name "("] (list | dict) [")"]
 *     line  = tuple {tuple} | tuple tuple data
 *     list  = "[" {"(" tuple "," tuple ["," data] ")"} "]"
 *     dict  = "{" {tuple ":" ("[" {tuple} "]" | "{" {tuple ":" data} "}")} "}"
 *     tuple = "(" entry "," entry {"," entry} ")"
 *     entry = word | quoted text | tuple
 *     data  = a mapping of attributes | number | "None"
 *
 * Commas part the items of a list or a dict. As in JSON, square brackets may stand for round ones.
 */
#include "io/read/graphs/tuples.h"

#include "io/read/graphs/json.h"

/* The same grammar looks ahead and reads. */
typedef struct {
    text_t *text;
    graph_reader_t *reader; /* NULL while looking ahead */
    size_t offset;          /* how far it has looked */
    bool whole;
    bool adjacency; /* networkx's comment says that the lines are adjacency lists */
    bool view;      /* the list is printed as networkx's EdgeView */
    bool failed;    /* the reader has a fault already */
    tuple_census_t census;
} cursor_t;

enum { TOLD_ENTRIES = 4 };

/* A vertex, named as Python prints it. */
typedef struct {
    char text[MAX_GRAPH_NAME_BYTES];
    size_t length;
    size_t count;
    word_t entries[TOLD_ENTRIES];
    bool nested; /* all its entries are tuples */
} tuple_t;

static int peek(const cursor_t *cursor) {
    return cursor->reader ? scan_peek(cursor->reader, 0) : ahead(cursor->text, cursor->offset);
}

static void skip(cursor_t *cursor) {
    if (cursor->reader)
        scan_skip(cursor->reader);
    else
        cursor->offset++;
}

static int skip_all(cursor_t *cursor, const char *bytes) {
    while (is_one_of(peek(cursor), bytes))
        skip(cursor);
    return peek(cursor);
}

static bool take(cursor_t *cursor, int byte) {
    bool found = skip_all(cursor, SPACES) == byte;
    if (found)
        skip(cursor);
    return found;
}

/* Gives the bracket that closes it, or 0. */
static int take_opener(cursor_t *cursor) {
    return take(cursor, '(') ? ')' : take(cursor, '[') ? ']' : 0;
}

static void skip_comments(cursor_t *cursor) {
    while (skip_all(cursor, SPACES) == '#') {
        cursor->adjacency |= text_starts(cursor->text, cursor->offset, "# GMT ");
        while (peek(cursor) != '\n' && peek(cursor) != TEXT_END)
            skip(cursor);
    }
}

static bool put(tuple_t *tuple, int byte) {
    if (tuple->length == sizeof tuple->text)
        return false;
    tuple->text[tuple->length++] = (char)byte;
    return true;
}

static bool take_word(cursor_t *cursor, tuple_t *tuple) {
    size_t start = tuple->length;
    int quote = peek(cursor);
    if (!is_one_of(quote, "'\"")) {
        for (; is_name_byte(peek(cursor)) || is_one_of(peek(cursor), "+-."); skip(cursor))
            if (!put(tuple, peek(cursor)))
                return false;
        return tuple->length > start;
    }
    skip(cursor);
    for (bool fine = put(tuple, '\''); peek(cursor) != quote; skip(cursor))
        if (!fine || peek(cursor) < ' ' || !put(tuple, peek(cursor)))
            return false;
    skip(cursor);
    return put(tuple, '\'');
}

/* The length of a name limits the nesting. NOLINTNEXTLINE(misc-no-recursion) */
static bool append_tuple(cursor_t *cursor, tuple_t *tuple) {
    int closer = take_opener(cursor);
    size_t count = 0;
    bool nested = true;
    if (!closer || !put(tuple, '('))
        return false;
    do {
        if (count > 0 && !(put(tuple, ',') && put(tuple, ' ')))
            return false;
        size_t start = tuple->length;
        bool inner = is_one_of(skip_all(cursor, SPACES), "([");
        nested = nested && inner;
        if (!(inner ? append_tuple(cursor, tuple) : take_word(cursor, tuple)))
            return false;
        if (count < TOLD_ENTRIES)
            tuple->entries[count] = (word_t){tuple->text + start, tuple->length - start};
        count++;
    } while (take(cursor, ','));
    tuple->count = count;
    tuple->nested = nested;
    return count > 1 && take(cursor, closer) && put(tuple, ')');
}

static word_t name_of(const tuple_t *tuple) {
    return (word_t){tuple->text, tuple->length};
}

static bool declare_once(graph_reader_t *reader, word_t name, size_t line) {
    uint32_t node = 0;
    return builder_mention(reader, name, line, &node) &&
           (reader->builder.nodes[node].vertex != NO_KEY ||
            builder_declare(reader, name, line, &node));
}

static bool take_vertex(cursor_t *cursor, tuple_t *tuple) {
    graph_reader_t *reader = cursor->reader;
    tuple->length = 0;
    if (!append_tuple(cursor, tuple))
        return false;
    cursor->census.marked |= cursor->adjacency || cursor->view;
    cursor->failed = reader && !declare_once(reader, name_of(tuple), cursor->text->line);
    return !cursor->failed;
}

static bool all_differ(const word_t *words, size_t count) {
    for (size_t i = 0; i < count; i++)
        for (size_t j = 0; j < i; j++)
            if (word_equal(words[i], words[j]))
                return false;
    return true;
}

/* Whether the two are a crossing pair, or each of them holds one. */
static bool could_cross(const tuple_t *a, const tuple_t *b) {
    if (a->nested || a->count != b->count || word_has(name_of(a), '-'))
        return true;
    if (a->count == 2)
        return all_differ((word_t[]){a->entries[0], a->entries[1], b->entries[0], b->entries[1]},
                          4);
    return a->count == 4 && all_differ(a->entries, 4) && all_differ(b->entries, 4);
}

/* Takes the other end of an edge. Looking ahead ends as soon as the census is clear. */
static bool take_neighbour(cursor_t *cursor, const tuple_t *vertex) {
    tuple_census_t *census = &cursor->census;
    tuple_t other;
    if (!take_vertex(cursor, &other))
        return false;
    if (cursor->reader) {
        cursor->failed =
            !builder_link_ids(cursor->reader, name_of(vertex), name_of(&other), cursor->text->line);
        return !cursor->failed;
    }
    if (!cursor->whole && census->crossing > 0)
        return false;
    census->edges++;
    census->crossing += could_cross(vertex, &other);
    census->twins |= !all_differ(vertex->entries, 2) || !all_differ(other.entries, 2);
    return !census->marked;
}

static bool take_data(cursor_t *cursor) {
    if (cursor->reader)
        note_unused(cursor->reader, word_of("edge attributes"));
    if (skip_all(cursor, SPACES) != '{') {
        tuple_t value = {.length = 0};
        return take_word(cursor, &value) &&
               (word_is_numeric(name_of(&value)) || word_is(name_of(&value), "None"));
    }
    brackets_t brackets = {0};
    bool keys = false;
    size_t size = 0;
    do {
        if (peek(cursor) == TEXT_END)
            return false;
        keys |= peek(cursor) == ':';
        size++;
        brackets_pass(&brackets, peek(cursor));
        skip(cursor);
    } while (brackets.depth > 0);
    cursor->census.marked |= keys || size == 2;
    return keys || size == 2;
}

static bool take_line(cursor_t *cursor) {
    tuple_t vertex;
    size_t neighbours = 0;
    if (!take_vertex(cursor, &vertex))
        return false;
    for (; skip_all(cursor, " \t,;|") == '('; neighbours++)
        if (!take_neighbour(cursor, &vertex))
            return false;
    bool ended = peek(cursor) == TEXT_END || is_one_of(peek(cursor), "\n#");
    if (!ended && (neighbours != 1 || cursor->adjacency || !take_data(cursor)))
        return false;
    int next = skip_all(cursor, " \t,;|");
    return (next == TEXT_END || is_one_of(next, "\n#")) && (cursor->reader || neighbours == 1);
}

typedef bool item_t(cursor_t *cursor, const tuple_t *vertex);

static bool take_items(cursor_t *cursor, int closer, item_t *take_item, const tuple_t *vertex) {
    while (!take(cursor, closer)) {
        if (!take_item(cursor, vertex))
            return false;
        if (!take(cursor, ','))
            return take(cursor, closer);
    }
    return true;
}

static bool take_edge(cursor_t *cursor, const tuple_t *unused) {
    (void)unused;
    tuple_t vertex;
    int closer = take_opener(cursor);
    return closer && take_vertex(cursor, &vertex) && take(cursor, ',') &&
           take_neighbour(cursor, &vertex) && (!take(cursor, ',') || take_data(cursor)) &&
           take(cursor, closer);
}

static bool take_neighbour_key(cursor_t *cursor, const tuple_t *vertex) {
    return take_neighbour(cursor, vertex) && take(cursor, ':') && take_data(cursor);
}

static bool take_vertex_key(cursor_t *cursor, const tuple_t *unused) {
    (void)unused;
    tuple_t vertex;
    if (!take_vertex(cursor, &vertex) || !take(cursor, ':'))
        return false;
    if (take(cursor, '{'))
        return take_items(cursor, '}', take_neighbour_key, &vertex);
    int closer = take_opener(cursor);
    return closer && take_items(cursor, closer, take_neighbour, &vertex);
}

static bool take_graph(cursor_t *cursor) {
    if (peek(cursor) == '(') {
        for (; peek(cursor) != TEXT_END; skip_comments(cursor))
            if (!take_line(cursor))
                return false;
        return true;
    }
    bool call = is_letter(peek(cursor));
    cursor->view = call && text_starts(cursor->text, cursor->offset, "EdgeView(");
    while (is_letter(peek(cursor)))
        skip(cursor);
    if (call && !take(cursor, '('))
        return false;
    bool is_dict = take(cursor, '{');
    if (cursor->reader)
        cursor->reader->builder.paired = is_dict;
    return (is_dict ? take_items(cursor, '}', take_vertex_key, NULL)
                    : take(cursor, '[') && take_items(cursor, ']', take_edge, NULL)) &&
           (!call || take(cursor, ')'));
}

tuple_census_t count_tuples(text_t *text, bool whole) {
    cursor_t cursor = {.text = text, .whole = whole};
    skip_comments(&cursor);
    bool fits = take_graph(&cursor) || cursor.offset >= MAX_SIGNATURE_BYTES ||
                (!whole && cursor.census.crossing > 0);
    if (!fits)
        cursor.census.edges = cursor.census.crossing = 0;
    return cursor.census;
}

static bool has_signature(text_t *text) {
    return count_tuples(text, false).marked;
}

static bool read_graph(graph_reader_t *reader) {
    cursor_t cursor = {.text = reader->text, .reader = reader};
    scan_spaces(reader);
    skip_comments(&cursor);
    if (peek(&cursor) == TEXT_END)
        return true;
    builder_start(reader, reader->text->line);
    if (take_graph(&cursor) || cursor.failed)
        return !cursor.failed;
    word_t rest = word_of("");
    text_peek_line(reader->text, 0, sizeof(shown_t), &rest);
    return STOP(reader, reader->text->line,
                "the vertices here are tuples such as (0, 1), but %s%s%s",
                rest.length ? "'" : "this line breaks off", shown(rest).text,
                rest.length ? "' is not understood" : "");
}

const graph_format_t tuples_format = {.name = "tuples",
                                      .title = "edges between tuples",
                                      .extensions = "",
                                      .has_signature = has_signature,
                                      .read = read_graph};
