/* Instances and certificates from files. */
#include "api/objects.h"
#include "base/memory.h"
#include "io/read/read.h"
#include "io/read/text/word.h"

#include <string.h>

/* The first read opens the file, as only that tells whether the proofs are wanted. */
struct atcert_reader {
    char *path, *format;
    const void *data;
    size_t size;
    read_options_t options;
    reader_t *opened;
    size_t line;
};

static const char *const option_names[] = {"format",   "vertices",  "blank-lines", "graph",
                                           "header",   "no-header", "z2",          "drawn",
                                           "spelling", NULL};

static bool choose_vertices(const char *text, uint32_t *vertices, fault_t *fault) {
    if (text && (!word_number(word_of(text), vertices) || *vertices == 0))
        return FAIL(fault, FAULT_INPUT, "'vertices' takes a positive number, not '%s'", text);
    return *vertices <= MAX_GRAPH_VERTICES ||
           FAIL(fault, FAULT_RESOURCE, "a graph has at most %d vertices", MAX_GRAPH_VERTICES);
}

static bool choose_options(const char *const *options, read_options_t *chosen, fault_t *fault) {
    static const char *const blank_names[] = {"split", "ignore"};
    static const blanks_t blanks[] = {BLANKS_SPLIT, BLANKS_IGNORE, BLANKS_UNSAID};
    size_t blank = COUNT_OF(blank_names);
    if (!api_check_options(options, option_names, fault) ||
        !api_option_choice(options, "blank-lines", blank_names, blank, &blank, fault))
        return false;
    bool header = api_option(options, "header");
    bool no_header = api_option(options, "no-header");
    if (header && no_header)
        return FAIL(fault, FAULT_INPUT, "'header' and 'no-header' exclude each other");
    *chosen = (read_options_t){.blank_lines = blanks[blank],
                               .z2 = api_option(options, "z2"),
                               .graph = api_option(options, "graph"),
                               .coordinates = api_option(options, "drawn"),
                               .signs = true};
    if (header || no_header)
        chosen->header = header ? HEADER_PRESENT : HEADER_ABSENT;
    return api_option_speller(options, &chosen->spell, fault) &&
           choose_vertices(api_option(options, "vertices"), &chosen->vertices, fault);
}

atcert_status atcert_reader_open(const char *path, const void *data, size_t size,
                                 const char *const *options, atcert_reader **reader) {
    fault_t *fault = api_fault();
    atcert_reader *made = allocate(1, sizeof *made, fault);
    bool done = made && choose_options(options, &made->options, fault) &&
                (made->path = copy_text(path, strlen(path), fault));
    const char *format = done ? api_option(options, "format") : NULL;
    if (format)
        done = (format_is_known(format) ||
                FAIL(fault, FAULT_INPUT, "there is no format '%s'", format)) &&
               (made->format = copy_text(format, strlen(format), fault));
    if (done) {
        made->options.format = made->format;
        made->data = data;
        made->size = size;
    } else {
        atcert_reader_close(made);
    }
    *reader = done ? made : NULL;
    return api_status(done);
}

static bool start_reading(atcert_reader *reader, bool proofs, fault_t *fault) {
    read_options_t *options = &reader->options;
    if (reader->opened)
        return options->keep_proofs == proofs ||
               FAIL(fault, FAULT_INPUT, "a reader gives either instances or certificates");
    options->keep_proofs = options->outline_lists = proofs;
    reader->opened =
        reader->data ? reader_open_memory(reader->path, reader->data, reader->size, options, fault)
                     : reader_open(reader->path, options, fault);
    return reader->opened != NULL;
}

/* At the end, the record has no vertices. */
static bool next_record(atcert_reader *reader, bool proofs, record_t *record, fault_t *fault) {
    *record = (record_t){0};
    if (!start_reading(reader, proofs, fault))
        return false;
    read_status_t status = reader_next(reader->opened, record, fault);
    reader->line = record->line;
    return status == READ_RECORD || status == READ_END;
}

atcert_status atcert_read_instance(atcert_reader *reader, atcert_instance **instance) {
    record_t record;
    *instance = NULL;
    bool done = next_record(reader, false, &record, api_fault());
    if (done && record.instance.graph.vertices > 0)
        done = (*instance = allocate(1, sizeof **instance, api_fault())) != NULL;
    if (*instance) {
        /* Unless it was asked for, the reader need not have kept all of a graph file's drawing. */
        if (!reader->options.coordinates && !record.instance.meta.points)
            geometry_free(&record.instance.geometry);
        (*instance)->instance = record.instance;
        record.instance = (instance_t){0};
    }
    record_free(&record);
    return api_status(done);
}

/* Takes over the record, or returns NULL. */
static atcert_certificate *certificate_of(record_t *record, fault_t *fault) {
    if (!record->has_proof) {
        fault_set(fault, FAULT_INPUT, "this is an instance, not a certificate");
        fault_locate(fault, record->file, record->line);
        return NULL;
    }
    atcert_certificate *made = allocate(1, sizeof *made, fault);
    char *file = made ? copy_text(record->file, strlen(record->file), fault) : NULL;
    if (!file) {
        free(made);
        return NULL;
    }
    *made = (atcert_certificate){{record->instance}, record->proof, file, record->line};
    *record = (record_t){0};
    return made;
}

atcert_status atcert_read_certificate(atcert_reader *reader, atcert_certificate **certificate) {
    record_t record;
    *certificate = NULL;
    bool done = next_record(reader, true, &record, api_fault());
    if (done && record.instance.graph.vertices > 0)
        done = (*certificate = certificate_of(&record, api_fault())) != NULL;
    record_free(&record);
    return api_status(done);
}

size_t atcert_reader_line(const atcert_reader *reader) {
    return reader->line;
}

const char *atcert_reader_description(const atcert_reader *reader) {
    return reader->opened ? reader_description(reader->opened) : "";
}

const char *atcert_reader_warning(atcert_reader *reader) {
    return reader->opened ? reader_warning(reader->opened) : NULL;
}

void atcert_reader_close(atcert_reader *reader) {
    if (reader) {
        reader_close(reader->opened);
        free(reader->path);
        free(reader->format);
    }
    free(reader);
}
