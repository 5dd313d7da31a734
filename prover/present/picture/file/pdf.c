/* PDF 1.4 with no compression. Text is set in fonts that every reader has, so none is embedded. */
#include "base/invariant.h"
#include "present/picture/file/file.h"
#include "present/picture/file/text.h"

#include <stdarg.h>
#include <string.h>

typedef enum { FACE_SANS, FACE_BOLD, FACE_ROMAN, FACE_ITALIC, FACE_SYMBOL, FACES } face_t;

/* Objects 1 and 2 are the catalogue and the list of pages. Then come the fonts, and for each page
 * itself, its contents and their length. */
enum { FIRST_FONT = 3, FIRST_PAGE = FIRST_FONT + FACES, OBJECTS_PER_PAGE = 3 };

/* Counts its bytes, because the file may be a pipe. */
typedef struct {
    FILE *file;
    const scene_t *scene;
    long offset;
    long starts[FIRST_PAGE + OBJECTS_PER_PAGE * MAX_PAGES];
    size_t objects;
} pdf_t;

/* Of Helvetica, from the space to the tilde, as in the metrics of URW's Nimbus Sans. */
static const unsigned short ascii_widths[95] = {
    278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333,  278, 278, 556, 556, 556,
    556, 556, 556, 556, 556, 556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667,
    611, 778, 722, 278, 500, 667, 556, 833, 722, 778, 667, 778, 722, 667,  611, 722, 667, 944, 667,
    667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556, 278,  556, 556, 222, 222, 500,
    222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500,  500, 334, 260, 334, 584};

/* U+0100 to U+017F as a letter and an accent, which is counted from 'a' in the list below. */
static const char base_letters[] =
    "AaAaAaCcCcCcCcDd  EeEeEeEeEeGgGgGgGgHh  IiIiIiIiI   JjKk LlLlLl "
    "   NnNnNn   OoOoOo  RrRrRrSsSsSsSsTtTt  UuUuUuUuUuUuWwYyYZzZzZz ";
static const char their_accents[] =
    "ddeellaabbffjjjj  ddeefflljjbbeeffkkbb  ccddeellf   bbkk aakkjj "
    "   aakkjj   ddeeii  aakkjjaabbkkjjkkjj  ccddeehhiillbbbbgaaffjj ";

/* Gives the bytes from 1 on to the accents, and two more to the Polish l. */
static const char encoding[] =
    "/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[1/acute/circumflex/tilde/macron/breve/"
    "dotaccent/dieresis/ring/hungarumlaut/caron/cedilla/ogonek/Lslash/lslash]>>";
enum { BYTE_OF_LSLASH = 13, CODE_OF_LSLASH = 0x141 };

__attribute__((format(printf, 2, 3))) static void emit(pdf_t *pdf, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    pdf->offset += vfprintf(pdf->file, format, arguments);
    va_end(arguments);
}

static void start_object(pdf_t *pdf) {
    pdf->starts[++pdf->objects] = pdf->offset;
    emit(pdf, "%zu 0 obj\n", pdf->objects);
}

static void emit_pen(pdf_t *pdf, pen_t pen) {
    emit(pdf, "%s RG %.3f w [", rgb_text(pen.colour).text, pen.width);
    if (pen.dash != SOLID)
        emit(pdf, "%.3f %.3f", dash_pattern(pen).x, dash_pattern(pen).y);
    emit(pdf, "] 0 d\n");
}

static void emit_line(void *context, const item_t *item) {
    pdf_t *pdf = context;
    emit_pen(pdf, item->pen);
    for (size_t i = 0; i < item->count; i++) {
        vector_t place = spot_place(pdf->scene->spots[item->first + i]);
        emit(pdf, "%.3f %.3f %c\n", place.x, place.y, i ? 'l' : 'm');
    }
    emit(pdf, "S\n");
}

/* Four Bezier curves. */
static void emit_disc(void *context, const item_t *item) {
    const double handle = 4 * (sqrt(2) - 1) / 3;
    pdf_t *pdf = context;
    vector_t centre = spot_place(pdf->scene->spots[item->first]);
    vector_t from = {item->radius, 0};
    emit_pen(pdf, item->pen);
    emit(pdf, "%s rg %.3f %.3f m\n", rgb_text(item->fill).text, centre.x + from.x, centre.y);
    for (int i = 0; i < 4; i++) {
        vector_t to = {-from.y, from.x};
        vector_t points[3] = {moved(from, handle, to), moved(to, handle, from), to};
        for (int k = 0; k < 3; k++)
            emit(pdf, "%.3f %.3f ", centre.x + points[k].x, centre.y + points[k].y);
        emit(pdf, "c\n");
        from = to;
    }
    emit(pdf, "b\n");
}

/* A line of text on its way to the page. With no PDF it is only measured. */
typedef struct {
    pdf_t *pdf;
    font_t font;
    vector_t at;
} cursor_t;

/* Sets one byte of a font, at an offset in ems. The matrix turns it the right way up again. */
static void set_byte(const cursor_t *cursor, face_t face, unsigned byte, vector_t offset,
                     double share, bool slanted) {
    vector_t at = moved(cursor->at, cursor->font.size, offset);
    if (cursor->pdf)
        emit(cursor->pdf, "/F%u %.3f Tf 1 0 %s -1 %.3f %.3f Tm <%02x> Tj\n", (unsigned)face,
             share * cursor->font.size, slanted ? "0.2" : "0", at.x, at.y, byte);
}

static void set_formula(cursor_t *cursor, const formula_t *formula) {
    for (const glyph_t *glyph = formula->glyphs; glyph < formula->glyphs + formula->count;
         glyph++) {
        double share = glyph_size(glyph);
        vector_t offset = {glyph->x, -glyph_rise(glyph)};
        bool italic = glyph_is_italic(glyph);
        if (glyph->symbol && glyph->symbol->byte)
            set_byte(cursor, FACE_SYMBOL, glyph->symbol->byte, offset, share, italic);
        else
            set_byte(cursor, italic ? FACE_ITALIC : FACE_ROMAN,
                     glyph->symbol ? 'l' : (unsigned char)glyph->plain, offset, share, false);
        if (!glyph->accent)
            continue;
        bool low = glyph->plain && strchr("acegmnopqrsuvwxyz", glyph->plain);
        offset.x += (glyph->width - share * glyph->accent->width / 1000) / 2;
        offset.y -= low ? 0 : 0.2 * share;
        set_byte(cursor, FACE_ITALIC, glyph->accent->byte, offset, share, false);
    }
    cursor->at.x += formula->width * cursor->font.size;
}

/* In WinAnsiEncoding, which is Latin-1 from the no-break space on. The widths of that half, and of
 * bold letters, are estimates. */
static double latin_width(const font_t *font, uint32_t code) {
    double ems = code < 0x7f ? ascii_widths[code - ' '] / 1000.0 : code < 0xe0 ? 0.68 : 0.56;
    return ems * font->size * (font->bold && (code < '0' || code > '9') ? 1.07 : 1);
}

static bool is_latin(uint32_t code) {
    return (code >= ' ' && code < 0x7f) || (code >= 0xa0 && code <= 0xff);
}

/* Sets the Latin characters that start the text as one string, so that a reader can search it. */
static void set_latin(cursor_t *cursor, const char **text) {
    if (cursor->pdf)
        emit(cursor->pdf, "/F%d %.3f Tf 1 0 0 -1 %.3f %.3f Tm <",
             cursor->font.bold ? FACE_BOLD : FACE_SANS, cursor->font.size, cursor->at.x,
             cursor->at.y);
    for (const char *rest = *text; *rest && *rest != *FORMULA_START; *text = rest) {
        uint32_t code = take_character(&rest).code;
        if (!is_latin(code))
            break;
        if (cursor->pdf)
            emit(cursor->pdf, "%02x", code);
        cursor->at.x += latin_width(&cursor->font, code);
    }
    if (cursor->pdf)
        emit(cursor->pdf, "> Tj\n");
}

/* False unless it is a letter of Latin Extended-A that can be put together. */
static bool set_accented(cursor_t *cursor, uint32_t code) {
    face_t face = cursor->font.bold ? FACE_BOLD : FACE_SANS;
    if (code == CODE_OF_LSLASH || code == CODE_OF_LSLASH + 1) {
        set_byte(cursor, face, BYTE_OF_LSLASH + code - CODE_OF_LSLASH, (vector_t){0}, 1, false);
        cursor->at.x += latin_width(&cursor->font, code == CODE_OF_LSLASH ? 'L' : 'l');
        return true;
    }
    if (code < 0x100 || code > 0x17f || base_letters[code - 0x100] == ' ')
        return false;
    unsigned char letter = (unsigned char)base_letters[code - 0x100];
    char accent = their_accents[code - 0x100];
    double width = latin_width(&cursor->font, letter);
    bool raised =
        accent < 'k' && (letter < 'a' || strchr("dhijlt", letter)); /* k and l hang below */
    set_byte(cursor, face, letter, (vector_t){0}, 1, false);
    set_byte(cursor, face, (unsigned)(accent - 'a' + 1),
             (vector_t){(width / cursor->font.size - 0.333) / 2, raised ? -0.2 : 0}, 1, false);
    cursor->at.x += width;
    return true;
}

/* A character that none of the fonts has is set as its number. */
static void set_foreign(cursor_t *cursor, uint32_t code) {
    const symbol_t *symbol = symbol_of(code);
    if (symbol) {
        set_byte(cursor, FACE_SYMBOL, symbol->byte, (vector_t){0}, 1, false);
        cursor->at.x += symbol->width / 1000.0 * cursor->font.size;
        return;
    }
    if (set_accented(cursor, code))
        return;
    char number[16];
    snprintf(number, sizeof number, "[U+%04X]", code);
    set_latin(cursor, &(const char *){code == '?' ? "?" : number});
}

static void set_text(cursor_t *cursor, const char *text) {
    while (*text) {
        formula_t formula;
        const char *start = text;
        if (take_formula(&text, &formula))
            set_formula(cursor, &formula);
        else
            set_latin(cursor, &text);
        if (text == start)
            set_foreign(cursor, take_character(&text).code);
    }
}

static void emit_text(void *context, const item_t *item) {
    pdf_t *pdf = context;
    font_t font = item->font;
    cursor_t measure = {.font = font};
    set_text(&measure, item->text);
    cursor_t cursor = {pdf, font, spot_place(pdf->scene->spots[item->first])};
    cursor.at.x -= font.centred ? measure.at.x / 2 : 0;
    if (font.backed)
        emit(pdf, "1 g %.3f %.3f %.3f %.3f re f\n", cursor.at.x - 0.05 * font.size,
             cursor.at.y - 0.78 * font.size, measure.at.x + 0.1 * font.size, 0.9 * font.size);
    emit(pdf, "BT %s rg\n", rgb_text(font.colour).text);
    set_text(&cursor, item->text);
    emit(pdf, "ET\n");
}

static void emit_page(pdf_t *pdf, const scene_page_t *page) {
    const scene_t *scene = pdf->scene;
    double height = page->height * scene->scale;
    start_object(pdf);
    emit(pdf, "<</Type/Page/Parent 2 0 R/MediaBox[0 0 %.2f %.2f]/Contents %zu 0 R",
         scene->width * scene->scale, height, pdf->objects + 1);
    emit(pdf, "/Resources<</Font<<");
    for (int face = 0; face < FACES; face++)
        emit(pdf, "/F%d %d 0 R", face, FIRST_FONT + face);
    emit(pdf, ">>>>>>\nendobj\n");
    start_object(pdf);
    emit(pdf, "<</Length %zu 0 R>>\nstream\n", pdf->objects + 1);
    long start = pdf->offset;
    emit(pdf, "%.5f 0 0 %.5f 0 %.2f cm 1 J 1 j\n", scene->scale, -scene->scale, height);
    paint_page(scene, page, &(painter_t){pdf, emit_line, emit_disc, emit_text});
    long length = pdf->offset - start;
    emit(pdf, "\nendstream\nendobj\n");
    start_object(pdf);
    emit(pdf, "%ld\nendobj\n", length);
}

void write_pdf(FILE *file, const scene_t *scene) {
    static const char *const fonts[FACES] = {"Helvetica", "Helvetica-Bold", "Times-Roman",
                                             "Times-Italic", "Symbol"};
    INVARIANT(scene->page_count <= MAX_PAGES);
    pdf_t pdf = {.file = file, .scene = scene};
    emit(&pdf, "%%PDF-1.4\n");
    start_object(&pdf);
    emit(&pdf, "<</Type/Catalog/Pages 2 0 R>>\nendobj\n");
    start_object(&pdf);
    emit(&pdf, "<</Type/Pages/Count %zu/Kids[\n", scene->page_count);
    for (size_t i = 0; i < scene->page_count; i++)
        emit(&pdf, "%zu 0 R\n", FIRST_PAGE + OBJECTS_PER_PAGE * i);
    emit(&pdf, "]>>\nendobj\n");
    for (int face = 0; face < FACES; face++) {
        start_object(&pdf);
        emit(&pdf, "<</Type/Font/Subtype/Type1/BaseFont/%s%s>>\nendobj\n", fonts[face],
             face == FACE_SYMBOL ? "" : encoding);
    }
    for (size_t i = 0; i < scene->page_count; i++)
        emit_page(&pdf, &scene->pages[i]);
    long table = pdf.offset;
    emit(&pdf, "xref\n0 %zu\n0000000000 65535 f \n", pdf.objects + 1);
    for (size_t i = 1; i <= pdf.objects; i++)
        emit(&pdf, "%010ld 00000 n \n", pdf.starts[i]);
    emit(&pdf, "trailer\n<</Size %zu/Root 1 0 R>>\nstartxref\n%ld\n%%%%EOF\n", pdf.objects + 1,
         table);
}
