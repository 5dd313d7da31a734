/* Rotation systems with one digit for each vertex, one system to a line. */
#include "io/read/assemble/rotation_table.h"
#include "io/read/formats/formats.h"
#include "io/read/formats/header.h"

enum { MAX_DIGIT_VERTICES = 10 };

typedef struct {
    table_t words, rotations;
    header_t header;
    bool started;
    bool settled, graz; /* the first good line tells whether the file is in the Graz form */
} digits_t;

static bool all_digits(word_t word) {
    size_t count = 0;
    while (count < word.length && is_digit(word.text[count]))
        count++;
    return count == word.length;
}

/* No length is both n(n - 1) and (m - 1)^2. Returns 0 if it is neither. */
static uint32_t vertices_by_length(size_t length, bool *graz) {
    for (uint32_t n = 3; n <= MAX_DIGIT_VERTICES; n++) {
        *graz = length == (n - 1) * (n - 1) && n < MAX_DIGIT_VERTICES;
        if (*graz || length == n * (n - 1))
            return n;
    }
    return 0;
}

static bool add_rotation(table_t *table, word_t head, word_t digits, size_t line, fault_t *fault) {
    if (!table_add_row(table, line, fault) || (head.length && !table_add_word(table, head, fault)))
        return false;
    table_last_row(table)->headed = head.length > 0;
    for (size_t i = 0; i < digits.length; i++)
        if (!table_add_word(table, (word_t){digits.text + i, 1}, fault))
            return false;
    return true;
}

static bool add_fingerprint(table_t *table, word_t digits, uint32_t n, size_t line,
                            fault_t *fault) {
    bool fine = digits.length == n * (n - 1) ||
                add_rotation(table, word_of(""), (word_t){"23456789", n - 1}, line, fault);
    for (size_t at = 0; fine && at < digits.length; at += n - 1)
        fine = add_rotation(table, word_of(""), (word_t){digits.text + at, n - 1}, line, fault);
    return fine;
}

/* A count may stand on either side. */
static word_t fingerprint_of(const table_t *words) {
    return table_cell(words, words->cell_count == 2 &&
                                 table_cell(words, 1).length > table_cell(words, 0).length);
}

/* "4 0  1:432 ..." */
static bool is_lidicky(word_t line) {
    for (size_t i = 0; i < 2; i++) {
        size_t digits = word_span(line, "0123456789");
        size_t gap = word_span(word_after(line, digits), " \t,;\u00a0");
        if (digits == 0 || gap == 0)
            return false;
        line = word_after(line, digits + gap);
    }
    return word_starts(word_after(line, word_span(line, "0123456789")), ":");
}

static bool read_lidicky(reading_t *reading, digits_t *digits, size_t line, declared_t *declared) {
    const table_t *words = &digits->words;
    remark(reading, SAW_LIDICKY);
    if (!word_number(table_cell(words, 0), &declared->count) || declared->count == 0 ||
        declared->count > MAX_DIGIT_VERTICES)
        return REFUSE(reading, line,
                      "a line with one digit for each vertex cannot have %s vertices",
                      shown(table_cell(words, 0)).text);
    for (size_t i = 2; i < words->cell_count; i += 2)
        if (!add_rotation(&digits->rotations, table_cell(words, i),
                          i + 1 < words->cell_count ? table_cell(words, i + 1) : word_of(""), line,
                          reading->fault))
            return false;
    return true;
}

static bool read_fingerprint(reading_t *reading, digits_t *digits, size_t line) {
    const table_t *words = &digits->words;
    word_t word = fingerprint_of(words);
    bool graz = false;
    if (words->cell_count > 2 || !all_digits(table_cell(words, 0)) ||
        !all_digits(table_cell(words, words->cell_count - 1)))
        return REFUSE(reading, line,
                      "expected a fingerprint of digits, and perhaps a count, but found '%s'",
                      shown(table_cell(words, all_digits(word) ? words->cell_count - 1 : 0)).text);
    uint32_t n = vertices_by_length(word.length, &graz);
    if (n == 0 || (digits->settled && graz != digits->graz))
        return REFUSE(reading, line,
                      "'%s' has %zu digits, but a fingerprint has n(n-1), or (n-1)^2 in a file of "
                      "the Graz form; is it cut off?",
                      shown(word).text, word.length);
    digits->settled = true;
    digits->graz = graz;
    remark(reading, graz ? SAW_GRAZ : SAW_FINGERPRINTS);
    if (words->cell_count == 2)
        remark(reading, SAW_COUNT_COLUMN);
    return add_fingerprint(&digits->rotations, word, n, line, reading->fault);
}

static bool next_digits(reading_t *reading, void *state, record_t *record) {
    digits_t *digits = state;
    declared_t declared = {.count = reading->options.vertices};
    bool lidicky = false;
    if (!digits->started)
        header_read(reading, &digits->header);
    digits->started = true;
    table_clear(&digits->words);
    table_clear(&digits->rotations);
    for (word_t line; digits->words.cell_count == 0; text_skip_line(&reading->text)) {
        marks_t marks;
        if (!text_find_content(&reading->text, &line))
            return true;
        record->line = reading->text.line;
        lidicky = is_lidicky(line);
        table_clear(&digits->words);
        char delimiter = digits->header.end > 0 ? header_delimiter(&digits->header, line) : 0;
        if (!header_split(reading, &digits->header, delimiter, line, record->line, false,
                          &digits->words, &marks)) {
            text_skip_line(&reading->text);
            return false;
        }
    }
    remark(reading, SAW_ROTATIONS);
    return (lidicky ? read_lidicky(reading, digits, record->line, &declared)
                    : read_fingerprint(reading, digits, record->line)) &&
           rotations_from_table(reading, &digits->rotations, &declared, &record->instance);
}

static void release_digits(void *state) {
    digits_t *digits = state;
    table_free(&digits->words);
    table_free(&digits->rotations);
}

/* Beside a second number, a long one is a coordinate unless it reads as rotations. */
bool line_like_digits(word_t line) {
    digits_t digits = {0};
    marks_t marks;
    fault_t ignored;
    bool like = is_lidicky(line);
    if (!like && row_split(&digits.words, line, 0, false, &marks, &ignored) &&
        digits.words.cell_count > 0 && digits.words.cell_count <= 2 && marks.groups == 0) {
        word_t word = fingerprint_of(&digits.words);
        bool alone = digits.words.cell_count == 1;
        bool graz = false;
        uint32_t n = vertices_by_length(word.length, &graz);
        like = alone && word.length >= 9 && word_span(word, "01") < word.length &&
               word_span(word, "0123456789") >= 4;
        if (!like && word.length >= (alone ? 6 : 9) && n > 0 && all_digits(word) &&
            add_fingerprint(&digits.rotations, word, n, 0, &ignored))
            like = rows_like_rotations(&digits.rotations, 0, n, false) >= (n > 4 ? n - 1 : n);
    }
    release_digits(&digits);
    return like;
}

const syntax_t digits_syntax = {sizeof(digits_t), next_digits, release_digits};
