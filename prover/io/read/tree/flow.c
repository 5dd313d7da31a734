/* Events from text in brackets. This reads the plain part of JSON and of YAML's flow style, where
 * it agrees with libyaml, and the tuples, sets, arrays and assignments that Python, NumPy, Sage,
 * MATLAB and Mathematica print. At anything else it hands the rest of the innermost list or mapping
 * to libyaml. A certificate's `meta` and `lists` always go there, as their words have spaces. */
#include "io/read/tree/sources.h"

static bool is_closer(int c) {
    return c == ']' || c == '}' || c == ')';
}

static level_t *current_level(events_t *events) {
    return &events->flow.levels[events->depth];
}

void flow_start(events_t *events) {
    text_t *text = &events->reading->text;
    flow_t *flow = &events->flow;
    size_t length = 0;
    while (length < 8 && is_opener(text_peek(text, length)))
        length++;
    if (text_starts(text, 0, "{\""))
        while (length < 8 && text_peek(text, length) >= ' ')
            length++;
    if (length < 2 && text_peek(text, 0) != '{')
        length = 0;
    memcpy(flow->opening, text_window(text).text, length);
    flow->opening[length] = '\0';
    flow->first_line = text->line;
    flow->yaml_follows = false;
    flow->levels[0] = (level_t){.fresh = true, .printed = true};
}

static bool refuse_unclosed(events_t *events) {
    return REFUSE(events->reading, events->flow.first_line,
                  "the brackets that open here are never closed; is the text cut off?");
}

/* YAML also ends a comment at NEL and at Unicode's separators of lines and paragraphs. */
static void skip_comment(text_t *text) {
    for (int c; (c = text_peek(text, 0)) != TEXT_END && c != '\n'; text_skip(text, 1)) {
        size_t size = c < 0x80 ? 0 : yaml_break_size(text, 0);
        if (size > 0) {
            text_skip(text, size);
            break;
        }
    }
}

static bool skip_space(events_t *events) {
    text_t *text = &events->reading->text;
    const flow_t *flow = &events->flow;
    for (;;) {
        int c = text_peek(text, 0);
        if (c == ' ' || c == '\t') {
            text_skip(text, 1);
        } else if (c == '#' || c == '%' || (c == '/' && text_starts(text, 0, "// "))) {
            skip_comment(text);
        } else if (c == '\n') {
            text_skip_line(text);
            bool next_document = flow->opening[0] && flow->opening[1] && events->depth > 0 &&
                                 text_starts(text, 0, flow->opening) && !flow->yaml_follows;
            if (at_marker(text, 0) || next_document)
                return current_level(events)->closer == '\n' || refuse_unclosed(events);
        } else {
            return c != TEXT_END || current_level(events)->closer == '\n' ||
                   refuse_unclosed(events);
        }
    }
}

static bool push_level(events_t *events, level_t level) {
    events->kind = level.is_map ? EVENT_MAP : EVENT_LIST;
    level.fresh = true;
    if (events->depth < MAX_NESTING)
        events->flow.levels[events->depth + 1] = level;
    return true;
}

static bool open_level(events_t *events, int opener, const level_t *outer) {
    text_t *text = &events->reading->text;
    bool for_yaml = events->flow.yaml_follows;
    bool is_map = opener == '{' && (for_yaml || starts_mapping(text));
    bool is_set = opener == '{' && !is_map;
    level_t level = {.closer = (char)(opener == '('   ? ')'
                                      : opener == '[' ? ']'
                                                      : '}'),
                     .is_map = is_map,
                     .printed = is_set || opener == '(',
                     .matrix = opener == '[' && (outer->is_map || events->depth == 0) &&
                               !for_yaml && starts_matrix(text)};
    events->braces |= is_set;
    events->flow.yaml_follows = false;
    text_skip(text, 1);
    return push_level(events, level) && (!for_yaml || block_take_over(events, &level, 1));
}

/* Moves past the end of each call around the value that has just ended, such as ", dtype=int)". */
static bool close_calls(events_t *events, level_t *level) {
    text_t *text = &events->reading->text;
    for (; level->calls > 0; level->calls--) {
        size_t size = call_end_size(text);
        if (size == 0)
            return REFUSE(events->reading, text->line, "expected the end of a call, but found '%s'",
                          shown(rest_of_line(text)).text);
        text_skip(text, size);
    }
    return true;
}

static bool read_word(events_t *events, level_t *level) {
    text_t *text = &events->reading->text;
    bool is_key = level->wants_value;
    bool loose = level->printed || level->spaced || level->closer == '\n';
    size_t size = 0;
    events->kind = EVENT_WORD;
    if (!scan_word(events, level, loose, &size))
        return false;
    if (size > 0) {
        events->flow.yaml_follows =
            is_key && events->depth == 1 &&
            (word_is(events->word, "meta") || word_is(events->word, "lists"));
        text_skip(text, size);
        return close_calls(events, level);
    }
    if (loose || level->calls > 0 || is_one_of(text_peek(text, 0), ",;"))
        return REFUSE(events->reading, events->line, "a value is missing or not understood at '%s'",
                      shown(rest_of_line(text)).text);
    events->flow.yaml_follows = false;
    return block_take_over(events, level, 0) && block_next(events);
}

static bool read_value(events_t *events, level_t *level) {
    text_t *text = &events->reading->text;
    int c = text_peek(text, 0);
    while (is_letter(c) && !level->wants_value) {
        printed_call_t call = find_call(text);
        if (call.kind == CALL_NONE || call.kind == CALL_FRACTION)
            break;
        text_skip(text, call.name_size);
        c = text_peek(text, 0);
        if (call.kind == CALL_TUPLE || text_peek(text, 1) == ')')
            break;
        text_skip(text, 1);
        level->calls++;
        c = text_peek(text, 0);
    }
    if (is_opener(c) && !level->wants_value)
        return open_level(events, c, level);
    return read_word(events, level);
}

/* Items are parted by commas, or in a printed array by spaces alone. */
static bool skip_separator(events_t *events, level_t *level) {
    text_t *text = &events->reading->text;
    if (!skip_space(events))
        return false;
    int c = text_peek(text, 0);
    if (level->wants_value && c != (level->closer == '\n' ? '=' : ':'))
        return REFUSE(events->reading, text->line, "a key has no colon after it");
    bool in_row = level->closer == ';';
    if (level->wants_value || (!level->fresh && (c == ',' || (c == ';' && !in_row)))) {
        level->commas = true;
        text_skip(text, 1);
        return skip_space(events);
    }
    if (level->fresh || is_closer(c) || in_row || level->closer == '\n')
        return true;
    level->spaced = true;
    return !(level->is_map || (level->commas && !is_opener(c))) ||
           REFUSE(events->reading, text->line, "a comma is missing before '%s'",
                  shown(rest_of_line(text)).text);
}

static bool close_level(events_t *events, const level_t *level, int c) {
    text_t *text = &events->reading->text;
    events->kind = EVENT_CLOSE;
    if (level->closer == '\n' || level->closer == ';')
        return true;
    text_skip(text, 1);
    if (c != level->closer)
        return REFUSE(events->reading, events->line, "expected '%c', but found '%c'", level->closer,
                      c);
    return flow_resume(events);
}

bool flow_resume(events_t *events) {
    return close_calls(events, &events->flow.levels[events->depth - 1]);
}

bool flow_next(events_t *events) {
    text_t *text = &events->reading->text;
    level_t *level = current_level(events);
    if (!skip_separator(events, level))
        return false;
    int c = text_peek(text, 0);
    events->line = text->line;
    if (events->depth == 0 && level->calls == 0 && assignment_size(text) > 0)
        return push_level(events, (level_t){.closer = '\n', .is_map = true});
    bool ends = level->closer == '\n' ? assignment_size(text) == 0
                                      : is_closer(c) || (c == ';' && level->closer == ';');
    if (ends && !level->wants_value && events->depth > 0)
        return close_level(events, level, c);
    level->fresh = false;
    if (level->matrix)
        return push_level(events, (level_t){.closer = ';', .printed = true, .spaced = true});
    level->wants_value = level->is_map && !level->wants_value;
    return read_value(events, level);
}
