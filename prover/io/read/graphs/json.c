#include "io/read/graphs/json.h"

/* Python prints strings in single quotes, which libyaml reads too. */
void brackets_pass(brackets_t *brackets, int byte) {
    if (brackets->quote) {
        if (byte == brackets->quote && !brackets->escaped)
            brackets->quote = 0;
        brackets->escaped = byte == '\\' && !brackets->escaped;
        return;
    }
    if (byte == '"' || (byte == '\'' && is_one_of(brackets->previous, "{[,:")))
        brackets->quote = byte;
    else if (byte == '{' || byte == '[')
        brackets->depth++;
    else if ((byte == '}' || byte == ']') && brackets->depth > 0)
        brackets->depth--;
    if (byte > ' ')
        brackets->previous = byte;
}

/* Where Python has printed the object, a tuple is a list. A call such as array(...) is none. */
static bool is_tuple_bracket(json_t *json, int byte) {
    if (!json->printed || json->brackets.quote || !is_one_of(byte, "()"))
        return false;
    if (byte == '(')
        json->parentheses = json->parentheses << 1 | is_one_of(json->brackets.previous, "[,:");
    bool is_tuple = json->parentheses & 1;
    if (byte == ')')
        json->parentheses >>= 1;
    return is_tuple;
}

/* libyaml wants a marker between documents, so it is given one object and no more. */
static int feed(void *context, unsigned char *into, size_t room, size_t *count) {
    json_t *json = context;
    graph_reader_t *reader = json->reader;
    for (*count = 0; !json->fed && *count + 4 <= room; *count += json->character.length) {
        int byte = scan_peek(reader, 0);
        json->character.length = 0;
        if (byte != TEXT_END && !scan_keep(reader, &json->character)) {
            json->failed = true;
            return 0;
        }
        for (size_t i = 0; i < json->character.length; i++)
            into[*count + i] = (unsigned char)json->character.text[i];
        if (is_tuple_bracket(json, byte)) {
            byte = byte == '(' ? '[' : ']';
            into[*count] = (unsigned char)byte;
        }
        brackets_pass(&json->brackets, byte);
        json->printed |= json->brackets.quote == '\'';
        json->fed = byte == TEXT_END || json->brackets.depth == 0;
    }
    json->pending += *count;
    json->failed = json->pending > MAX_LINE_BYTES &&
                   !STOP_AT_LIMIT(reader, reader->text->line, "a value is past the limit of %d MiB",
                                  MAX_LINE_BYTES >> 20);
    return !json->failed;
}

static bool parse(json_t *json) {
    const yaml_parser_t *parser = &json->parser;
    yaml_event_delete(&json->event);
    json->pending = 0;
    if (yaml_parser_parse(&json->parser, &json->event))
        return true;
    if (json->failed)
        return false;
    if (parser->error == YAML_MEMORY_ERROR)
        return STOP_AT_LIMIT(json->reader, 0, "out of memory");
    return STOP(json->reader, json->first_line + parser->problem_mark.line,
                "the JSON is broken: %s", parser->problem);
}

static bool read_event(json_t *json) {
    if (!parse(json))
        return false;
    const yaml_event_t *event = &json->event;
    json->line = json->first_line + event->start_mark.line;
    switch (event->type) {
    case YAML_SCALAR_EVENT:
        json->kind = JSON_SCALAR;
        json->word = (word_t){(const char *)event->data.scalar.value, event->data.scalar.length};
        return true;
    case YAML_SEQUENCE_START_EVENT:
    case YAML_MAPPING_START_EVENT:
        json->kind = event->type == YAML_MAPPING_START_EVENT ? JSON_OBJECT : JSON_LIST;
        json->word = word_of(json->kind == JSON_OBJECT ? "{" : "[");
        return ++json->depth <= MAX_GRAPH_NESTING ||
               STOP_AT_LIMIT(json->reader, json->line, "brackets nest past the limit of %d",
                             MAX_GRAPH_NESTING);
    case YAML_SEQUENCE_END_EVENT:
    case YAML_MAPPING_END_EVENT:
        json->kind = JSON_CLOSE;
        json->word = word_of("");
        json->depth--;
        return true;
    default:
        return STOP(json->reader, json->line, "an alias is no part of JSON");
    }
}

static bool next(json_t *json) {
    json->failed = json->failed || !read_event(json);
    return !json->failed;
}

bool json_open(json_t *json, graph_reader_t *reader) {
    *json = (json_t){.reader = reader, .first_line = reader->text->line};
    if (!yaml_parser_initialize(&json->parser))
        return STOP_AT_LIMIT(reader, 0, "out of memory");
    yaml_parser_set_input(&json->parser, feed, json);
    while (json->event.type != YAML_DOCUMENT_START_EVENT)
        if (!parse(json))
            return false;
    return next(json) && json_expect(json, JSON_OBJECT, "'{'");
}

bool json_item(json_t *json) {
    return next(json) && json->kind != JSON_CLOSE;
}

bool json_member(json_t *json) {
    if (!json_item(json) || !json_expect(json, JSON_SCALAR, "a key"))
        return false;
    json->key = shown(json->word);
    return next(json);
}

bool json_skip(json_t *json) {
    for (unsigned depth = json->depth + (json->kind == JSON_SCALAR); json->depth >= depth;)
        if (!next(json))
            return false;
    return true;
}

bool json_expect(json_t *json, json_kind_t kind, const char *wanted) {
    json->failed = json->kind != kind && !UNEXPECTED(json->reader, json->line, wanted, json->word);
    return !json->failed;
}

bool json_is_plain(const json_t *json) {
    return json->kind == JSON_SCALAR && json->event.data.scalar.style == YAML_PLAIN_SCALAR_STYLE;
}

bool json_is_null(const json_t *json) {
    return json_is_plain(json) &&
           (json->word.length == 0 || word_is(json->word, "null") || word_is(json->word, "None"));
}

void json_close(json_t *json) {
    yaml_event_delete(&json->event);
    yaml_parser_delete(&json->parser);
    free(json->character.text);
}
