#include "io/read/assemble/points.h"

#include "base/memory.h"
#include "io/read/assemble/coordinate.h"
#include "io/read/assemble/turns.h"
#include "model/names.h"

#include <stdio.h>

typedef struct {
    reading_t *reading;
    const table_t *table;
    instance_t *instance;
    turns_t turns;
} plane_t;

/* The line from the centre to a point. It is turned into the upper half-plane if it points down. */
typedef struct {
    vertex_t from, to;
    bool turned;
    turns_t *turns; /* qsort passes no context */
} ray_t;

static bool check_shape(reading_t *reading, const table_t *table, const declared_t *declared) {
    size_t stated = declared->names ? declared->names->row_count : declared->count;
    if (table->row_count == 0)
        return check_complete_size(0, reading->fault);
    for (const row_t *row = table->rows; row < table->rows + table->row_count; row++)
        if (row->count - row->headed != 2 || row->headed != table->rows[0].headed)
            return REFUSE(reading, row->line, "a point has two coordinates, but here are %zu",
                          row->count - (row->headed && table->rows[0].headed));
    bool bare = reading->options.coordinates;
    if (stated > MAX_COMPLETE_VERTICES && !bare)
        return check_complete_size(stated, reading->fault);
    if (stated > 0 && stated != table->row_count)
        return REFUSE(reading, 0, "%zu points are announced, but there are %zu", stated,
                      table->row_count);
    return bare || check_complete_size(table->row_count, reading->fault);
}

static bool label_points(reading_t *reading, const table_t *table, const table_t *names,
                         instance_t *instance) {
    table_t heads = {0};
    bool fine = true;
    for (size_t v = 0; table->rows[0].headed && fine && v < table->row_count; v++)
        fine = table_add_row(&heads, table->rows[v].line, reading->fault) &&
               table_add_word(&heads, table_word(table, v, 0), reading->fault);
    names = heads.row_count ? &heads : names;
    fine = fine && (!names || label_from_list(reading, names, instance));
    table_free(&heads);
    return fine;
}

static bool read_point(plane_t *plane, vertex_t v, mpq_t coordinates[2]) {
    const row_t *row = &plane->table->rows[v];
    fault_t *fault = plane->reading->fault;
    char **texts = plane->instance->meta.points + 2 * (size_t)v;
    for (size_t axis = 0; axis < 2; axis++) {
        word_t word = table_word(plane->table, v, row->headed + axis);
        if (coordinate_parse(coordinates[axis], word, fault))
            texts[axis] = coordinate_text(coordinates[axis], fault);
        if (!texts[axis]) {
            plane->reading->fault_line = row->line;
            return false;
        }
    }
    turns_place(&plane->turns, v, coordinates[0], coordinates[1]);
    return true;
}

static bool read_points(plane_t *plane) {
    mpq_t coordinates[2];
    mpq_inits(coordinates[0], coordinates[1], NULL);
    bool fine = true;
    for (vertex_t v = 0; fine && v < plane->table->row_count; v++)
        fine = read_point(plane, v, coordinates);
    mpq_clears(coordinates[0], coordinates[1], NULL);
    return fine;
}

/* "3 (1/2, 7)" */
static name_t point_name(const plane_t *plane, vertex_t v) {
    name_t name;
    bool headed = plane->table->rows[v].headed;
    snprintf(name.text, sizeof name.text, "%.200s (%s, %s)", vertex_name(plane->instance, v).text,
             shown(table_word(plane->table, v, headed)).text,
             shown(table_word(plane->table, v, headed + 1U)).text);
    return name;
}

static bool check_distinct(const plane_t *plane) {
    char *const *texts = plane->instance->meta.points;
    for (size_t w = 1; w < plane->table->row_count; w++)
        for (size_t v = 0; v < w; v++)
            if (strcmp(texts[2 * v], texts[2 * w]) == 0 &&
                strcmp(texts[2 * v + 1], texts[2 * w + 1]) == 0)
                return REFUSE(plane->reading, plane->table->rows[w].line,
                              "point %s is repeated: it is the same as point %s",
                              point_name(plane, (vertex_t)w).text,
                              point_name(plane, (vertex_t)v).text);
    return true;
}

static int compare_clockwise(const void *left, const void *right) {
    const ray_t *a = left;
    const ray_t *b = right;
    int turn = turns_sign(a->turns, a->from, a->to, b->to);
    return a->turned == b->turned ? turn : -turn;
}

/* A line with three points is found from the first of them. */
static bool refuse_collinear(const plane_t *plane, vertex_t v, vertex_t a, vertex_t b) {
    vertex_t last = a < b ? b : a;
    return REFUSE(plane->reading, plane->table->rows[last].line,
                  "points %s, %s and %s are collinear", point_name(plane, v).text,
                  point_name(plane, a + b - last).text, point_name(plane, last).text);
}

static bool find_rotation(plane_t *plane, vertex_t v, ray_t *rays) {
    uint32_t count = plane->instance->graph.vertices - 1;
    turns_t *turns = &plane->turns;
    for (uint32_t i = 0; i < count; i++) {
        vertex_t to = i + (i >= v);
        rays[i] = (ray_t){v, to, turns_is_below(turns, to, v), turns};
    }
    qsort(rays, count, sizeof *rays, compare_clockwise);
    for (uint32_t i = 1; i < count; i++)
        if (compare_clockwise(&rays[i - 1], &rays[i]) == 0 && !turns_exhausted(turns))
            return refuse_collinear(plane, v, rays[i - 1].to, rays[i].to);
    if (turns_exhausted(turns))
        return REFUSE_SIZE(plane->reading, 0,
                           "these points are past the limit of exact arithmetic: too many triples "
                           "with long coordinates are almost collinear");
    /* Two half turns go once round. They begin at the least vertex, as the field's lists do. */
    uint32_t start = 0;
    while (start < count && rays[start].to != (v == 0))
        start++;
    vertex_t *rotation = rotation_of(&plane->instance->rotations, v);
    for (uint32_t i = start; i < start + 2 * count; i++)
        if ((rays[i % count].turned != rays[start].turned) == i / count % 2)
            *rotation++ = rays[i % count].to;
    return true;
}

static bool draw(plane_t *plane) {
    uint32_t n = plane->instance->graph.vertices;
    if (!check_distinct(plane))
        return false;
    ray_t *rays = allocate(n, sizeof *rays, plane->reading->fault);
    bool fine = rays != NULL;
    for (vertex_t v = 0; fine && v < n; v++)
        fine = find_rotation(plane, v, rays);
    if (fine)
        rotations_index(&plane->instance->rotations);
    free(rays);
    return fine;
}

bool points_from_table(reading_t *reading, const table_t *table, const declared_t *declared,
                       instance_t *instance) {
    size_t n = table->row_count;
    remark(reading, SAW_POINTS);
    if (!check_shape(reading, table, declared) ||
        !(reading->options.coordinates ? instance_make_points : instance_make_rotations)(
            instance, (uint32_t)n, reading->fault) ||
        !label_points(reading, table, declared->names, instance))
        return false;
    instance->meta.points = allocate(2 * n, sizeof *instance->meta.points, reading->fault);
    plane_t plane = {.reading = reading, .table = table, .instance = instance};
    bool drawn = instance->meta.points && turns_make(&plane.turns, (uint32_t)n, reading->fault) &&
                 read_points(&plane) && (!instance_has_rotations(instance) || draw(&plane));
    turns_free(&plane.turns);
    return drawn;
}
