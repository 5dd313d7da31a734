/* From a file to libyaml's events: the rules F1, F2 and F10. */
#include "advice.h"

#include <errno.h>
#include <stdarg.h>
#include <string.h>

void refuse(reader_t *reader, const char *rule, const char *message, ...) {
    char text[256];
    va_list arguments;
    va_start(arguments, message);
    vsnprintf(text, sizeof text, message, arguments);
    va_end(arguments);
    reject(reader->verdict, rule, reader->line, "%s", text);
    reader->stopped = true;
}

/* Feeds libyaml. */
static int read_chunk(void *data, unsigned char *buffer, size_t size, size_t *size_read) {
    reader_t *reader = data;
    *size_read = fread(buffer, 1, size < CHUNK_SIZE ? size : CHUNK_SIZE, reader->file);
    note_chunk(&reader->trail, buffer, *size_read);
    return !ferror(reader->file);
}

void open_reader(reader_t *reader, const char *name, FILE *in, FILE *err, verdict_t *verdict) {
    *reader = (reader_t){.name = "<stdin>", .file = in, .err = err, .verdict = verdict, .line = 1};
    if (strcmp(name, "-") != 0) {
        reader->name = name;
        reader->file = reader->opened = fopen(name, "rb");
    }
    if (!reader->file)
        refuse(reader, errno == ENOMEM ? "L3" : "F1", "cannot open: %s", strerror(errno));
    else if (!yaml_parser_initialize(&reader->parser))
        refuse(reader, "L3", "out of memory");
    else
        yaml_parser_set_input(&reader->parser, read_chunk, reader);
    next_event(reader); /* the start of the stream */
}

void close_reader(reader_t *reader) {
    yaml_event_delete(&reader->event);
    yaml_parser_delete(&reader->parser);
    if (reader->opened)
        fclose(reader->opened);
}

/* F2: there is no anchor, alias or tag. */
static void check_plain(reader_t *reader, const yaml_char_t *anchor, const yaml_char_t *tag) {
    if (anchor)
        refuse(reader, "F2", "anchors are not allowed");
    if (tag)
        refuse(reader, "F2", "tags are not allowed");
}

void next_event(reader_t *reader) {
    if (reader->stopped)
        return;
    yaml_event_t *event = &reader->event;
    yaml_event_delete(event);
    /* F1: the input is well-formed YAML. libyaml names a problem unless memory is short. */
    if (!yaml_parser_parse(&reader->parser, event)) {
        failure_t failure = describe_failure(reader);
        reader->line = failure.line;
        refuse(reader, reader->parser.problem ? "F1" : "L3", "%s", failure.text);
        return;
    }
    reader->line = event->start_mark.line + 1;
    if (event->type == YAML_SCALAR_EVENT)
        check_plain(reader, event->data.scalar.anchor, event->data.scalar.tag);
    else if (event->type == YAML_SEQUENCE_START_EVENT)
        check_plain(reader, event->data.sequence_start.anchor, event->data.sequence_start.tag);
    else if (event->type == YAML_MAPPING_START_EVENT)
        check_plain(reader, event->data.mapping_start.anchor, event->data.mapping_start.tag);
    else if (event->type == YAML_ALIAS_EVENT)
        refuse(reader, "F2", "aliases are not allowed");

    reader->events++;
    if (reader->events % (1 << 24) == 0)
        show_progress(reader);
}

bool open_document(reader_t *reader) {
    next_event(reader);
    if (reader->event.type != YAML_DOCUMENT_START_EVENT)
        return false;
    reader->key_line = reader->line;
    reader->format = 0;
    reader->largest_vertex = 0;
    reader->spare_size = 0;
    next_event(reader);
    return true;
}

void close_document(reader_t *reader, int n) {
    next_event(reader);
    /* F10: every vertex is less than n. This waits until now, as `vertices` may come last. */
    int largest = reader->largest_vertex;
    if (largest >= n) {
        reader->line = reader->largest_vertex_line;
        refuse(reader, "F10", "vertex %d%s is past the last, %d", largest,
               largest == 1000000000 ? " or more" : "", n - 1);
    }
}
