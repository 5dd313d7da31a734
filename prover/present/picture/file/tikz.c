/* Each path and node lists its own look first and its named styles last, so that a paper which
 * defines one of these has the last word. */
#include "base/memory.h"
#include "present/picture/file/file.h"
#include "present/picture/file/text.h"

/* pdfLaTeX holds a whole page in its main memory. In TeX Live that has 5,000,000 words, of which
 * LaTeX and TikZ take 1,850,000. The costs are measured, and the bound leaves room for a paper. */
enum { WORDS_PER_SPOT = 20, WORDS_PER_ITEM = 100, MOST_WORDS = 2000000 };

static const char *const pen_styles[PEN_ROLES] = {[PEN_EDGE] = "atcert edge",
                                                  [PEN_HIGHLIGHT] = "atcert highlighted edge",
                                                  [PEN_FADED] = "atcert faded edge",
                                                  [PEN_VERTEX] = "atcert vertex",
                                                  [PEN_CROSSING] = "atcert crossing",
                                                  [PEN_FORBIDDEN] = "atcert forbidden crossing",
                                                  [PEN_MISSING] = "atcert missing crossing",
                                                  [PEN_SWITCH] = "atcert switch"};

static const char *const font_styles[FONT_ROLES] = {[FONT_NOTE] = "atcert note",
                                                    [FONT_HEADING] = "atcert heading",
                                                    [FONT_CAPTION] = "atcert caption",
                                                    [FONT_LABEL] = "atcert label"};

static void put_colour(FILE *file, const char *key, colour_t colour) {
    if (colour == BLACK || colour == WHITE)
        fprintf(file, "%s=%s", key, colour == BLACK ? "black" : "white");
    else
        fprintf(file, "%s={rgb,255:red,%u;green,%u;blue,%u}", key, colour >> 16, colour >> 8 & 255,
                colour & 255);
}

static void start_path(const canvas_t *canvas, pen_t pen) {
    pen.width *= canvas->scene->scale;
    put_colour(canvas->file, "\\path[draw", pen.colour);
    fprintf(canvas->file, ",line width=%.3fbp", pen.width);
    if (pen.dash != SOLID)
        fprintf(canvas->file, ",dash pattern=on %.3fbp off %.3fbp", dash_pattern(pen).x,
                dash_pattern(pen).y);
}

static void put_line(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    FILE *file = canvas->file;
    pen_role_t role = item->pen.role;
    start_path(canvas, item->pen);
    if (role == PEN_HIGHLIGHT || role == PEN_FADED)
        fprintf(file, ",%s", pen_styles[PEN_EDGE]);
    fprintf(file, ",%s", pen_styles[role]);
    if (item->text)
        fprintf(file, ",atcert edge %u-%u/.try", item->ends.a, item->ends.b);
    fputs("]", file);
    for (size_t i = 0; i < item->count; i++) {
        fputs(i % 5 ? "(" : "\n  (", file);
        put_spot(file, canvas->scene->spots[item->first + i], ",",
                 i + 1 < item->count ? ")--" : ");\n");
    }
}

static void put_disc(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    start_path(canvas, item->pen);
    put_colour(canvas->file, ",fill", item->fill);
    fprintf(canvas->file, ",radius=%.3fbp,%s] (", item->radius * canvas->scene->scale,
            pen_styles[item->pen.role]);
    put_spot(canvas->file, canvas->scene->spots[item->first], ",", ") circle[];\n");
}

static void put_text(void *context, const item_t *item) {
    const canvas_t *canvas = context;
    FILE *file = canvas->file;
    font_t font = item->font;
    font.size *= canvas->scene->scale;
    fprintf(file, "\\node[anchor=base%s,", font.centred ? "" : " west");
    put_colour(file, "text", font.colour);
    fputs(font.backed ? ",fill=white,inner sep=0.5bp,font=" : ",font=", file);
    put_latex_font(file, font);
    fprintf(file, ",%s] at (", font_styles[font.role]);
    put_spot(file, canvas->scene->spots[item->first], ",", ") {");
    put_latex(file, item->text, false);
    fputs("};\n", file);
}

/* Appending nothing defines a style, and keeps what the paper has put in it. */
static void put_styles(FILE *file) {
    fputs("% To change the look, define any of these styles before the \\input, as in\n"
          "% \\tikzset{atcert edge/.style={draw=black}, atcert edge 0-1/.style={dashed}}\n"
          "\\tikzset{atcert picture/.append style={}",
          file);
    for (size_t i = 0; i < COUNT_OF(pen_styles); i++)
        fprintf(file, ",\n  %s/.append style={}", pen_styles[i]);
    for (size_t i = 0; i < COUNT_OF(font_styles); i++)
        fprintf(file, ",\n  %s/.append style={}", font_styles[i]);
    fputs("}%\n", file);
}

void write_tikz(FILE *file, const scene_t *scene) {
    canvas_t canvas = {file, scene};
    fprintf(file,
            "%% Compile this file alone, or \\input it after \\usepackage{tikz}.\n"
            "\\ifdefined\\tikzpicture\\def\\atcertend{}\\else\n"
            "  \\RequirePackage{fix-cm}\\documentclass{article}\\usepackage{tikz}\n"
            "  \\usepackage[papersize={%.2fbp,%.2fbp},margin=0.5bp]{geometry}\n"
            "  \\pagestyle{empty}\\def\\atcertend{\\end{document}}\\begin{document}\n"
            "\\fi\n",
            scene->width * scene->scale + 2, scene->height * scene->scale + 2);
    put_styles(file);
    for (size_t i = 0; i < scene->page_count; i++) {
        /* The \penalty lets TeX ship out the page before, and free its memory. */
        fprintf(file,
                "%s\\noindent\\begin{tikzpicture}[x=%.5fbp,y=%.5fbp,\n"
                "  line cap=round,line join=round,inner sep=0,atcert picture]\n%s\n"
                "\\useasboundingbox (0,0) rectangle (%.2f,%.2f);\n",
                i > 0 ? "\\par\\penalty0\n" : "", scene->scale, -scene->scale, latex_definitions,
                scene->width, scene->pages[i].height);
        paint_page(scene, &scene->pages[i], &(painter_t){&canvas, put_line, put_disc, put_text});
        fputs("\\end{tikzpicture}%\n", file);
    }
    fputs("\\atcertend\n", file);
}

/* A page is made while the one before is still held. */
bool tikz_is_too_large(const scene_t *scene) {
    size_t before = 0;
    for (const scene_page_t *page = scene->pages; page < scene->pages + scene->page_count; page++) {
        size_t words = 0;
        for (size_t i = page->first; i < page->end; i++)
            words += WORDS_PER_ITEM + WORDS_PER_SPOT * scene->items[i].count;
        if (before + words > MOST_WORDS)
            return true;
        before = words;
    }
    return false;
}
