#include "io/read/graphs/state.h"
#include "io/read/graphs/tuples.h"

#include <strings.h>

const graph_format_t *const graph_formats[] = {&graphml_format,       &gml_format,
                                               &dot_format,           &dimacs_format,
                                               &matrix_market_format, &tgf_format,
                                               &leda_format,          &planar_code_format,
                                               &plantri_ascii_format, &node_link_format,
                                               &ipe_format,           &multiline_format,
                                               &tuples_format,        NULL};

const graph_format_t *graph_format_named(const char *name) {
    const graph_format_t *const *format = graph_formats;
    while (*format && strcmp((*format)->name, name) != 0)
        format++;
    return *format;
}

const graph_format_t *graph_format_of_path(const char *path) {
    size_t end = strlen(path);
    if (end > 3 && strcasecmp(path + end - 3, ".gz") == 0)
        end -= 3;
    size_t start = end;
    while (start > 0 && path[start - 1] != '.')
        start--;
    if (start == 0 || start == end)
        return NULL;
    const graph_format_t *const *format = graph_formats;
    while (*format && !word_among((word_t){path + start, end - start}, (*format)->extensions))
        format++;
    return *format;
}

const graph_format_t *graph_format_of_text(text_t *text) {
    for (const graph_format_t *const *format = graph_formats; *format; format++)
        if ((*format)->binary != text->decoding && (*format)->has_signature(text))
            return *format;
    return NULL;
}

graph_reader_t *graph_reader_open(const graph_format_t *format, text_t *text,
                                  const graph_options_t *options, fault_t *fault) {
    graph_reader_t *reader = allocate(1, sizeof *reader, fault);
    if (reader) {
        reader->format = format;
        reader->options = *options;
        reader->text = text;
    }
    return reader;
}

bool graph_reader_next(graph_reader_t *reader, graph_record_t *record, fault_t *fault) {
    *record = (graph_record_t){0};
    reader->fault = fault;
    reader->bytes = 0;
    builder_clear(&reader->builder);
    sketch_clear(&reader->sketch);
    bool fine = reader->format->read(reader);
    /* To the format's reader these two looked like the end, so what it made of that is void. */
    if (reader->text->failed) {
        *fault = reader->text->fault;
        reader->fault_line = reader->text->line;
        fine = false;
    } else if (reader->bytes > MAX_GRAPH_BYTES) {
        fine = STOP_AT_LIMIT(reader, 0, "the text of one graph is past the limit of %d MiB",
                             MAX_GRAPH_BYTES >> 20);
    }
    fine = fine && (!reader->builder.started || builder_finish(reader, &record->instance));
    record->only_points = reader->builder.only_points;
    if (!reader->format->binary)
        record->line = !fine && reader->fault_line ? reader->fault_line : reader->builder.line;
    return fine;
}

void graph_reader_close(graph_reader_t *reader) {
    if (!reader)
        return;
    if (reader->state && reader->format->release)
        reader->format->release(reader->state);
    free(reader->state);
    builder_free(&reader->builder);
    sketch_free(&reader->sketch);
    free(reader);
}

void report_unexpected(graph_reader_t *reader, size_t line, const char *wanted, word_t found) {
    reader->fault_line = line;
    if (found.length > 0)
        fault_set(reader->fault, FAULT_INPUT, "%s needs %s here, but this is '%s'",
                  reader->format->title, wanted, shown(found).text);
    else
        fault_set(reader->fault, FAULT_INPUT, "%s needs %s here, but it is missing",
                  reader->format->title, wanted);
}

void *format_state(graph_reader_t *reader, size_t size) {
    if (!reader->state)
        reader->state = allocate(1, size, reader->fault);
    return reader->state;
}
