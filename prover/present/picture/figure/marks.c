#include "present/picture/figure/marks.h"

#include "present/picture/figure/style.h"
#include "present/picture/layout/exact.h"

enum { SHADE_RADIUS = 5, SHADE = 0xffe566, GREY_SHADE = 0xd4d4d4, STRIKE = 0xc00000 };

void shade_crossing(const figure_t *figure, vector_t at, double radius) {
    colour_t colour = figure->options->black_and_white ? GREY_SHADE : SHADE;
    scene_disc(figure->scene, spot_at(at), radius * sqrt(magnification(figure)),
               (pen_t){0.1, colour, SOLID, PEN_CROSSING}, colour);
}

void strike_crossing(const figure_t *figure, vector_t at, double radius, vector_t one,
                     vector_t other) {
    pen_t pen = {0.36 * radius, figure->options->black_and_white ? BLACK : STRIKE, SOLID,
                 PEN_FORBIDDEN};
    double angle = (atan2(one.y, one.x) + atan2(other.y, other.x)) / 2;
    for (int i = 0; i < 2; i++) {
        vector_t arm = times(radius * sqrt(magnification(figure)), heading(angle + i * M_PI / 2));
        scene_segment(figure->scene, minus(at, arm), plus(at, arm), pen);
    }
}

static bool straddles(int64_t first, int64_t second) {
    return first != second && ((first <= 0 && second >= 0) || (first >= 0 && second <= 0));
}

static void mark_pair(const figure_t *figure, const curves_t *curves, edge_t e, edge_t f) {
    const spot_t *spots = curves->spots;
    for (size_t i = curves->first[e]; i + 1 < curves->first[e + 1]; i++)
        for (size_t k = curves->first[f]; k + 1 < curves->first[f + 1]; k++) {
            int64_t from = spot_turn(spots[k], spots[k + 1], spots[i]);
            int64_t to = spot_turn(spots[k], spots[k + 1], spots[i + 1]);
            if (!straddles(from, to) || !straddles(spot_turn(spots[i], spots[i + 1], spots[k]),
                                                   spot_turn(spots[i], spots[i + 1], spots[k + 1])))
                continue;
            vector_t place = between(spot_place(spots[i]), spot_place(spots[i + 1]),
                                     (double)from / ((double)from - (double)to));
            shade_crossing(figure, place, SHADE_RADIUS);
            return;
        }
}

void mark_crossings(const figure_t *figure, const curves_t *curves) {
    const pair_set_t *crossings = &figure->instance->crossings;
    for (edge_t e = 0; e < crossings->edges; e++)
        for (edge_t f = e; (f = pair_set_next(crossings, e, f)) < crossings->edges;)
            mark_pair(figure, curves, e, f);
}
