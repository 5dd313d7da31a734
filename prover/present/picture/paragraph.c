#include "present/picture/paragraph.h"

#include "present/picture/formula.h"

#include <string.h>

/* Takes a formula or a character of UTF-8 off the text, and returns its width in ems. */
static double take_width(const char **text) {
    formula_t formula;
    if (take_formula(text, &formula))
        return 1.15 * formula.width; /* TeX's fonts are wider than Times */
    unsigned char code = (unsigned char)*(*text)++;
    while (((unsigned char)**text & 0xc0) == 0x80)
        ++*text;
    if (code >= 0x80)
        return code >= 0xe0 ? 1 : 0.8;
    if (strchr("mwMW@%", code))
        return 0.95;
    if (strchr(" .,:;-()fijlrt", code))
        return 0.35;
    return code >= 'A' && code <= 'Z' ? 0.76 : 0.58;
}

double text_width(const char *text, double size) {
    double ems = 0;
    while (*text)
        ems += take_width(&text);
    return ems * size;
}

/* The bytes of the first line: up to a space if there is one, and else up to a whole character. */
static size_t line_length(const char *text, double ems, size_t most) {
    const char *end = text;
    const char *space = NULL;
    for (const char *next = text; *next; end = next) {
        if (*next == ' ' && next > text)
            space = next;
        ems -= take_width(&next);
        if ((size_t)(next - text) > most && end == text)
            return most;
        if ((size_t)(next - text) > most || (ems < 0 && end > text))
            return (size_t)((space ? space : end) - text);
    }
    return (size_t)(end - text);
}

double add_paragraph(scene_t *scene, vector_t top_left, double width, font_t font,
                     const char *text) {
    double x = top_left.x + (font.centred ? width / 2 : 0);
    double y = top_left.y;
    while (*text) {
        char line[1024];
        size_t length =
            line_length(text, width / font.size / (font.bold ? 1.1 : 1), sizeof line - 1);
        memcpy(line, text, length);
        line[length] = '\0';
        scene_text(scene, (vector_t){x, y + font.size}, font, line);
        y += 1.35 * font.size;
        text += length + strspn(text + length, " ");
    }
    return y;
}
