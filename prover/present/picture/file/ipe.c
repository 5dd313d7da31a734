/* The XML format of Ipe 7. Its y grows upwards, so each object carries a matrix that turns the
 * page over and scales it, and the coordinates are those of the other formats. A matrix scales
 * neither pens nor labels. */
#include "present/picture/file/file.h"
#include "present/picture/file/text.h"

static void start_object(const canvas_t *canvas, const char *tag, const char *layer,
                         colour_t colour) {
    const scene_t *scene = canvas->scene;
    fprintf(canvas->file, "<%s layer=\"%s\" matrix=\"%.5f 0 0 %.5f 0 %.2f\" stroke=\"%s\"", tag,
            layer, scene->scale, -scene->scale, scene->height * scene->scale,
            rgb_text(colour).text);
}

static void start_path(const canvas_t *canvas, const item_t *item) {
    pen_t pen = item->pen;
    pen.width *= canvas->scene->scale;
    start_object(canvas, "path", pen.role == PEN_VERTEX ? "vertices" : "edges", pen.colour);
    fprintf(canvas->file, " pen=\"%.3f\" cap=\"1\" join=\"1\"", pen.width);
    if (pen.dash != SOLID)
        fprintf(canvas->file, " dash=\"[%.3f %.3f] 0\"", dash_pattern(pen).x, dash_pattern(pen).y);
}

static void put_line(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    start_path(canvas, item);
    fputs(">\n", canvas->file);
    for (size_t i = 0; i < item->count; i++)
        put_spot(canvas->file, canvas->scene->spots[item->first + i], " ", i ? " l\n" : " m\n");
    fputs("</path>\n", canvas->file);
}

static void put_disc(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    start_path(canvas, item);
    fprintf(canvas->file, " fill=\"%s\">\n%.3f 0 0 %.3f ", rgb_text(item->fill).text, item->radius,
            item->radius);
    put_spot(canvas->file, canvas->scene->spots[item->first], " ", " e\n</path>\n");
}

/* The matrix moves text that allows only translations, but does not turn it over. */
static void put_text(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    FILE *file = canvas->file;
    font_t font = item->font;
    font.size *= canvas->scene->scale;
    start_object(canvas, "text", "labels", font.colour);
    fprintf(file,
            " transformations=\"translations\" type=\"label\" valign=\"baseline\" halign=\"%s\""
            " size=\"%.3g\" pos=\"",
            font.centred ? "center" : "left", font.size);
    put_spot(file, canvas->scene->spots[item->first], " ", "\">");
    put_latex_font(file, font);
    fputs("{}", file);
    put_latex(file, item->text, true);
    fputs("</text>\n", file);
}

void write_ipe(FILE *file, const scene_t *scene) {
    vector_t paper = times(scene->scale, (vector_t){scene->width, scene->height});
    canvas_t canvas = {file, scene};
    fprintf(file,
            "<?xml version=\"1.0\"?>\n<!DOCTYPE ipe SYSTEM \"ipe.dtd\">\n"
            "<ipe version=\"70206\" creator=\"atcert\">\n"
            "<preamble>\\usepackage{fix-cm}%s</preamble>\n<ipestyle name=\"atcert\">\n"
            "<layout paper=\"%.2f %.2f\" origin=\"0 0\" frame=\"%.2f %.2f\" crop=\"no\"/>\n"
            "</ipestyle>\n",
            latex_definitions, paper.x, paper.y, paper.x, paper.y);
    for (size_t i = 0; i < scene->page_count; i++) {
        fputs("<page>\n<layer name=\"edges\"/>\n<layer name=\"vertices\"/>\n"
              "<layer name=\"labels\"/>\n"
              "<view layers=\"edges vertices labels\" active=\"edges\"/>\n",
              file);
        paint_page(scene, &scene->pages[i], &(painter_t){&canvas, put_line, put_disc, put_text});
        fputs("</page>\n", file);
    }
    fputs("</ipe>\n", file);
}
