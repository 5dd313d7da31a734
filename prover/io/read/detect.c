#include "io/read/detect.h"

#include "base/memory.h"
#include "io/read/formats/formats.h"
#include "io/read/formats/signs.h"
#include "io/read/graphs/syntax.h"
#include "io/read/text/row.h"
#include "io/read/text/titles.h"
#include "io/read/tree/events.h"
#include "io/read/tree/printed.h"

#include <stdio.h>

enum { LOOKED_LINES = 12, LOOKED_BYTES = MAX_LINE_BYTES, LOOKED_RANGE = MAX_LINE_BYTES };

/* The first lines that have content, as far as they were needed. */
typedef struct {
    reading_t *reading;
    table_t words;                /* a row for each line */
    size_t offsets[LOOKED_LINES]; /* where each starts */
    size_t next_offset, next_number;
} opening_t;

/* Finds the next line with content from `*offset` on, and moves past it. */
static bool peek_content(text_t *text, size_t *offset, size_t *number, word_t *line) {
    while (*offset < LOOKED_RANGE && text_peek_line(text, *offset, LOOKED_BYTES, line)) {
        *offset += line->length < LOOKED_BYTES ? line->length + 1 : LOOKED_RANGE;
        ++*number;
        if (line_content(*line).length > 0)
            return true;
    }
    return false;
}

static bool is_list_item(word_t content) {
    return word_is(content, "-") || word_starts(content, "- ");
}

/* The key of "key: ...", or nothing. */
static word_t key_of(word_t content) {
    const char *colon = memchr(content.text, ':', content.length);
    size_t quotes = word_span(content, "\"'") > 0;
    if (!colon || (size_t)(colon - content.text) < 2 * quotes)
        return word_of("");
    return (word_t){content.text + quotes, (size_t)(colon - content.text) - 2 * quotes};
}

static bool has_yaml_key(word_t content) {
    const char *colon = memchr(content.text, ':', content.length);
    return colon && (colon + 1 == content.text + content.length || colon[1] == ' ');
}

static bool is_count_key(word_t content) {
    word_t key = key_of(content);
    uint32_t count = 0;
    return word_among(key, "n vertices nodes") &&
           word_number(word_trim(word_after(content, key.length + 1)), &count);
}

/* YAML is a run of keys, each with its indented lines or list items, of which one is ours.
 * "vertices: 5" and "Points:" may also stand above a plain table. */
static bool starts_yaml(text_t *text, size_t offset) {
    size_t number = 0;
    size_t margin = SIZE_MAX;
    bool open = false; /* the last key has its value below it */
    bool known = false;
    for (word_t line; peek_content(text, &offset, &number, &line);) {
        word_t content = line_content(line);
        size_t indent = word_span(line, " ");
        margin = margin == SIZE_MAX ? indent : margin;
        if (is_list_item(content) || word_starts(content, "? ") || word_starts(content, "---"))
            return open || known || content.text[0] == '?';
        if (indent > margin && known && (has_yaml_key(content) || is_one_of(content.text[0], "[{")))
            return true;
        if (indent > margin)
            continue;
        if (!has_yaml_key(content))
            return false;
        open = content.text[content.length - 1] == ':';
        bool ours = key_is_known(key_of(content));
        if (ours && !open && !is_count_key(content) && !word_among(key_of(content), "name label n"))
            return true;
        if (!known && !ours && !open && key_of(content).length <= 2 &&
            word_has(word_after(content, key_of(content).length + 2), ' '))
            return false;
        known = known || ours;
    }
    return known;
}

/* "points = [...]", perhaps after "n = 4"; but "A = (1, 2)" is a row. */
static bool starts_assignments(text_t *text) {
    size_t offset = 0;
    size_t number = 0;
    for (word_t line; assignment_size(text) > 0 && peek_content(text, &offset, &number, &line);) {
        const char *sign = memchr(line.text, '=', line.length);
        if (!sign)
            break;
        word_t name = word_trim((word_t){line.text, (size_t)(sign - line.text)});
        word_t value = word_trim(word_after(line, (size_t)(sign - line.text) + 1));
        if (word_span(value, "([{") > 0 || (word_has(value, '(') && is_letter(value.text[0])))
            return number > 1 || key_is_known(name);
    }
    return false;
}

/* "array([" or "Graph[{" */
static bool starts_call(word_t content) {
    size_t at = 0;
    while (at < content.length && (is_letter(content.text[at]) || content.text[at] == '.'))
        at++;
    return at > 2 && word_span(word_after(content, at), "([{") >= 2;
}

static bool has_call(word_t content) {
    for (size_t i = 2; i < content.length; i++)
        if (is_one_of(content.text[i], "([") && is_letter(content.text[i - 2]) &&
            (is_letter(content.text[i - 1]) || is_digit(content.text[i - 1])))
            return !word_has(content, '\\');
    return false;
}

/* A line such as "(1, 2)", "{02,13}" or "[[0,2],[1,3]]" is a row, and not a whole instance. */
static bool brackets_hold_row(word_t content, const marks_t *marks, size_t words) {
    bool matrix = content.text[0] == '[' && marks->groups == 1 && marks->semicolons && words > 4;
    if ((word_has(content, ':') && content.text[0] != '(') || has_call(content) || matrix)
        return false;
    return marks->crosses > 0 ||
           (!marks->unclosed && words > 1 &&
            (marks->depth == 1 || (marks->depth == 2 && marks->groups == 2 * marks->twins &&
                                   words == 4 * marks->twins && !word_has(content, '-'))));
}

/* The reader for a file that starts with this line, whose words are the last row; or NULL. */
static const syntax_t *recognise(opening_t *opening, word_t content, const marks_t *marks) {
    format_t format = opening->reading->format;
    size_t row = opening->words.row_count - 1;
    if (format == FORMAT_AUTO && line_like_signs(content))
        return &signs_syntax;
    if (format == FORMAT_AUTO && line_like_graph6(content, true))
        return &graph6_syntax;
    if (starts_call(content))
        return &documents_syntax;
    if (is_one_of(content.text[0], "([{"))
        return brackets_hold_row(content, marks, opening->words.rows[row].count)
                   ? &rows_syntax
                   : &documents_syntax;
    if (word_is(content, "---") || word_starts(content, "--- ") || is_list_item(content))
        return &documents_syntax;
    if ((format == FORMAT_AUTO || format == FORMAT_ROTATIONS) && line_like_digits(content))
        return &digits_syntax;
    bool numbers = row_is_numbers(&opening->words, row) && !key_is_known(key_of(content));
    bool count = row_is_numbers(&opening->words, row) && opening->words.rows[row].count == 2;
    count = count || (word_starts(content, "number of") && line_mentions_vertices(content) > 0);
    if (starts_yaml(&opening->reading->text, opening->offsets[row]))
        return &documents_syntax;
    return numbers || count || marks->attributes ? &rows_syntax : NULL;
}

static word_t line_of(opening_t *opening, size_t row) {
    word_t line = word_of("");
    text_peek_line(&opening->reading->text, opening->offsets[row], LOOKED_BYTES, &line);
    return line;
}

static void note_vertices(reading_t *reading, word_t line) {
    line.length = line.length < sizeof reading->header ? line.length : sizeof reading->header;
    uint32_t vertices = line_mentions_vertices(line);
    reading->titled_vertices = vertices ? vertices : reading->titled_vertices;
}

/* Keeps the row `header`, if it is among them. */
static void skip_titles(opening_t *opening, size_t count, size_t header) {
    reading_t *reading = opening->reading;
    reading->title_lines = count;
    for (size_t row = 0; row < count; row++)
        note_vertices(reading, line_of(opening, row));
    if (header < count) {
        word_t line = line_of(opening, header);
        line = word_starts(line, "\t") ? line : line_content(line);
        snprintf(reading->header, sizeof reading->header, "%.*s", (int)line.length, line.text);
    }
    while (count > 0 && opening->words.rows &&
           reading->text.line <= opening->words.rows[count - 1].line &&
           text_peek(&reading->text, 0) != TEXT_END)
        text_skip_line(&reading->text);
}

/* What follows a header is data, however damaged, but for a row of units above numbers. */
static const syntax_t *skip_header(opening_t *opening, size_t header, const syntax_t *syntax) {
    const table_t *words = &opening->words;
    size_t count = header + 1;
    if (syntax && count + 1 < words->row_count && row_is_words(words, count) &&
        !word_among(table_word(words, count, words->rows[count].count - 1), "nan na n/a inf null"))
        count++;
    skip_titles(opening, count, header);
    if (word_among(table_word(words, header, 0), "fingerprint"))
        return &digits_syntax;
    return syntax ? syntax : &rows_syntax;
}

static const syntax_t *refuse_marks(opening_t *opening, size_t row) {
    (void)REFUSE(opening->reading, opening->words.rows[row].line,
                 "'%s' is in no known format; if it is a title, put # before it",
                 shown(line_content(line_of(opening, row))).text);
    return NULL;
}

/* The syntax is that of the last row, or NULL. The rows above it are titles if they can be; unknown
 * keys of YAML are not. */
static const syntax_t *settle(opening_t *opening, const syntax_t *syntax, bool yaml_key) {
    const table_t *words = &opening->words;
    size_t titles = 0;
    bool headless = opening->reading->options.header == HEADER_ABSENT;
    size_t header = headless ? words->row_count : find_header(words);
    for (size_t row = 0; row + (syntax != NULL) < words->row_count; row++)
        if (line_has_marks(line_content(line_of(opening, row))) && (syntax || row == 0) &&
            row_is_title(words, row) && !word_is_dashed(table_word(words, row, 0)) &&
            !word_starts(line_content(line_of(opening, row)), "$"))
            return refuse_marks(opening, row);
    if (header < words->row_count && syntax != &documents_syntax && syntax != &graph6_syntax)
        return skip_header(opening, header, syntax);
    if (!syntax) {
        titles = headless ? 0 : titles_above_names(words);
        skip_titles(opening, titles, titles - 1);
        return &rows_syntax;
    }
    while (titles + 1 < words->row_count) {
        word_t line = line_content(line_of(opening, titles));
        if ((yaml_key && has_yaml_key(line)) ||
            (syntax == &graph6_syntax && line_like_graph6(line, false)))
            break;
        if (!row_is_title(words, titles)) {
            syntax = syntax == &documents_syntax ? &rows_syntax : syntax;
            break;
        }
        titles++;
    }
    skip_titles(opening, titles, titles - 1);
    return syntax;
}

static const syntax_t *long_line_syntax(reading_t *reading, word_t content) {
    if (line_like_graph6(content, true))
        return &graph6_syntax;
    if (is_one_of(content.text[0], "[{") || is_list_item(content))
        return &documents_syntax;
    return has_yaml_key(content) && !is_digit(content.text[0]) && reading->format == FORMAT_AUTO
               ? &documents_syntax
               : &rows_syntax;
}

static const syntax_t *look(opening_t *opening) {
    reading_t *reading = opening->reading;
    table_t *words = &opening->words;
    bool graph6 = reading->format == FORMAT_AUTO;
    word_t line;
    while (words->row_count < LOOKED_LINES &&
           peek_content(&reading->text, &opening->next_offset, &opening->next_number, &line)) {
        word_t content = line_content(line);
        marks_t marks;
        opening->offsets[words->row_count] = (size_t)(line.text - text_window(&reading->text).text);
        if (line_is_table_rule(content))
            continue;
        /* Such a line is too long to be a title, and may have too many words to be split. */
        if (content.length > MAX_TABLE_WORDS && words->row_count == 0)
            return long_line_syntax(reading, content);
        if (!row_split(words, content, opening->next_number, false, &marks, reading->fault))
            return NULL;
        graph6 = graph6 && line_like_graph6(content, false);
        bool yaml_key = !is_one_of(content.text[0], "([{");
        const syntax_t *syntax = recognise(opening, content, &marks);
        if (syntax)
            return settle(opening, syntax, yaml_key && syntax == &documents_syntax);
        if (table_last_row(words)->count == 0)
            table_drop_row(words);
    }
    return graph6 ? &graph6_syntax : settle(opening, NULL, false);
}

static void skip_leading_comments(reading_t *reading) {
    text_t *text = &reading->text;
    word_t line;
    /* This line names the delimiter for Excel. The first row shows it as well. */
    if (text_peek_line(text, 0, LOOKED_BYTES, &line) && line.length == 5 &&
        word_starts(line, "sep="))
        text_skip_line(text);
    while (text_peek_line(text, 0, LOOKED_BYTES, &line) && line_content(line).length == 0 &&
           (line.length < LOOKED_BYTES || word_trim(line).length > 0) &&
           !comment_hides_yaml(text)) {
        note_vertices(reading, line);
        text_skip_line(text);
    }
}

/* Moves past the "name = " before a list that was copied from a program or a paper. */
static void skip_assignment(text_t *text) {
    size_t at = 0;
    while (at < 64 &&
           (is_letter(text_peek(text, at)) || is_one_of(text_peek(text, at), "_0123456789")))
        at++;
    at += text_peek(text, at) == ' ';
    if (!is_letter(text_peek(text, 0)) || text_peek(text, at++) != '=')
        return;
    at += text_peek(text, at) == ' ';
    bool row = text_peek(text, at) == '(' && !is_one_of(text_peek(text, at + 1), "([{");
    if (!row && (is_one_of(text_peek(text, at), "([{") || text_starts(text, at, "np.") ||
                 text_starts(text, at, "array(")))
        text_skip(text, at);
}

/* The name of a format that is known by its signature, but not read; or NULL. */
static const char *foreign_format(text_t *text) {
    static const char *const signatures[][2] = {{"*Vertices", "Pajek"},  {"*vertices", "Pajek"},
                                                {"*Network", "Pajek"},   {"*network", "Pajek"},
                                                {"<gexf", "GEXF"},       {"<svg", "SVG"},
                                                {"(tlp ", "Tulip's TLP"}};
    word_t first = word_of("");
    size_t offset = text_starts(text, 0, "<?xml") && text_peek_line(text, 0, 256, &first)
                        ? first.length + 1
                        : 0;
    for (size_t i = 0; i < COUNT_OF(signatures); i++)
        if (text_starts(text, offset, signatures[i][0]))
            return signatures[i][1];
    return NULL;
}

/* For the formats that only a whole document tells. False if it is in none of them; after a fault,
 * the syntax is NULL. */
static bool find_by_grammar(reading_t *reading, const syntax_t **syntax) {
    if (!find_tuples(reading))
        *syntax = NULL;
    else if (reading->graph_format)
        *syntax = &graph_files_syntax;
    else if (starts_frame(reading))
        *syntax = &frames_syntax;
    else
        return false;
    return true;
}

static const syntax_t *detect_text(reading_t *reading) {
    if (reading->format == FORMAT_YAML)
        return starts_frame(reading) ? &frames_syntax : &documents_syntax;
    if (reading->format == FORMAT_SIGNS)
        return &signs_syntax;
    if (reading->format == FORMAT_FINGERPRINTS)
        return &digits_syntax;
    if (reading->format == FORMAT_GRAPH6 || reading->format == FORMAT_SPARSE6)
        return &graph6_syntax;
    skip_leading_comments(reading);
    const char *foreign = foreign_format(&reading->text);
    if (foreign) {
        (void)REFUSE(reading, reading->text.line,
                     "this is %s, which is not read; save the graph as GraphML or GML", foreign);
        return NULL;
    }
    if (comment_hides_yaml(&reading->text) || starts_assignments(&reading->text))
        return &documents_syntax;
    skip_assignment(&reading->text);
    const syntax_t *syntax = NULL;
    if (find_by_grammar(reading, &syntax))
        return syntax;
    if (find_call(&reading->text).kind == CALL_WRAPPER)
        return &documents_syntax;
    opening_t opening = {.reading = reading, .next_number = reading->text.line - 1};
    syntax = look(&opening);
    table_free(&opening.words);
    if (syntax && reading->title_lines > 0)
        (void)find_by_grammar(reading, &syntax);
    return syntax;
}

/* A name can lie, but 32 coordinates are never all printable. */
static bool plainly_text(text_t *text) {
    size_t count = 0;
    bool line_end = false;
    for (int c; count < 32 && (c = text_peek(text, count)) != TEXT_END; count++) {
        if (c >= 0x7f || (c < ' ' && !is_one_of(c, "\t\r\n")))
            return false;
        line_end |= c == '\n';
    }
    return count == 32 || (count >= 10 && line_end);
}

const syntax_t *detect_syntax(reading_t *reading) {
    text_t *text = &reading->text;
    format_t by_name = order_type_format(reading->path);
    if ((reading->format == FORMAT_AUTO || reading->format == FORMAT_POINTS) &&
        !reading->graph_format && by_name != FORMAT_AUTO && !plainly_text(text))
        reading->format = by_name;
    if (reading->format == FORMAT_B08 || reading->format == FORMAT_B16)
        return &order_types_syntax;
    if (find_graph_format(reading))
        return &graph_files_syntax;
    if (text_starts(text, 0, "PK\x03\x04"))
        fault_set(reading->fault, FAULT_INPUT,
                  "this is a zip archive or a spreadsheet; unpack it, or save it as CSV");
    else if (text_decode(text))
        return find_graph_format(reading) ? &graph_files_syntax : detect_text(reading);
    else
        fault_set(reading->fault, FAULT_INPUT,
                  "this is neither text nor gzip; for an order type file, pass %s or %s, and %s",
                  SPELL(reading, "format", "b08"), SPELL(reading, "format", "b16"),
                  SPELL(reading, "vertices", "N"));
    return NULL;
}
