/* Node-link JSON, as networkx, D3, Cytoscape and the Graph Drawing Contest write it. */
#include "io/read/graphs/json.h"

#include <stdio.h>

typedef struct {
    json_t json;
    string_t ids[2]; /* a node's id, or an edge's source and target */
    bool has_nodes, has_edges;
    bool in_elements; /* Cytoscape's nodes and edges have their members under `data` */
    bool has_data;    /* the graph has such a key too */
    uint32_t unnamed; /* nodes without an id */
} node_link_t;

static void blanks_ahead(text_t *text, size_t *at) {
    for (ahead_spaces(text, at); ahead(text, *at) == '#' || text_starts(text, *at, "//");
         ahead_spaces(text, at))
        ahead_past(text, at, "\n");
}

/* Whether a member "nodes", "links" or "edges" starts here, and is a list of objects. */
static bool at_list_of_objects(text_t *text, size_t at) {
    ahead_spaces(text, &at);
    at += is_one_of(ahead(text, at), "\"'");
    if (!word_among(ahead_name(text, &at), "nodes links edges"))
        return false;
    at += is_one_of(ahead(text, at), "\"'");
    for (const char *sign = ":[{"; *sign; sign++) {
        ahead_spaces(text, &at);
        if (ahead(text, at++) != *sign)
            return false;
    }
    /* An edge may also be written as a set, {0, 2}. */
    while (ahead(text, at) != TEXT_END && !is_one_of(ahead(text, at), ":,}"))
        at++;
    return ahead(text, at) == ':' || (ahead(text, at) == '}' && ahead(text, at - 1) == '{');
}

/* Cytoscape has those lists under "elements". */
static bool at_elements(text_t *text, size_t at) {
    ahead_spaces(text, &at);
    at += is_one_of(ahead(text, at), "\"'");
    if (!word_is(ahead_name(text, &at), "elements"))
        return false;
    while (is_one_of(ahead(text, at), "\"':" SPACES))
        at++;
    return ahead(text, at) == '{' && at_list_of_objects(text, at + 1);
}

static bool has_signature(text_t *text) {
    size_t at = 0;
    blanks_ahead(text, &at);
    if (ahead(text, at) != '{')
        return false;
    brackets_t brackets = {0};
    do {
        int byte = ahead(text, at++);
        if (byte == TEXT_END)
            return false;
        brackets_pass(&brackets, byte);
        if (brackets.depth == 1 && !brackets.quote && is_one_of(byte, "{,") &&
            (at_list_of_objects(text, at) || at_elements(text, at)))
            return true;
    } while (brackets.depth > 0);
    return false;
}

static bool key_among(const json_t *json, const char *keys) {
    return word_among(word_of(json->key.text), keys);
}

static bool drop(json_t *json) {
    note_unused(json->reader, word_of(json->key.text));
    return json_skip(json);
}

/* networkx writes a tuple as a list. It is named as Python prints it. */
static bool append_id(json_t *json, string_t *id) {
    if (json_is_plain(json) && word_starts(json->word, "("))
        return STOP(json->reader, json->line,
                    "a Python tuple is no JSON; write the graph with json.dump");
    if (json->kind != JSON_LIST)
        return json_expect(json, JSON_SCALAR, "the id of a node") &&
               (!json_is_null(json) || STOP(json->reader, json->line, "an id is null")) &&
               string_append(json->reader, id, json->word);
    if (!string_append(json->reader, id, word_of("(")))
        return false;
    for (const char *before = ""; json_item(json); before = ", ")
        if (!string_append(json->reader, id, word_of(before)) || !append_id(json, id))
            return false;
    return !json->failed && string_append(json->reader, id, word_of(")"));
}

static bool read_id(json_t *json, string_t *id) {
    if (id->length > 0)
        return STOP(json->reader, json->line, "'%s' is given twice", json->key.text);
    return append_id(json, id) &&
           (id->length > 0 || STOP(json->reader, json->line, "a vertex has an empty name"));
}

static bool read_coordinate(json_t *json, axis_t axis) {
    return sketch_coordinate(json->reader, axis, json->word, json->line) && json_skip(json);
}

static bool read_place_member(json_t *json) {
    return key_among(json, "x y") ? read_coordinate(json, key_among(json, "x") ? AXIS_X : AXIS_Y)
                                  : drop(json);
}

/* {"x": 1, "y": 2}, [1, 2] or "1,2" */
static bool read_place(json_t *json) {
    if (json->kind == JSON_SCALAR)
        return sketch_point(json->reader, json->word, json->line);
    if (json->kind == JSON_OBJECT) {
        while (json_member(json))
            if (!read_place_member(json))
                return false;
        return !json->failed;
    }
    for (size_t i = 0; json_item(json); i++) {
        if (i == 2)
            sketch_lose(json->reader, json->line, "a position has a third coordinate", json->word);
        if (!read_coordinate(json, i == 0 ? AXIS_X : AXIS_Y))
            return false;
    }
    return !json->failed;
}

static bool refuse_member(json_t *json) {
    return STOP(json->reader, json->line,
                "the key '%s' may hold a part of the graph, but is not understood here in %s",
                json->key.text, json->reader->format->title);
}

/* Moves to the next member of a node or an edge at this depth, or of Cytoscape's `data` in it. */
static bool next_member(node_link_t *file, unsigned depth) {
    json_t *json = &file->json;
    for (;;) {
        bool found = json_member(json);
        bool opens = found && file->in_elements && key_among(json, "data") &&
                     json->kind == JSON_OBJECT && json->depth == depth + 1;
        bool closes = !found && !json->failed && json->depth == depth;
        if (!opens && !closes)
            return found;
    }
}

static bool read_node_member(node_link_t *file) {
    json_t *json = &file->json;
    if (file->in_elements && key_among(json, "parent"))
        return refuse_member(json);
    if (key_among(json, "id"))
        return read_id(json, &file->ids[0]);
    if (key_among(json, "pos position"))
        return read_place(json);
    if (key_among(json, "name") && json->kind == JSON_SCALAR)
        return string_set(json->reader, &file->ids[1], json->word);
    if (json->kind != JSON_SCALAR &&
        key_among(json, "nodes children edges links neighbors neighbours adjacency rotation"))
        return refuse_member(json);
    return read_place_member(json);
}

/* Where no node has an id, as in D3, the edges count the nodes from 0. */
static bool read_node(node_link_t *file) {
    json_t *json = &file->json;
    graph_reader_t *reader = json->reader;
    size_t line = json->line;
    uint32_t node = 0;
    file->ids[0].length = file->ids[1].length = 0;
    bool is_object = json->kind == JSON_OBJECT;
    if (!is_object && !read_id(json, &file->ids[0]))
        return false;
    for (unsigned depth = json->depth; is_object && next_member(file, depth);)
        if (!read_node_member(file))
            return false;
    if (json->failed)
        return false;
    bool has_id = file->ids[0].length > 0;
    if (file->unnamed != (has_id ? 0 : reader->builder.declared))
        return STOP(reader, line, "some nodes have an id, and some have none");
    if (has_id && file->ids[1].length > 0)
        note_unused(reader, word_of("name"));
    if (has_id)
        return builder_declare(reader, string_word(&file->ids[0]), line, &node);
    char index[16];
    snprintf(index, sizeof index, "%u", file->unnamed++);
    return builder_label(reader, string_word(&file->ids[1])) &&
           builder_declare(reader, word_of(index), line, &node);
}

static bool read_bends(json_t *json) {
    graph_reader_t *reader = json->reader;
    while (json_item(json))
        if (!read_place(json) ||
            !sketch_bend(reader, sketch_take_place(&reader->sketch), json->line))
            return false;
    return !json->failed;
}

static bool read_edge_member(node_link_t *file, const char *target_keys) {
    json_t *json = &file->json;
    if (key_among(json, "source from"))
        return read_id(json, &file->ids[0]);
    if (key_among(json, target_keys))
        return read_id(json, &file->ids[1]);
    if (key_among(json, "bends") && json->kind == JSON_LIST)
        return read_bends(json);
    if (key_among(json, "sources targets nodes crosses crossings") && json->kind != JSON_SCALAR)
        return refuse_member(json);
    if (!json_is_null(json))
        sketch_unused_on_edge(json->reader, word_of(json->key.text), json->line);
    return json_skip(json);
}

/* The source is empty, or already known. */
static bool read_edge(node_link_t *file, const char *target_keys) {
    json_t *json = &file->json;
    size_t line = json->line;
    file->ids[1].length = 0;
    if (json->kind == JSON_LIST && file->ids[0].length == 0) {
        for (size_t i = 0; json_item(json); i++)
            if (i == 2 ? !STOP(json->reader, line, "an edge has more than two ends")
                       : !read_id(json, &file->ids[i]))
                return false;
    } else if (json_expect(json, JSON_OBJECT, "an edge, with its source and target")) {
        for (unsigned depth = json->depth; next_member(file, depth);)
            if (!read_edge_member(file, target_keys))
                return false;
    }
    if (json->failed)
        return false;
    if (file->ids[0].length == 0 || file->ids[1].length == 0)
        return STOP(json->reader, line, "an edge has no %s",
                    file->ids[0].length ? "target" : "source");
    return builder_link_ids(json->reader, string_word(&file->ids[0]), string_word(&file->ids[1]),
                            line);
}

static bool read_listed_edge(node_link_t *file) {
    file->ids[0].length = 0;
    return read_edge(file, "target to");
}

/* networkx's adjacency_data has a list of neighbours for each node, in the order of the nodes. */
static bool read_adjacency(node_link_t *file) {
    json_t *json = &file->json;
    builder_t *builder = &json->reader->builder;
    uint32_t rows = 0;
    builder->paired = true;
    for (; json_item(json); rows++) {
        if (rows == builder->declared)
            return STOP(json->reader, json->line,
                        "'adjacency' has more rows than nodes come before it");
        if (!json_expect(json, JSON_LIST, "a list of neighbours") ||
            !string_set(json->reader, &file->ids[0], key_word(&builder->ids, rows)))
            return false;
        while (json_item(json))
            if (!read_edge(file, "id"))
                return false;
    }
    return !json->failed &&
           (rows == builder->declared ||
            STOP(json->reader, json->line, "'adjacency' has fewer rows than there are nodes"));
}

static bool open_list(json_t *json, bool *seen, const char *what) {
    if (*seen)
        return STOP(json->reader, json->line, "'%s' lists the %s a second time", json->key.text,
                    what);
    *seen = true;
    return json_expect(json, JSON_LIST, "a list");
}

static bool read_items(node_link_t *file, bool (*read_item)(node_link_t *file)) {
    while (json_item(&file->json))
        if (!read_item(file))
            return false;
    return !file->json.failed;
}

/* An unknown list of lists or of objects could be more edges. The contest's `points` are the
 * places that a vertex may take, and `graph` holds networkx's attributes. */
static bool drop_from_graph(json_t *json) {
    if (key_among(json, "crossings rotations vertices hyperedges") && json->kind != JSON_SCALAR)
        return refuse_member(json);
    if (key_among(json, "graph") && json->kind == JSON_OBJECT) {
        while (json_member(json))
            if (!(key_among(json, "name") && json->kind == JSON_SCALAR
                      ? builder_title(json->reader, json->word)
                      : drop_from_graph(json)))
                return false;
        return !json->failed;
    }
    if (json->kind != JSON_LIST || key_among(json, "points graph"))
        return drop(json);
    note_unused(json->reader, word_of(json->key.text));
    while (json_item(json))
        if (json->kind != JSON_SCALAR)
            return refuse_member(json);
    return !json->failed;
}

/* The nesting is one deep. NOLINTNEXTLINE(misc-no-recursion) */
static bool read_graph_member(node_link_t *file) {
    json_t *json = &file->json;
    if (key_among(json, "elements") && json->kind == JSON_OBJECT && !file->has_nodes &&
        !file->in_elements) {
        file->in_elements = true;
        while (json_member(json))
            if (!read_graph_member(file))
                return false;
        return !json->failed;
    }
    /* Beside `elements`, which may be yet to come, this lists the graph's attributes. */
    if (key_among(json, "data") && json->kind == JSON_LIST && !file->has_nodes &&
        !file->in_elements) {
        file->has_data = true;
        return drop(json);
    }
    if (key_among(json, "nodes"))
        return open_list(json, &file->has_nodes, "nodes") && read_items(file, read_node);
    if (key_among(json, "edges links"))
        return open_list(json, &file->has_edges, "edges") && read_items(file, read_listed_edge);
    if (key_among(json, "adjacency"))
        return open_list(json, &file->has_edges, "edges") && read_adjacency(file);
    if (!key_among(json, "directed multigraph") || json->kind != JSON_SCALAR)
        return drop_from_graph(json);
    if (key_among(json, "directed") && !word_among(json->word, "false 0"))
        add_note(json->reader, NOTE_DIRECTIONS);
    return true;
}

static bool read_object(node_link_t *file, graph_reader_t *reader) {
    if (!json_open(&file->json, reader))
        return false;
    while (json_member(&file->json))
        if (!read_graph_member(file))
            return false;
    if (file->json.failed)
        return false;
    if (!file->json.fed)
        return STOP(reader, file->json.line, "the JSON is broken: its quotes do not match");
    if (file->has_data && !file->in_elements) {
        file->json.key = shown(word_of("data"));
        return refuse_member(&file->json);
    }
    return (file->has_nodes && file->has_edges) ||
           STOP(reader, 0, "node-link JSON needs %s",
                file->has_nodes ? "a list 'edges' or 'links'" : "a list 'nodes'");
}

static bool read_graph(graph_reader_t *reader) {
    for (scan_blanks(reader); scan_peek(reader, 0) == '/' && scan_peek(reader, 1) == '/';
         scan_blanks(reader))
        scan_past_line(reader);
    if (scan_peek(reader, 0) != '{') {
        line_t line;
        return !scan_line(reader, &line) || UNEXPECTED(reader, line.number, "'{'", line.rest);
    }
    builder_start(reader, reader->text->line);
    node_link_t file = {0};
    bool fine = read_object(&file, reader);
    json_close(&file.json);
    free(file.ids[0].text);
    free(file.ids[1].text);
    return fine;
}

const graph_format_t node_link_format = {.name = "node-link",
                                         .title = "node-link JSON",
                                         .extensions = "",
                                         .has_signature = has_signature,
                                         .read = read_graph};
