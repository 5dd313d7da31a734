#define _DEFAULT_SOURCE /* NOLINT: the C library's own switch, here for isatty() */
#include "advice.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

const char HELP[] =
    "Usage: atcert-verify [--instance FILE] [--expect COUNT] [CERT...]\n\n"
    "Rechecks certificates, from standard input if there is no CERT or it is -.\n\n"
    "  --instance FILE  require each certificate to be about the matching instance in FILE\n"
    "  --expect COUNT   require exactly COUNT certificates\n"
    "  --jobs J         the threads for a complete list (default: one for each core)\n"
    "  --help, --version\n\n"
    "Exit code: 0 all VALID, 1 some REJECTED, 2 wrong call or input, 3 limit or failed write.\n\n"
    "Example:\n  atcert generate twisted 8 | atcert prove | atcert-verify --expect 1\n";

/* It is the one with which the word shares the most pairs of neighbouring letters. */
const char *nearest_option(const char *word, const struct option *options) {
    const char *nearest = options->name;
    int most = 0;
    for (; options->name; options++) {
        int shared = 0;
        for (const char *letter = options->name; letter[1]; letter++)
            shared += strstr(word, (char[]){letter[0], letter[1], '\0'}) != NULL;
        if (shared > most) {
            most = shared;
            nearest = options->name;
        }
    }
    return nearest;
}

/* A file that had something in it, but nothing that belongs there, is probably the wrong file. */
void advise_on_wrong_file(const reader_t *reader, bool is_for_instances, verdict_t *verdict) {
    if (reader->stopped && !reader->recognized &&
        reader->trail.bytes_before + reader->trail.chunk_size > 0 &&
        outcome_of(verdict) == MALFORMED)
        advise(verdict,
               is_for_instances
                   ? "--instance takes a strict instance file; make one from your input with: "
                     "atcert convert --to instance FILE"
                   : "this is not a certificate; to make one from an input file and check it, run: "
                     "atcert prove FILE | atcert-verify");
}

static size_t count_lines(const unsigned char *bytes, size_t size) {
    size_t lines = 0;
    const unsigned char *end = bytes + size;
    for (; (bytes = memchr(bytes, '\n', (size_t)(end - bytes))); bytes++)
        lines++;
    return lines;
}

/* For a byte that is not text, libyaml gives only the offset. The last chunk tells the line. */
void note_chunk(trail_t *trail, const unsigned char *bytes, size_t size) {
    trail->bytes_before += trail->chunk_size;
    trail->lines_before += count_lines(trail->chunk, trail->chunk_size);
    trail->chunk_size = size;
    memcpy(trail->chunk, bytes, size);
}

failure_t describe_failure(const reader_t *reader) {
    const yaml_parser_t *parser = &reader->parser;
    const trail_t *trail = &reader->trail;
    failure_t failure = {reader->line, "out of memory"};
    if (!parser->problem)
        return failure;
    if (ferror(reader->file)) {
        snprintf(failure.text, sizeof failure.text, "cannot read: %s", strerror(errno));
    } else if (parser->error == YAML_READER_ERROR) {
        size_t offset = parser->problem_offset;
        size_t in_chunk = offset > trail->bytes_before ? offset - trail->bytes_before : 0;
        failure.line = trail->lines_before + count_lines(trail->chunk, in_chunk) + 1;
        snprintf(failure.text, sizeof failure.text, "not text: %s at byte %zu", parser->problem,
                 offset);
        if (offset == 0 && memcmp(trail->chunk, "\x1f\x8b", 2) == 0)
            advise(reader->verdict, "the file is compressed with gzip; unpack it first, or pipe "
                                    "it in: gzip -dc FILE | atcert-verify");
    } else {
        failure.line = parser->problem_mark.line + 1;
        snprintf(failure.text, sizeof failure.text, "not YAML: %s", parser->problem);
    }
    return failure;
}

void show_progress(const reader_t *reader) {
    if (isatty(STDERR_FILENO))
        fprintf(reader->err, "atcert-verify: %s: reading line %zu\n", reader->name, reader->line);
}
