/* A picture as lines, discs and text, in no particular file format. Sizes are in points (1/72
 * inch). Coordinates are whole ticks, which every format writes without rounding. */
#ifndef ATCERT_PICTURE_SCENE_H
#define ATCERT_PICTURE_SCENE_H

#include "model/graph.h"
#include "present/picture/vector.h"

#define TICKS_PER_POINT 1000

enum { MAX_PAGES = 500 };

typedef struct {
    int32_t x, y;
    const char *x_tail, *y_tail; /* further decimals after the ticks, or NULL */
} spot_t;

typedef uint32_t colour_t; /* 0xrrggbb */
enum { BLACK = 0, WHITE = 0xffffff, GREY = 0x555555, MUTED = 0x808080, PALE = 0xbbbbbb };

/* What an item stands for. TikZ has a named style for each role. */
typedef enum {
    PEN_EDGE,
    PEN_HIGHLIGHT,
    PEN_FADED,
    PEN_VERTEX,
    PEN_CROSSING,
    PEN_FORBIDDEN, /* a crossing that must not be there */
    PEN_MISSING,   /* joins two edges that must cross */
    PEN_SWITCH,
    PEN_ROLES
} pen_role_t;

typedef enum { FONT_NOTE, FONT_HEADING, FONT_CAPTION, FONT_LABEL, FONT_ROLES } font_role_t;

typedef struct {
    double width;
    colour_t colour;
    enum { SOLID, DASHED, DOTTED } dash;
    pen_role_t role;
} pen_t;

typedef struct {
    double size;
    colour_t colour;
    bool centred; /* on its spot; otherwise it starts there. The spot is on the baseline. */
    bool bold;
    bool backed; /* with white, to stand out from lines */
    font_role_t role;
} font_t;

typedef struct {
    enum { ITEM_LINE, ITEM_DISC, ITEM_TEXT } kind;
    size_t first, count; /* its spots */
    const char *text;    /* for a line, the name of its edge or NULL */
    pen_t pen;           /* a line, or the rim of a disc */
    uint32_t drawing;    /* for an edge of a checked drawing, which one: 1, 2, ... */
    ends_t ends;         /* of such an edge */
    double radius;
    colour_t fill;
    font_t font;
} item_t;

/* From the bottom up. */
typedef enum { LAYER_SHADE, LAYER_EDGES, LAYER_MARKS, LAYER_VERTICES, LAYERS } layer_t;

typedef struct {
    size_t first, end; /* its items */
    double height;
} scene_page_t;

/* Starts zeroed. After a shortage of memory it takes no more items, and keeps the fault. */
typedef struct {
    item_t *items;
    spot_t *spots;
    char **texts;
    size_t item_count, spot_count, text_count;
    size_t item_capacity, spot_capacity, text_capacity;
    uint32_t drawings;
    scene_page_t *pages; /* this and the next three are set by scene_finish */
    size_t page_count;
    double width, height; /* of every page, and of the highest */
    double scale;         /* from the scene to the paper; coordinates are never rounded again */
    bool failed;
    fault_t fault;
} scene_t;

void scene_free(scene_t *scene);

/* A copy that lasts as long as the scene. */
const char *scene_keep(scene_t *scene, const char *text);

/* Adds an item with item.count spots. Its text is copied. */
void scene_add(scene_t *scene, item_t item, const spot_t *spots);

layer_t item_layer(const item_t *item);

void scene_segment(scene_t *scene, vector_t from, vector_t to, pen_t pen);
void scene_disc(scene_t *scene, spot_t centre, double radius, pen_t rim, colour_t fill);
void scene_text(scene_t *scene, vector_t at, font_t font, const char *text);

/* These two take the items from `first` to before `end`. */
box_t scene_bounds(const scene_t *scene, size_t first, size_t end);
void scene_shift(scene_t *scene, size_t first, size_t end, vector_t by);

/* Puts `count` runs of items in a grid, each at the bottom of its cell. Run i has the items from
 * starts[i] to before starts[i + 1]. Returns the size of a cell with its gutter. */
vector_t scene_arrange(scene_t *scene, const size_t *starts, size_t count, size_t columns,
                       vector_t top_left, double gutter);

/* The room on paper. A larger scene is scaled down. */
typedef struct {
    double width, height;
    bool filled; /* a narrower scene gets margins up to this width */
} paper_t;

/* Moves each run of items, as above, on to a page that just holds it. Fails if memory ran out at
 * any time. */
bool scene_finish(scene_t *scene, const size_t *starts, size_t count, paper_t paper,
                  fault_t *fault);

static inline pen_t edge_pen(double width, colour_t colour) {
    return (pen_t){width, colour, SOLID, PEN_EDGE};
}

static inline spot_t spot_at(vector_t place) {
    return (spot_t){.x = (int32_t)lround(place.x * TICKS_PER_POINT),
                    .y = (int32_t)lround(place.y * TICKS_PER_POINT)};
}

static inline vector_t spot_place(spot_t spot) {
    return times(1.0 / TICKS_PER_POINT, (vector_t){spot.x, spot.y});
}

#endif
