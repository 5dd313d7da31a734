#include "present/picture/figure/figure.h"

#include <stdarg.h>

void give_advice(advice_t *advice, advice_kind_t kind, const char *format, ...) {
    if (advice->given[kind])
        return;
    advice->given[kind] = true;
    line_t *line = &advice->lines[advice->count++];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line->text, sizeof line->text, format, arguments);
    va_end(arguments);
}

bool figure_of_part(figure_t *figure, const figure_t *whole, const instance_t *part,
                    const vertex_t *kept, fault_t *fault) {
    *figure = *whole;
    figure->instance = part;
    figure->outer = figure->highlight = (selection_t){0};
    if (!selection_parse(&figure->outer, part, NULL, NULL, fault) ||
        !selection_parse(&figure->highlight, part, NULL, NULL, fault))
        return false;
    figure->highlight.any = whole->highlight.any;
    for (vertex_t v = 0; v < part->graph.vertices; v++)
        figure->highlight.vertices[v] = whole->highlight.vertices[kept[v]];
    for (edge_t e = 0; e < part->graph.edges; e++) {
        ends_t ends = part->graph.ends[e];
        figure->highlight.edges[e] =
            whole->highlight
                .edges[graph_find_edge(&whole->instance->graph, kept[ends.a], kept[ends.b])];
    }
    return true;
}

void figure_free(figure_t *figure) {
    selection_free(&figure->outer);
    selection_free(&figure->highlight);
}
