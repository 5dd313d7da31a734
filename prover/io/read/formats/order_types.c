/* Oswin Aichholzer's order type files: x1 y1 ... xn yn, unsigned and little-endian, with no header.
 */
#include "io/read/assemble/points.h"
#include "io/read/formats/formats.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct {
    uint32_t vertices;
    uint64_t count; /* of the sets before this one */
    table_t table;
} sets_t;

/* The file's name without its folder and ".gz". */
static word_t plain_name(const char *path) {
    const char *slash = strrchr(path, '/');
    word_t name = word_of(slash ? slash + 1 : path);
    if (name.length > 3 && word_among(word_after(name, name.length - 3), ".gz"))
        name.length -= 3;
    return name;
}

format_t order_type_format(const char *path) {
    word_t name = plain_name(path);
    word_t ending = word_after(name, name.length > 4 ? name.length - 4 : 0);
    if (word_among(ending, ".b08"))
        return FORMAT_B08;
    return word_among(ending, ".b16") ? FORMAT_B16 : FORMAT_AUTO;
}

/* The only number before the ending, as in otypes06.b08; or 0. */
static uint32_t number_in_name(const char *path) {
    word_t name = plain_name(path);
    uint32_t number = 0;
    size_t found = 0;
    if (order_type_format(path) != FORMAT_AUTO)
        name.length -= 4;
    while (name.length > 0) {
        size_t digits = word_span(name, "0123456789");
        found += digits > 0 && word_number((word_t){name.text, digits}, &number);
        name = word_after(name, digits ? digits : 1);
    }
    return found == 1 ? number : 0;
}

static bool find_size(reading_t *reading, sets_t *sets) {
    uint32_t n = reading->options.vertices;
    if (n == 0) {
        n = number_in_name(reading->path);
        remark_inferred(reading, n <= MAX_COMPLETE_VERTICES ? n : 0);
    }
    sets->vertices = n;
    reading->lost = n == 0;
    if (n == 0)
        return REFUSE(reading, 0,
                      "an order type file does not state its number of points, and this name does "
                      "not tell it as otypes06.b08 does; pass %s",
                      SPELL(reading, "vertices", "N"));
    return check_complete_size(n, reading->fault);
}

static bool read_set(reading_t *reading, sets_t *sets, size_t width, instance_t *instance) {
    text_t *text = &reading->text;
    size_t size = 2 * width * sets->vertices;
    reading->lost = text_peek(text, size - 1) == TEXT_END;
    if (reading->lost)
        return REFUSE(reading, 0, "the file is cut off: %u points take %zu bytes, but %zu are left",
                      sets->vertices, size, text_window(text).length);
    const unsigned char *bytes = (const unsigned char *)text_window(text).text;
    text_skip(text, size);
    table_clear(&sets->table);
    for (size_t at = 0; at < size; at += width) {
        char number[8];
        snprintf(number, sizeof number, "%d", bytes[at] + (width == 2 ? 256 * bytes[at + 1] : 0));
        if ((at % (2 * width) == 0 && !table_add_row(&sets->table, 0, reading->fault)) ||
            !table_add_word(&sets->table, word_of(number), reading->fault))
            return false;
    }
    return points_from_table(reading, &sets->table, &(declared_t){0}, instance);
}

static bool next_set(reading_t *reading, void *state, record_t *record) {
    sets_t *sets = state;
    size_t width = reading->format == FORMAT_B16 ? 2 : 1;
    if (text_peek(&reading->text, 0) == TEXT_END)
        return true;
    if (sets->vertices == 0 && !find_size(reading, sets))
        return false;
    remark(reading, width == 2 ? SAW_ORDER_TYPES_16 : SAW_ORDER_TYPES_8);
    uint64_t offset = sets->count++ * 2 * width * sets->vertices;
    if (read_set(reading, sets, width, &record->instance))
        return true;
    char place[64];
    snprintf(place, sizeof place, "set %" PRIu64 " at byte %" PRIu64, sets->count, offset);
    fault_locate(reading->fault, place, 0);
    return false;
}

static void release_sets(void *state) {
    table_free(&((sets_t *)state)->table);
}

const syntax_t order_types_syntax = {sizeof(sets_t), next_set, release_sets};
