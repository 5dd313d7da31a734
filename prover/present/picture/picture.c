#include "present/picture/picture.h"

#include "base/memory.h"
#include "model/names.h"
#include "present/picture/figure/style.h"
#include "present/picture/file/file.h"
#include "present/picture/formula.h"

#include <inttypes.h>
#include <string.h>

enum { GUTTER = 10 };

/* How far the figures of a sheet may shrink to make room for one more column. */
static const double SHEET_SCALE = 0.6;

const char *const picture_format_names[PICTURE_FORMATS] = {"svg", "tex", "ipe", "pdf"};

uint64_t picture_weight(const instance_t *instance, const proof_t *proof) {
    return claim_row(proof->claim)->weigh(instance, proof);
}

static bool check_request(const figure_t *figure, const proof_t *proof, fault_t *fault) {
    const claim_row_t *row = claim_row(proof->claim);
    const picture_options_t *options = figure->options;
    if (options->width != 0 && !check_width(options->names.width, options->width, fault))
        return false;
    uint64_t weight = row->weigh(figure->instance, proof);
    if (weight > MAX_PICTURE_CROSSINGS)
        return FAIL(fault, FAULT_RESOURCE, "%" PRIu64 " %s are past the limit of %d for a picture",
                    weight, row->weight_unit, MAX_PICTURE_CROSSINGS);
    if (options->outer && !figure->on_sheet && !row->shows_drawing)
        return FAIL(fault, FAULT_INPUT, "%s needs a drawing, but the claim is %s",
                    options->names.outer, row->name);
    return true;
}

/* Gives the copy of an instance new labels, which are marked as formulas where they are such. The
 * marks then go wherever a name goes, also into the notes. */
static bool mark_formulas(instance_t *copy, const figure_t *figure, fault_t *fault) {
    uint32_t n = copy->graph.vertices;
    if (!(copy->meta.labels = allocate(n, sizeof *copy->meta.labels, fault)))
        return false;
    for (vertex_t v = 0; v < n; v++) {
        name_t name = vertex_name(figure->instance, v);
        formula_t formula;
        line_t label = {""};
        if (formula_parse(&formula, name.text, strlen(name.text))) {
            line_add(&label, "%s%s%s", FORMULA_START, name.text, FORMULA_END);
        } else {
            line_add(&label, "%s", name.text);
            give_advice(
                figure->advice, ADVICE_NO_FORMULA,
                "the label '%s' stays text, as does any that has more than letters, digits, "
                "accents, common signs and one level of subscripts and superscripts",
                name.text);
        }
        if (!(copy->meta.labels[v] = copy_text(label.text, strlen(label.text), fault)))
            return false;
    }
    return true;
}

static bool draw_with_formulas(figure_t figure, const proof_t *proof, fault_t *fault) {
    instance_t copy = *figure.instance;
    bool ok = mark_formulas(&copy, &figure, fault);
    figure.instance = &copy;
    ok = ok && claim_row(proof->claim)->picture(&figure, proof, fault);
    if (!ok)
        unmark_formulas(fault->message);
    free_texts(copy.meta.labels, copy.graph.vertices);
    return ok;
}

static bool draw(figure_t figure, const proof_t *proof, fault_t *fault) {
    const picture_options_t *options = figure.options;
    size_t first = figure.scene->item_count;
    bool ok = check_request(&figure, proof, fault) &&
              selection_parse(&figure.outer, figure.instance, options->outer, options->names.outer,
                              fault) &&
              selection_parse(&figure.highlight, figure.instance, options->highlight,
                              options->names.highlight, fault) &&
              (options->math_labels ? draw_with_formulas(figure, proof, fault)
                                    : claim_row(proof->claim)->picture(&figure, proof, fault));
    /* Lines that shrank as much as the figure would fade away. */
    for (size_t i = first; i < figure.scene->item_count; i++)
        figure.scene->items[i].pen.width *= sqrt(magnification(&figure));
    figure_free(&figure);
    return ok;
}

/* A face keeps about the same area, however many there are. */
static double side_for(uint64_t weight, double least) {
    return round(least + 11 * sqrt((double)weight));
}

/* In a graph that is not complete, the crossings do not tell how many vertices need room. */
static uint64_t room_for_vertices(const instance_t *instance, const proof_t *proof) {
    const claim_row_t *row = claim_row(proof->claim);
    bool needed = !row->negative && !row->z2 && !graph_is_complete(&instance->graph);
    return needed ? 12 * (uint64_t)instance->graph.vertices : 0;
}

static paper_t paper_for(const picture_options_t *options) {
    if (options->width > 0)
        return (paper_t){options->width, INFINITY, true};
    return (paper_t){ARTICLE_WIDTH, ARTICLE_HEIGHT, false};
}

/* A figure is laid out at the size that it needs, and scaled down as a whole if the page is
 * narrower. It grows only to a width that was asked for. */
static figure_t start_figure(picture_t *picture, double size, double width, bool grows) {
    if (grows && picture->options.width > 0)
        size = greater(size, floor(width) - FRINGE);
    return (figure_t){&picture->scene,
                      &picture->options,
                      .size = size,
                      .page_width = width,
                      .zoom = zoom_for(size, width),
                      .advice = &picture->advice,
                      .brief = picture->options.figure_only};
}

static bool finish(picture_t *picture, const size_t *starts, size_t pages, paper_t paper,
                   fault_t *fault) {
    if (!scene_finish(&picture->scene, starts, pages, paper, fault))
        return false;
    if (picture->options.format != PICTURE_TEX)
        return true;
    if (pages > 1)
        give_advice(
            &picture->advice, ADVICE_PAGES,
            "the sheet has %zu pages, so \\input it in the text and not in a figure or a box",
            pages);
    if (tikz_is_too_large(&picture->scene))
        give_advice(
            &picture->advice, ADVICE_TEX_MEMORY,
            "this picture may exceed pdfLaTeX's memory; compile it with LuaLaTeX, or draw it as "
            "PDF and use \\includegraphics");
    return true;
}

bool picture_single(picture_t *picture, const instance_t *instance, const proof_t *proof,
                    fault_t *fault) {
    const claim_row_t *row = claim_row(proof->claim);
    paper_t paper = paper_for(&picture->options);
    bool has_notes = (row->negative || row->z2) && !picture->options.figure_only;
    double size = side_for(row->weigh(instance, proof) + room_for_vertices(instance, proof), 150);
    figure_t figure = start_figure(picture, size, paper.width, !has_notes);
    figure.instance = instance;
    return draw(figure, proof, fault) &&
           finish(picture, (size_t[]){0, picture->scene.item_count}, 1, paper, fault);
}

static void add_caption(const figure_t *figure, size_t start, const proof_t *proof,
                        uint64_t number) {
    const char *name = figure->instance->meta.name;
    const char *verdict = claim_row(proof->claim)->name;
    const char *label = verdict_of(figure->instance, proof).label;
    char crossings[48];
    char caption[1024];
    if (claim_row(proof->claim)->shows_drawing && proof->drawing.first) {
        uint64_t count = drawing_crossing_count(&proof->drawing);
        snprintf(crossings, sizeof crossings, "%" PRIu64 " crossing%s", count,
                 count == 1 ? "" : "s");
        verdict = crossings;
    }
    snprintf(caption, sizeof caption, "(%" PRIu64 ") %.200s%s%s", number, name ? name : "",
             name ? ": " : "", verdict);
    if (figure->options->figure_only) {
        snprintf(caption, sizeof caption, "(%" PRIu64 ")", number);
        label = NULL;
    }
    box_t box = scene_bounds(figure->scene, start, figure->scene->item_count);
    double width = figure->size + 2 * VERTEX_RADIUS;
    vector_t corner = {(box.low.x + box.high.x - width) / 2, box.high.y + 5};
    font_t font = {.size = 9 * magnification(figure), .centred = true, .role = FONT_CAPTION};
    corner.y = add_paragraph(figure->scene, corner, width, font, caption);
    if (label)
        add_paragraph(figure->scene, corner, width, font, label);
}

/* SVG has no pages, so unless it is given a width its sheet is a square for the screen. */
static bool is_for_screen(const picture_options_t *options) {
    return options->format == PICTURE_SVG && options->width <= 0;
}

static size_t count_columns(const picture_options_t *options, sheet_t sheet) {
    if (is_for_screen(options))
        return sheet.count <= 5 ? sheet.count : (size_t)ceil(sqrt((double)sheet.count));
    double least = SHEET_SCALE * (side_for(sheet.heaviest, 110) + FRINGE);
    return (size_t)greater(1, lesser(paper_for(options).width / least, (double)sheet.count));
}

bool picture_add(picture_t *picture, sheet_t sheet, const instance_t *instance,
                 const proof_t *proof, uint64_t number, fault_t *fault) {
    const picture_options_t *options = &picture->options;
    double width = paper_for(options).width / (double)count_columns(options, sheet);
    figure_t figure = start_figure(picture, side_for(sheet.heaviest, 110),
                                   is_for_screen(options) ? MAX_PAGE_SIDE : width, true);
    figure.instance = instance;
    figure.on_sheet = figure.brief = true;
    if (picture->figures == MAX_SHEET_FIGURES)
        return FAIL(fault, FAULT_RESOURCE, "a sheet holds at most %d figures", MAX_SHEET_FIGURES);
    if (!draw(figure, proof, fault))
        return false;
    add_caption(&figure, picture->starts[picture->figures], proof, number);
    picture->starts[++picture->figures] = picture->scene.item_count;
    return true;
}

bool picture_finish_sheet(picture_t *picture, sheet_t sheet, fault_t *fault) {
    const picture_options_t *options = &picture->options;
    size_t columns = count_columns(options, sheet);
    vector_t cell = scene_arrange(&picture->scene, picture->starts, picture->figures, columns,
                                  (vector_t){0}, GUTTER);
    paper_t paper = is_for_screen(options) ? (paper_t){MAX_PAGE_SIDE, MAX_PAGE_SIDE, false}
                                           : paper_for(options);
    /* A page that is wider than an article's is higher in proportion. */
    double height = ARTICLE_HEIGHT * greater(1, paper.width / ARTICLE_WIDTH) *
                    greater(1, cell.x * (double)columns / paper.width);
    size_t rows =
        options->format == PICTURE_SVG ? picture->figures : (size_t)greater(1, height / cell.y);
    size_t starts[MAX_PAGES + 1];
    size_t pages = 0;
    for (size_t i = 0; i < picture->figures; i += rows * columns)
        starts[pages++] = picture->starts[i];
    starts[pages] = picture->scene.item_count;
    return finish(picture, starts, pages, paper, fault);
}

void picture_write(FILE *file, const picture_t *picture) {
    static void (*const writers[PICTURE_FORMATS])(FILE *, const scene_t *) = {write_svg, write_tikz,
                                                                              write_ipe, write_pdf};
    writers[picture->options.format](file, &picture->scene);
}
