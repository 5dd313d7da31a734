#include "cli/results.h"

#include "cli/command.h"
#include "questions/enumerate/tally.h"

#include <errno.h>
#include <inttypes.h>
#include <stdarg.h>
#include <string.h>

#define FORMAT_NAME "atcert-shard/"
#define FORMAT FORMAT_NAME "1"
#define CLASS_FORMAT FORMAT_NAME "2" /* adds the key `class` */
#define EMPTY_CHECKSUM UINT64_C(0xcbf29ce484222325)

void result_print_table(FILE *file, const result_t *result) {
    fprintf(file, "crossings %12s\n", "classes");
    for (unsigned k = 0; k <= MAX_ENUMERATED_CROSSINGS; k++)
        if (result->tally.by_crossings[k] > 0)
            fprintf(file, "%9u %12" PRIu64 "\n", k, result->tally.by_crossings[k]);
    mpz_t labelled;
    mpz_init(labelled);
    tally_labelled(labelled, &result->tally, result->scope.vertices);
    fputs("labelled ", file);
    mpz_out_str(file, 10, labelled);
    mpz_clear(labelled);
    fprintf(file, "\n%" PRIu64 "\n", result->tally.classes);
}

/* FNV-1a, of the text and a line feed. */
static uint64_t checksum_line(uint64_t checksum, const char *text) {
    const uint64_t prime = UINT64_C(0x100000001b3);
    for (; *text; text++)
        checksum = (checksum ^ (unsigned char)*text) * prime;
    return (checksum ^ '\n') * prime;
}

typedef struct {
    FILE *file;
    uint64_t checksum;
} writer_t;

__attribute__((format(printf, 2, 3))) static void put_line(writer_t *writer, const char *format,
                                                           ...) {
    char text[80];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    writer->checksum = checksum_line(writer->checksum, text);
    fprintf(writer->file, "%s\n", text);
}

static void put_table(writer_t *writer, const char *key, const uint64_t *counts, unsigned last) {
    put_line(writer, "%s:", key);
    for (unsigned i = 0; i <= last; i++)
        if (counts[i] > 0)
            put_line(writer, "  %u: %" PRIu64, i, counts[i]);
}

void result_write(FILE *file, const result_t *result) {
    const scope_t *scope = &result->scope;
    writer_t writer = {file, EMPTY_CHECKSUM};
    put_line(&writer, "format: %s", result->class_name ? CLASS_FORMAT : FORMAT);
    if (result->class_name)
        put_line(&writer, "class: %s", result->class_name);
    put_line(&writer, "vertices: %" PRIu32, scope->vertices);
    put_line(&writer, "min-crossings: %" PRIu32, scope->min_crossings);
    put_line(&writer, "max-crossings: %" PRIu32, scope->max_crossings);
    put_line(&writer, "shards: %" PRIu64, scope->shards);
    put_line(&writer, "shard: %" PRIu64, scope->shard);
    put_line(&writer, "split: %" PRIu64, result->tally.split);
    put_line(&writer, "classes: %" PRIu64, result->tally.classes);
    put_table(&writer, "by-crossings", result->tally.by_crossings, MAX_ENUMERATED_CROSSINGS);
    put_table(&writer, "by-symmetries", result->tally.by_symmetries, MAX_SYMMETRIES);
    put_line(&writer, "checksum: %" PRIu64, writer.checksum);
}

bool result_follows(result_reader_t *reader) {
    int next;
    while ((next = getc(reader->file)) == '\n' || next == '\r')
        reader->line += next == '\n';
    return ferror(reader->file) || ungetc(next, reader->file) != EOF;
}

/* Leaves out a byte-order mark and carriage returns. Stops early in a line that is too long for
 * any key, and spoils one with a NUL, so that the caller refuses both. */
static bool next_line(result_reader_t *reader, fault_t *fault) {
    size_t length = 0;
    int byte = 0;
    reader->line++;
    while (length + 1 < sizeof reader->text && (byte = getc(reader->file)) != EOF && byte != '\n')
        if (byte != '\r')
            reader->text[length++] = (char)(byte ? byte : '?');
    reader->text[length] = '\0';
    if (strncmp(reader->text, "\xef\xbb\xbf", 3) == 0)
        memmove(reader->text, reader->text + 3, length - 2);
    if (ferror(reader->file))
        return FAIL(fault, FAULT_INPUT, "cannot read: %s", strerror(errno));
    reader->checksum_before = reader->checksum;
    reader->checksum = checksum_line(reader->checksum, reader->text);
    return true;
}

static bool cut_short(fault_t *fault) {
    return FAIL(fault, FAULT_INPUT, "the result is cut short; run its shard again");
}

/* Only the last line of a result may lack its line feed: the checksum shows if it is whole. */
static bool next_whole_line(result_reader_t *reader, fault_t *fault) {
    return next_line(reader, fault) &&
           (!feof(reader->file) || strncmp(reader->text, "checksum: ", 10) == 0 ||
            cut_short(fault));
}

static bool parse_field(const result_reader_t *reader, const char *key, uint64_t min, uint64_t max,
                        uint64_t *value, fault_t *fault) {
    size_t length = strlen(key);
    if (strncmp(reader->text, key, length) != 0 || strncmp(reader->text + length, ": ", 2) != 0)
        return FAIL(fault, FAULT_INPUT, "expected '%s: ' and a number, not '%s'", key,
                    reader->text);
    return parse_number(key, reader->text + length + 2, min, max, value, fault);
}

static bool read_field(result_reader_t *reader, const char *key, uint64_t min, uint64_t max,
                       uint64_t *value, fault_t *fault) {
    return next_whole_line(reader, fault) && parse_field(reader, key, min, max, value, fault);
}

static bool read_class(result_reader_t *reader, const char **name, fault_t *fault) {
    static const char key[] = "class: ";
    drawing_class_t kind = CLASS_CONVEX;
    if (!next_whole_line(reader, fault))
        return false;
    if (strncmp(reader->text, key, strlen(key)) != 0)
        return FAIL(fault, FAULT_INPUT, "expected '%s' and a name, not '%s'", key, reader->text);
    if (!class_from_name(reader->text + strlen(key), &kind, fault))
        return false;
    *name = class_names[kind];
    return true;
}

/* Goes on to the class, if the format has one. */
static bool read_format(result_reader_t *reader, const char **class_name, fault_t *fault) {
    static const char start[] = "format: " FORMAT_NAME, line[] = "format: " FORMAT;
    reader->checksum = EMPTY_CHECKSUM;
    *class_name = NULL;
    if (!next_line(reader, fault))
        return false;
    if (strcmp(reader->text, line) == 0)
        return true;
    if (strcmp(reader->text, "format: " CLASS_FORMAT) == 0)
        return read_class(reader, class_name, fault);
    if (feof(reader->file) && strncmp(reader->text, line, strlen(reader->text)) == 0)
        return cut_short(fault);
    if (strncmp(reader->text, start, strlen(start)) == 0)
        return FAIL(fault, FAULT_INPUT,
                    "has %s, but this version reads only " FORMAT " and " CLASS_FORMAT,
                    reader->text);
    if (strncmp(reader->text, "\xff\xfe", 2) == 0 || strncmp(reader->text, "\xfe\xff", 2) == 0)
        return FAIL(fault, FAULT_INPUT, "is UTF-16; a result file is ASCII, as --save wrote it");
    return FAIL(fault, FAULT_INPUT,
                "not a result of 'atcert enumerate --save', which starts with '%s'", line);
}

static bool read_scope(result_reader_t *reader, scope_t *scope, fault_t *fault) {
    uint64_t vertices, min, max;
    if (!read_field(reader, "vertices", 1, MAX_ENUMERATED, &vertices, fault))
        return false;
    *scope = scope_whole((uint32_t)vertices);
    if (!read_field(reader, "min-crossings", 0, UINT32_MAX, &min, fault) ||
        !read_field(reader, "max-crossings", 0, scope->max_crossings, &max, fault))
        return false;
    scope->min_crossings = (uint32_t)min;
    scope->max_crossings = (uint32_t)max;
    return read_field(reader, "shards", 1, MAX_SHARDS, &scope->shards, fault) &&
           read_field(reader, "shard", 0, scope->shards - 1, &scope->shard, fault);
}

/* Starts at the line with the key, and stops at the first line after the table. */
static bool read_table(result_reader_t *reader, const char *key, uint64_t first, uint64_t last,
                       uint64_t classes, uint64_t *counts, fault_t *fault) {
    if (strcmp(reader->text, key) != 0)
        return FAIL(fault, FAULT_INPUT, "expected '%s', not '%s'", key, reader->text);
    for (;;) {
        if (!next_whole_line(reader, fault))
            return false;
        char *colon = strstr(reader->text, ": ");
        if (strncmp(reader->text, "  ", 2) != 0 || !colon)
            break;
        *colon = '\0';
        uint64_t row;
        if (!parse_number("the row", reader->text + 2, first, last, &row, fault) ||
            !parse_number("the count", colon + 2, 1, UINT64_MAX, &counts[row], fault))
            return false;
        if (counts[row] > classes)
            return FAIL(fault, FAULT_INPUT, "the rows of '%s' add up to more than 'classes'", key);
        classes -= counts[row];
        first = row + 1;
    }
    return classes == 0 ||
           FAIL(fault, FAULT_INPUT, "the rows of '%s' add up to less than 'classes'", key);
}

static bool read_tally(result_reader_t *reader, const scope_t *scope, tally_t *tally,
                       fault_t *fault) {
    memset(tally, 0, sizeof *tally);
    return read_field(reader, "split", 0, UINT64_MAX, &tally->split, fault) &&
           read_field(reader, "classes", 0, UINT64_MAX, &tally->classes, fault) &&
           next_whole_line(reader, fault) &&
           read_table(reader, "by-crossings:", scope->min_crossings, scope->max_crossings,
                      tally->classes, tally->by_crossings, fault) &&
           read_table(reader, "by-symmetries:", 1, MAX_SYMMETRIES, tally->classes,
                      tally->by_symmetries, fault);
}

static bool read_checksum(const result_reader_t *reader, fault_t *fault) {
    uint64_t stated = 0;
    bool parsed = parse_field(reader, "checksum", 0, UINT64_MAX, &stated, fault);
    if (parsed && stated == reader->checksum_before)
        return true;
    if (feof(reader->file))
        return cut_short(fault);
    return parsed &&
           FAIL(fault, FAULT_INPUT,
                "the checksum does not match: the result was changed; run its shard again");
}

bool result_read(result_reader_t *reader, result_t *result, fault_t *fault) {
    if (read_format(reader, &result->class_name, fault) &&
        read_scope(reader, &result->scope, fault) &&
        read_tally(reader, &result->scope, &result->tally, fault) && read_checksum(reader, fault))
        return true;
    fault_locate(fault, reader->name, reader->line);
    return false;
}
