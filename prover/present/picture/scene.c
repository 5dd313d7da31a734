#include "present/picture/scene.h"

#include "base/memory.h"
#include "present/picture/paragraph.h"
#include "present/picture/width.h"

#include <string.h>

static const double MARGIN = 4;
static const double LONGEST_SIDE = 1e6; /* in points, so that ticks stay below 2^30 */

void scene_free(scene_t *scene) {
    for (size_t i = 0; i < scene->text_count; i++)
        free(scene->texts[i]);
    free(scene->texts);
    free(scene->items);
    free(scene->spots);
    free(scene->pages);
    *scene = (scene_t){0};
}

/* Returns the array, grown unless the scene has failed. */
static void *grow(scene_t *scene, void *array, size_t *capacity, size_t count, size_t size) {
    void *grown = scene->failed ? NULL : reserve(array, capacity, count, size, &scene->fault);
    scene->failed = !grown;
    return grown ? grown : array;
}

const char *scene_keep(scene_t *scene, const char *text) {
    scene->texts = grow(scene, scene->texts, &scene->text_capacity, scene->text_count + 1,
                        sizeof *scene->texts);
    char *copy = scene->failed ? NULL : copy_text(text, strlen(text), &scene->fault);
    scene->failed = !copy;
    return copy ? scene->texts[scene->text_count++] = copy : "";
}

void scene_add(scene_t *scene, item_t item, const spot_t *spots) {
    item.first = scene->spot_count;
    item.text = item.text ? scene_keep(scene, item.text) : NULL;
    scene->items =
        grow(scene, scene->items, &scene->item_capacity, scene->item_count + 1, sizeof item);
    scene->spots =
        grow(scene, scene->spots, &scene->spot_capacity, item.first + item.count, sizeof *spots);
    if (scene->failed)
        return;
    memcpy(scene->spots + item.first, spots, item.count * sizeof *spots);
    scene->spot_count += item.count;
    scene->items[scene->item_count++] = item;
}

layer_t item_layer(const item_t *item) {
    if (item->kind == ITEM_TEXT || item->pen.role == PEN_VERTEX)
        return LAYER_VERTICES;
    if (item->pen.role == PEN_CROSSING)
        return LAYER_SHADE;
    return item->kind == ITEM_DISC || item->pen.role == PEN_FORBIDDEN ? LAYER_MARKS : LAYER_EDGES;
}

void scene_segment(scene_t *scene, vector_t from, vector_t to, pen_t pen) {
    scene_add(scene, (item_t){.kind = ITEM_LINE, .count = 2, .pen = pen},
              (spot_t[]){spot_at(from), spot_at(to)});
}

void scene_disc(scene_t *scene, spot_t centre, double radius, pen_t rim, colour_t fill) {
    item_t disc = {.kind = ITEM_DISC, .count = 1, .pen = rim, .radius = radius, .fill = fill};
    scene_add(scene, disc, &centre);
}

void scene_text(scene_t *scene, vector_t at, font_t font, const char *text) {
    spot_t spot = spot_at(at);
    scene_add(scene, (item_t){.kind = ITEM_TEXT, .count = 1, .text = text, .font = font}, &spot);
}

box_t scene_bounds(const scene_t *scene, size_t first, size_t end) {
    box_t box = EMPTY_BOX;
    for (size_t i = first; i < end; i++) {
        const item_t *item = &scene->items[i];
        vector_t after = {item->radius, item->radius};
        vector_t before = after;
        if (item->kind == ITEM_TEXT) {
            double width = text_width(item->text, item->font.size) * (item->font.bold ? 1.1 : 1);
            before = (vector_t){item->font.centred ? width / 2 : 0, 0.8 * item->font.size};
            after = (vector_t){width - before.x, 0.25 * item->font.size};
        }
        for (size_t k = item->first; k < item->first + item->count; k++) {
            box_include(&box, minus(spot_place(scene->spots[k]), before));
            box_include(&box, plus(spot_place(scene->spots[k]), after));
        }
    }
    return first < end ? box : (box_t){0};
}

/* By whole ticks, which keeps a checked drawing exactly right. */
void scene_shift(scene_t *scene, size_t first, size_t end, vector_t by) {
    spot_t offset = spot_at(by);
    for (size_t i = first; i < end; i++)
        for (size_t k = 0; k < scene->items[i].count; k++) {
            scene->spots[scene->items[i].first + k].x += offset.x;
            scene->spots[scene->items[i].first + k].y += offset.y;
        }
}

vector_t scene_arrange(scene_t *scene, const size_t *starts, size_t count, size_t columns,
                       vector_t top_left, double gutter) {
    box_t cell = EMPTY_BOX;
    for (size_t i = 0; i < count; i++) {
        box_t box = scene_bounds(scene, starts[i], starts[i + 1]);
        box_include(&cell, minus(box.high, box.low));
    }
    for (size_t i = 0; i < count; i++) {
        size_t row = i / columns;
        box_t box = scene_bounds(scene, starts[i], starts[i + 1]);
        vector_t foot = {(cell.high.x + gutter) * (double)(i % columns) + cell.high.x / 2,
                         (cell.high.y + gutter) * (double)row + cell.high.y};
        vector_t own_foot = {(box.low.x + box.high.x) / 2, box.high.y};
        scene_shift(scene, starts[i], starts[i + 1], minus(plus(top_left, foot), own_foot));
    }
    return plus(cell.high, (vector_t){gutter, gutter});
}

/* To the five decimals that are written. */
static double scale_for(const scene_t *scene, paper_t paper) {
    double scale = lesser(1, lesser(paper.width / scene->width, paper.height / scene->height));
    return floor(1e5 * scale) / 1e5;
}

bool scene_finish(scene_t *scene, const size_t *starts, size_t count, paper_t paper,
                  fault_t *fault) {
    scene->pages = grow(scene, NULL, &(size_t){0}, count, sizeof *scene->pages);
    if (scene->failed) {
        *fault = scene->fault;
        return false;
    }
    box_t whole = scene_bounds(scene, 0, scene->item_count);
    double margin = MARGIN * greater(1, (whole.high.x - whole.low.x) / paper.width);
    scene->width = ceil(whole.high.x - whole.low.x + 2 * margin);
    for (size_t i = 0; i < count; i++) {
        box_t box = scene_bounds(scene, starts[i], starts[i + 1]);
        scene_page_t page = {starts[i], starts[i + 1], ceil(box.high.y - box.low.y + 2 * margin)};
        scene_shift(scene, page.first, page.end, (vector_t){0, margin - box.low.y});
        scene->height = greater(scene->height, page.height);
        scene->pages[scene->page_count++] = page;
    }
    scene->scale = scale_for(scene, paper);
    if (greater(scene->width, scene->height) > LONGEST_SIDE ||
        scene->height * scene->scale > MAX_PAGE_SIDE)
        return FAIL(fault, FAULT_RESOURCE,
                    "the page would be over %.0f points long; draw fewer instances, or shorten "
                    "their labels",
                    MAX_PAGE_SIDE);
    if (paper.filled)
        scene->width = floor(100 * paper.width / scene->scale) / 100;
    scene_shift(scene, 0, scene->item_count,
                (vector_t){(scene->width - whole.low.x - whole.high.x) / 2, 0});
    return true;
}
