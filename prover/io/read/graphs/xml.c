/* Expat calls back, and the readers want to ask. So each piece of the file is turned into a queue
 * of events. Expat itself opens no file and no address, and it is given no handler that would. */
#include "io/read/graphs/xml.h"

enum { PIECE_BYTES = CHUNK_BYTES };

bool xml_has_root(text_t *text, const char *names) {
    size_t at = 0;
    for (;;) {
        ahead_spaces(text, &at);
        if (ahead(text, at++) != '<')
            return false;
        if (!is_one_of(ahead(text, at), "?!"))
            break;
        ahead_past(text, &at, text_starts(text, at, "!--") ? "-->" : ">");
        ahead_spaces(text, &at);
        if (text_starts(text, at, "]>"))
            at += 2;
    }
    if (word_among(ahead_name(text, &at), names))
        return true;
    return ahead(text, at++) == ':' && word_among(ahead_name(text, &at), names);
}

static size_t parser_line(const xml_t *xml) {
    return xml->lines_before + XML_GetCurrentLineNumber(xml->parser);
}

static void stop_unless(xml_t *xml, bool fine) {
    if (fine)
        return;
    xml->stopped = true;
    XML_StopParser(xml->parser, XML_FALSE);
}

static bool enqueue(xml_t *xml, xml_event_kind_t kind, size_t start) {
    xml_event_t *events = reserve(xml->events, &xml->event_capacity, xml->event_count + 1,
                                  sizeof *events, xml->reader->fault);
    if (!events)
        return false;
    xml->events = events;
    events[xml->event_count++] = (xml_event_t){kind, parser_line(xml), start, xml->queue.length};
    xml->pending = 0;
    return true;
}

static bool enqueue_text(xml_t *xml, const char *text) {
    return string_append(xml->reader, &xml->queue, (word_t){text, strlen(text) + 1});
}

static bool refuse_entity(xml_t *xml, word_t entity) {
    return STOP(xml->reader, parser_line(xml),
                "the entity '%s' is not defined, since no outside file is loaded",
                shown(entity).text);
}

/* Expat silently leaves an unknown entity out of an attribute if the DOCTYPE names a file that
 * might define it. So the tag is searched as it was written. */
static void on_markup(void *context, const XML_Char *text, int length) {
    xml_t *xml = context;
    xml->pending = 0;
    for (int i = 0; xml->in_tag && !xml->stopped && i < length; i++) {
        if (text[i] != '&')
            continue;
        word_t rest = {text + i + 1, (size_t)(length - i - 1)};
        word_t name = split_at(&rest, ";");
        stop_unless(xml, word_starts(name, "#") || word_is(name, "amp") || word_is(name, "lt") ||
                             word_is(name, "gt") || word_is(name, "quot") ||
                             word_is(name, "apos") || refuse_entity(xml, name));
    }
}

static void on_open(void *context, const XML_Char *name, const XML_Char **attributes) {
    xml_t *xml = context;
    size_t start = xml->queue.length;
    xml->in_tag = true;
    XML_DefaultCurrent(xml->parser);
    xml->in_tag = false;
    bool fine = !xml->stopped && enqueue_text(xml, name);
    for (; fine && *attributes; attributes++)
        fine = enqueue_text(xml, *attributes);
    stop_unless(xml, fine && enqueue(xml, XML_EVENT_OPEN, start));
}

static void on_close(void *context, const XML_Char *name) {
    xml_t *xml = context;
    (void)name;
    stop_unless(xml, !xml->stopped && enqueue(xml, XML_EVENT_CLOSE, xml->queue.length));
}

static void on_text(void *context, const XML_Char *text, int length) {
    xml_t *xml = context;
    size_t start = xml->queue.length;
    stop_unless(xml, !xml->stopped &&
                         string_append(xml->reader, &xml->queue, (word_t){text, (size_t)length}) &&
                         enqueue(xml, XML_EVENT_TEXT, start));
}

static void on_skipped_entity(void *context, const XML_Char *name, int is_parameter) {
    (void)is_parameter;
    stop_unless(context, refuse_entity(context, word_of(name)));
}

static void on_doctype(void *context, const XML_Char *name, const XML_Char *system,
                       const XML_Char *public, int has_declarations) {
    xml_t *xml = context;
    (void)name, (void)system, (void)public;
    stop_unless(xml, !has_declarations ||
                         STOP(xml->reader, parser_line(xml),
                              "the DOCTYPE declares entities or defaults, which are not read"));
}

static bool read_piece(xml_t *xml) {
    graph_reader_t *reader = xml->reader;
    xml->piece.length = 0;
    while (xml->piece.length < PIECE_BYTES && !xml->ended) {
        int c = scan_peek(reader, 0);
        xml->ended = c == TEXT_END;
        if (c == '\x1a' && scan_peek(reader, 1) == TEXT_END)
            scan_skip(reader);
        else if (!xml->ended && !scan_keep(reader, &xml->piece))
            return false;
    }
    xml->pending += xml->piece.length;
    return xml->pending <= MAX_LINE_BYTES ||
           STOP_AT_LIMIT(reader, parser_line(xml), "a tag or a comment is past the limit of %d MiB",
                         MAX_LINE_BYTES >> 20);
}

static bool parse_piece(xml_t *xml) {
    xml->event_count = xml->next_event = xml->queue.length = 0;
    if (!read_piece(xml))
        return false;
    word_t piece = string_word(&xml->piece);
    if (XML_Parse(xml->parser, piece.text, (int)piece.length, xml->ended) == XML_STATUS_OK)
        return true;
    if (xml->stopped)
        return false;
    enum XML_Error error = XML_GetErrorCode(xml->parser);
    if (error == XML_ERROR_NO_MEMORY)
        return STOP_AT_LIMIT(xml->reader, 0, "out of memory");
    return STOP(xml->reader, parser_line(xml), "the XML is broken: %s",
                error == XML_ERROR_NO_ELEMENTS ? "it ends too soon" : XML_ErrorString(error));
}

static bool next_event(xml_t *xml) {
    while (!xml->failed && xml->next_event == xml->event_count)
        xml->failed = xml->ended ? !STOP(xml->reader, parser_line(xml), "the XML ends too soon")
                                 : !parse_piece(xml);
    if (xml->failed)
        return false;
    xml->event = xml->events[xml->next_event++];
    xml->depth += xml->event.kind == XML_EVENT_OPEN;
    xml->depth -= xml->event.kind == XML_EVENT_CLOSE;
    xml->failed = xml->depth > MAX_GRAPH_NESTING &&
                  !STOP_AT_LIMIT(xml->reader, xml->event.line, "elements nest past the limit of %d",
                                 MAX_GRAPH_NESTING);
    return !xml->failed;
}

bool xml_root(xml_t *xml, graph_reader_t *reader, const char *names) {
    xml->reader = reader;
    scan_spaces(reader);
    xml->lines_before = reader->text->line - 1;
    /* The text is UTF-8 by now, whatever its declaration says. */
    xml->parser = XML_ParserCreate("UTF-8");
    if (!xml->parser)
        return STOP_AT_LIMIT(reader, 0, "out of memory");
    XML_SetUserData(xml->parser, xml);
    XML_SetParamEntityParsing(xml->parser, XML_PARAM_ENTITY_PARSING_NEVER);
    XML_SetElementHandler(xml->parser, on_open, on_close);
    XML_SetCharacterDataHandler(xml->parser, on_text);
    XML_SetDefaultHandlerExpand(xml->parser, on_markup);
    XML_SetSkippedEntityHandler(xml->parser, on_skipped_entity);
    XML_SetStartDoctypeDeclHandler(xml->parser, on_doctype);
    return next_event(xml) && (word_among(xml_name(xml), names) || xml_unknown(xml));
}

static word_t event_text(const xml_t *xml) {
    return (word_t){xml->queue.text + xml->event.start, xml->event.end - xml->event.start};
}

bool xml_child(xml_t *xml) {
    while (next_event(xml) && xml->event.kind == XML_EVENT_TEXT) {
        word_t text = word_after(event_text(xml), word_span(event_text(xml), SPACES));
        xml->failed = text.length > 0 && !UNEXPECTED(xml->reader, xml->event.line, "a tag", text);
    }
    return !xml->failed && xml->event.kind == XML_EVENT_OPEN;
}

bool xml_child_among_text(xml_t *xml) {
    xml->content.length = 0;
    while (next_event(xml) && xml->event.kind == XML_EVENT_TEXT)
        xml->failed = !string_append(xml->reader, &xml->content, event_text(xml));
    return !xml->failed && xml->event.kind == XML_EVENT_OPEN;
}

bool xml_text(xml_t *xml) {
    return xml_child_among_text(xml) ? xml_unknown(xml) : !xml->failed;
}

static bool leave(xml_t *xml, unsigned depth) {
    while (xml->depth >= depth)
        if (!next_event(xml))
            return false;
    return true;
}

bool xml_skip(xml_t *xml) {
    return leave(xml, xml->depth);
}

bool xml_skip_parent(xml_t *xml) {
    return leave(xml, xml->depth - 1);
}

bool xml_finish(xml_t *xml) {
    while (!xml->failed && !xml->ended)
        xml->failed = !parse_piece(xml);
    return !xml->failed;
}

word_t xml_name(const xml_t *xml) {
    const char *name = event_text(xml).text;
    const char *colon = strchr(name, ':');
    return word_of(colon ? colon + 1 : name);
}

static const char *after(const char *text) {
    return text + strlen(text) + 1;
}

word_t xml_attribute(const xml_t *xml, const char *name) {
    const char *end = xml->queue.text + xml->event.end;
    for (const char *key = after(event_text(xml).text); key < end; key = after(after(key)))
        if (strcmp(key, name) == 0)
            return word_of(after(key));
    return word_of("");
}

bool xml_required(xml_t *xml, const char *name, word_t *value) {
    *value = xml_attribute(xml, name);
    return value->length > 0 ||
           STOP(xml->reader, xml->event.line, "<%s> has no %s", shown(xml_name(xml)).text, name);
}

void xml_note_attributes(const xml_t *xml, const char *known) {
    const char *end = xml->queue.text + xml->event.end;
    for (const char *key = after(event_text(xml).text); key < end; key = after(after(key)))
        if (!word_among(word_of(key), known) && !word_starts(word_of(key), "xml"))
            note_unused(xml->reader, word_of(key));
}

bool xml_unknown(xml_t *xml) {
    return STOP(xml->reader, xml->event.line, "the element <%s> is not understood here in %s",
                shown(xml_name(xml)).text, xml->reader->format->title);
}

void xml_free(xml_t *xml) {
    if (xml->parser)
        XML_ParserFree(xml->parser);
    free(xml->piece.text);
    free(xml->queue.text);
    free(xml->events);
    free(xml->content.text);
}
