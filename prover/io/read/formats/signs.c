#include "io/read/formats/signs.h"

bool line_like_signs(word_t line) {
    return line.length > 0 && word_span(line, "+-") == line.length && !word_is(line, "-") &&
           !word_is(line, "---");
}

bool signs_from_word(reading_t *reading, word_t word, size_t line, uint32_t vertices,
                     signs_t *signs) {
    size_t good = word_span(word, "+-");
    if (good < word.length)
        return REFUSE(reading, line, "expected only the signs + and -, but found '%s'",
                      shown(word_after(word, good)).text);
    uint32_t n = vertices ? vertices : 3;
    while (!vertices && triple_count(n) < word.length)
        n++;
    if (triple_count(n) != word.length)
        return REFUSE(reading, line,
                      "there are %zu signs, but %u vertices have %zu triples; is the string cut "
                      "off?",
                      word.length, n, triple_count(n));
    if (!signs_make(signs, n, reading->fault))
        return false;
    memcpy(signs->text, word.text, word.length);
    return true;
}

bool instance_from_signs(reading_t *reading, word_t word, size_t line, uint32_t vertices, bool keep,
                         instance_t *instance) {
    remark(reading, SAW_SIGNS);
    if (!signs_from_word(reading, word, line, vertices, &instance->signs) ||
        !graph_make_complete(&instance->graph, instance->signs.vertices, reading->fault))
        return false;
    if (keep)
        return pair_set_make(&instance->crossings, instance->graph.edges, reading->fault);
    if (instance_signs_to_rotations(instance, reading->fault))
        return true;
    reading->fault_line = line;
    return false;
}

static bool next_signs(reading_t *reading, void *state, record_t *record) {
    (void)state;
    word_t line;
    if (!text_find_content(&reading->text, &line))
        return true;
    record->line = reading->text.line;
    bool fine =
        instance_from_signs(reading, line_content(line), record->line, reading->options.vertices,
                            reading->options.signs, &record->instance);
    text_skip_line(&reading->text);
    return fine;
}

const syntax_t signs_syntax = {1, next_signs, NULL};
