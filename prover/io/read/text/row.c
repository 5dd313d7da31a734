#include "io/read/text/row.h"

#include "io/read/text/tokens.h"

enum { MAX_ROW_DEPTH = 32 };

typedef struct {
    table_t *table;
    marks_t *marks;
    fault_t *fault;
    bool decimal_commas;
    word_t rest;
    token_t token;    /* the next one */
    bool after_group; /* the last item was in brackets */
} parser_t;

/* The items of a list so far, and what has parted them. */
typedef struct {
    size_t items;
    size_t waiting;     /* separators since the last item */
    char separator;     /* the last of them */
    char first, second; /* the first two different ones between items */
    size_t period;      /* the items before `second` */
    bool uneven;        /* they do not make groups of that size */
    bool mixed;         /* two differ, and neither is the first */
    bool crossed, spelled_out;
} list_t;

static const char uneven_crosses[] =
    "a crossing sign must stand between two edges, or between one edge and a list of edges";

bool word_is_dashed(word_t word) {
    const char *dash = word.length > 2 ? memchr(word.text + 1, '-', word.length - 2) : NULL;
    return dash && word.text[0] != '-' && !((dash[-1] | 32) == 'e' && word_is_numeric(word));
}

static bool is_of_a_name(char c) {
    return is_letter(c) || (unsigned char)c >= 0x80;
}

bool word_is_spelled_out(word_t word) {
    for (size_t i = 1; i < word.length; i++)
        if (is_of_a_name(word.text[i]) && is_of_a_name(word.text[i - 1]))
            return true;
    return false;
}

static void advance(parser_t *parser) {
    parser->token = row_token(&parser->rest, parser->decimal_commas);
}

static size_t words_so_far(const parser_t *parser) {
    return table_last_row(parser->table)->count;
}

static word_t last_word(const parser_t *parser) {
    const table_t *table = parser->table;
    return words_so_far(parser) ? table_cell(table, table->cell_count - 1) : word_of("");
}

/* Quotes around anything but a name only group it. */
static bool is_name_in_quotes(token_t token) {
    word_t inside = token.text;
    return token.kind == TOKEN_QUOTED && inside.length > 0 && is_of_a_name(inside.text[0]) &&
           row_token(&inside, false).kind == TOKEN_WORD;
}

/* The letter x is also a name, so it is a sign only after an edge and before something more. */
static bool take_written_cross(parser_t *parser) {
    word_t text = parser->token.text;
    if (parser->token.kind != TOKEN_WORD || ((text.text[0] | 32) != 'x' && text.text[0] != 'c'))
        return false;
    word_t before = last_word(parser);
    bool edge = parser->after_group || word_is_dashed(before) || word_is_numeric(before) ||
                (before.length == 2 && is_letter(before.text[0]) && is_letter(before.text[1]));
    if (edge && text.text[0] != 'c' && !parser->token.spaced && text.length > 1 &&
        is_digit(text.text[1])) {
        parser->rest = (word_t){text.text + 1, text.length - 1 + parser->rest.length};
        return true;
    }
    word_t ahead = parser->rest;
    return edge && word_among(text, "x crosses") && row_token(&ahead, false).kind != TOKEN_END;
}

static void note_cross(parser_t *parser, list_t *list) {
    marks_t *marks = parser->marks;
    if (marks->crosses++ == 0)
        marks->edge_words = words_so_far(parser);
    if (marks->edge_words == 0 || marks->edge_words > 2 ||
        words_so_far(parser) != (2 * marks->crosses - 1) * marks->edge_words)
        mark_fault(marks, uneven_crosses);
    list->crossed = true;
    list->waiting = 0;
}

/* A colon follows the row's first word, or an edge in brackets that the others cross. */
static void note_colon(parser_t *parser, list_t *list) {
    row_t *row = table_last_row(parser->table);
    bool colon = parser->token.text.text[0] == ':';
    if (colon && parser->after_group && row->count == 2)
        note_cross(parser, list);
    else if (row->count != 1 || row->headed || (!colon && word_is_numeric(last_word(parser))))
        mark_fault(parser->marks, "a colon or an equals sign can only follow the row's own vertex");
    else
        row->headed = true;
    *list = (list_t){.crossed = list->crossed};
}

/* Before an item. */
static void note_separator(parser_t *parser, list_t *list, size_t depth) {
    marks_t *marks = parser->marks;
    char separator = list->waiting > 0 ? list->separator : ' ';
    size_t allowed = list->items > 0 || words_so_far(parser) > 0;
    if (list->waiting > (depth > 0 ? list->items > 0 : allowed)) {
        if (depth > 0)
            mark_fault(marks, "a value is missing before a separator");
        else if (!allowed)
            marks->margin = list->waiting;
        else if (marks->gap == 0)
            marks->gap = marks->margin + words_so_far(parser) + 1;
    }
    list->waiting = 0;
    size_t before = list->items++;
    if (before == 0)
        return;
    if (depth == 0 && (before == 1 || separator != list->first))
        marks->separators |= 1U << (strchr(SEPARATORS, separator) - SEPARATORS);
    if (before == 1)
        list->first = separator;
    if (!list->second && separator != list->first) {
        list->second = separator;
        list->period = before;
    }
    if (list->second) {
        list->uneven |= separator != (before % list->period == 0 ? list->second : list->first);
        list->mixed |= separator != list->second || list->period > 2;
    }
}

static void check_separators(const list_t *list, marks_t *marks) {
    if (!list->second || list->crossed)
        return;
    if (list->mixed && (list->uneven || list->items % list->period != 0))
        mark_fault(marks, "its separators differ, and do not part it into equal groups");
    else if (list->spelled_out && (list->first == ' ' || list->second == ' '))
        mark_fault(marks, "a space may part two names or lie within one; put the names in quotes");
}

/* "0 - 2" is one edge, and "0 -2" two numbers. */
static bool continues_word(const parser_t *parser, bool after_dash) {
    token_t token = parser->token;
    if (token.kind == TOKEN_DASH)
        return !token.spaced || word_starts(parser->rest, " ");
    return after_dash && (token.kind == TOKEN_WORD || token.kind == TOKEN_QUOTED);
}

static bool parse_word(parser_t *parser, list_t *list) {
    bool fine = true;
    bool dash = false;
    for (bool first = true; fine && (first || continues_word(parser, dash)); first = false) {
        dash = parser->token.kind == TOKEN_DASH;
        word_t part = dash ? word_of("-") : parser->token.text;
        if (parser->token.kind == TOKEN_QUOTED)
            part = word_trim(part);
        else if (!is_digit(part.text[0]))
            list->spelled_out |= word_is_spelled_out(part);
        fine = first ? table_add_word(parser->table, part, parser->fault)
                     : table_extend_word(parser->table, part, parser->fault);
        advance(parser);
    }
    parser->after_group = false;
    return fine;
}

/* Passes over networkx's {'weight': 2}, if that comes next. */
static bool skip_attributes(parser_t *parser) {
    if (parser->token.text.text[0] != '{' || words_so_far(parser) != 2 ||
        parser->marks->groups > 0 || parser->marks->crosses > 0)
        return false;
    parser_t ahead = *parser;
    size_t open = 0;
    size_t tokens = 0;
    bool keys = false;
    do {
        open += ahead.token.kind == TOKEN_OPEN;
        open -= ahead.token.kind == TOKEN_CLOSE;
        keys |= ahead.token.kind == TOKEN_COLON;
        tokens++;
        advance(&ahead);
    } while (open > 0 && ahead.token.kind != TOKEN_END);
    if (open > 0 || (!keys && tokens > 2))
        return false;
    *parser = ahead;
    parser->marks->attributes = true;
    return true;
}

static bool parse_list(parser_t *parser, size_t depth);

static char closer_of(char opener) {
    return opener == '(' ? ')' : opener == '[' ? ']' : '}';
}

/* MAX_ROW_DEPTH limits the nesting. NOLINTNEXTLINE(misc-no-recursion) */
static bool parse_group(parser_t *parser, size_t depth) {
    marks_t *marks = parser->marks;
    char closer = closer_of(parser->token.text.text[0]);
    size_t groups = marks->groups;
    size_t words = words_so_far(parser);
    marks->braces |= closer == '}';
    marks->depth = depth > marks->depth ? depth : marks->depth;
    advance(parser);
    if (!parse_list(parser, depth))
        return false;
    marks->unclosed |= parser->token.kind == TOKEN_END;
    if (parser->token.kind == TOKEN_END)
        mark_fault(marks, "a bracket is not closed on its line; is the line cut off?");
    else if (parser->token.text.text[0] != closer)
        mark_fault(marks, "its brackets do not match");
    advance(parser);
    parser->after_group = true;
    marks->twins += marks->groups == groups + 2 && depth + 1 == marks->depth;
    if (marks->groups > groups)
        return true;
    words = words_so_far(parser) - words;
    if (marks->groups++ > 0 && words != marks->group_words)
        mark_fault(marks, "its brackets hold different numbers of values");
    marks->group_words = words;
    return true;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static bool parse_item(parser_t *parser, list_t *list, size_t depth) {
    token_t token = parser->token;
    if (token.kind == TOKEN_OPEN && skip_attributes(parser)) {
        list->waiting = 0;
        return true;
    }
    if (token.kind == TOKEN_QUOTED && word_trim(token.text).length == 0 && depth == 0) {
        advance(parser);
        return true;
    }
    note_separator(parser, list, depth);
    if (token.kind == TOKEN_OPEN)
        return parse_group(parser, depth + 1);
    if (token.kind != TOKEN_QUOTED || is_name_in_quotes(token))
        return parse_word(parser, list);
    advance(parser);
    /* The text has no lone quote of the same kind, so this ends. */
    return depth > 0 && word_trim(token.text).length == 0
               ? table_add_word(parser->table, word_of(""), parser->fault)
               : row_extend(parser->table, token.text, parser->decimal_commas, parser->marks,
                            parser->fault);
}

/* Stops at the line's end or, inside brackets, at a closing one.
 * NOLINTNEXTLINE(misc-no-recursion) */
static bool parse_list(parser_t *parser, size_t depth) {
    marks_t *marks = parser->marks;
    list_t list = {0};
    while (parser->token.kind != TOKEN_END && (parser->token.kind != TOKEN_CLOSE || depth == 0)) {
        token_kind_t kind = take_written_cross(parser) ? TOKEN_CROSS : parser->token.kind;
        if (kind == TOKEN_SEPARATOR) {
            list.separator = parser->token.text.text[0];
            list.waiting++;
            marks->semicolons |= list.separator == ';';
        } else if (kind == TOKEN_CROSS) {
            note_cross(parser, &list);
        } else if (kind == TOKEN_COLON) {
            note_colon(parser, &list);
        } else if (kind == TOKEN_CLOSE) {
            mark_fault(marks, "a bracket is closed that was not opened on its line");
        } else if (kind == TOKEN_OPEN_QUOTE) {
            mark_fault(marks, "quotes are not closed");
        } else if (kind == TOKEN_OPEN && depth == MAX_ROW_DEPTH) {
            mark_fault(marks, "its brackets are nested too deeply");
        } else if (parse_item(parser, &list, depth)) {
            continue;
        } else {
            return false;
        }
        advance(parser);
    }
    marks->continued = depth == 0 && list.waiting == 1 && list.separator == ',';
    check_separators(&list, marks);
    return true;
}

/* NOLINTNEXTLINE(misc-no-recursion) */
bool row_extend(table_t *table, word_t text, bool decimal_commas, marks_t *marks, fault_t *fault) {
    parser_t parser = {table, marks, fault, decimal_commas, .rest = text};
    advance(&parser);
    return parse_list(&parser, 0);
}

bool row_finish(table_t *table, marks_t *marks, fault_t *fault) {
    row_t row = *table_last_row(table);
    size_t size = marks->edge_words;
    if (marks->attributes && row.count > 2)
        mark_fault(marks, "something follows the edge's attributes");
    if (marks->fault || marks->crosses == 0 || row.count == 2 * size * marks->crosses)
        return true;
    if (marks->crosses > 1 || row.count % size != 0 || row.count == size) {
        marks->fault = uneven_crosses;
        return true;
    }
    for (size_t edge = size; edge < row.count; edge += size)
        for (size_t i = 0; i < 2 * size; i++)
            if (!table_repeat_cell(
                    table, table->cells[row.first + (i < size ? i : edge + i - size)], fault))
                return false;
    size_t count = table_last_row(table)->count - row.count;
    memmove(table->cells + row.first, table->cells + row.first + row.count, count * sizeof(cell_t));
    table_last_row(table)->count = count;
    table->cell_count = row.first + count;
    return true;
}

bool row_split(table_t *table, word_t text, size_t line, bool decimal_commas, marks_t *marks,
               fault_t *fault) {
    *marks = (marks_t){0};
    return table_add_row(table, line, fault) &&
           row_extend(table, text, decimal_commas, marks, fault) && row_finish(table, marks, fault);
}
