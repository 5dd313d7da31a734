#include "base/latex.h"

#include "base/printable.h"

#include <inttypes.h>
#include <string.h>

/* The accented letters that LaTeX can set in its default font encoding: Latin-1 and Latin
 * Extended-A, but for eth, thorn, eng, kra, long s and letters with an ogonek, bar or middle dot.
 */
static bool latex_knows(uint32_t code) {
    static const uint16_t unknown[] = {
        0xd0,  0xd7,  0xde,  0xf0,  0xf7,  0xfe,  0x104, 0x105, 0x110, 0x111, 0x118, 0x119, 0x126,
        0x127, 0x12e, 0x12f, 0x138, 0x13f, 0x140, 0x149, 0x14a, 0x14b, 0x166, 0x167, 0x172, 0x173};
    for (size_t i = 0; i < sizeof unknown / sizeof *unknown; i++)
        if (code == unknown[i])
            return false;
    return code >= 0xc0 && code < 0x17f;
}

spelling_t take_latex_character(const char **text) {
    spelling_t spelling = {"?"};
    const size_t size = sizeof spelling.text;
    const char *start = *text;
    uint32_t code;
    int length = (int)printable_character(start, &code);
    *text += length > 0 ? length : 1;
    if (length == 0)
        return spelling;
    if (code >= 0x80 && !latex_knows(code))
        snprintf(spelling.text, size, "\\atcertchar{%04" PRIX32 "}{%.*s}", code, length, start);
    else if (strchr("#%&", *start))
        snprintf(spelling.text, size, "\\%c", *start);
    else if (strchr("\\{}$_^~|<>\"`", *start))
        snprintf(spelling.text, size, "\\texttt{\\symbol{%d}}", *start);
    else if (strchr("-',", *start) && start[1] == *start)
        snprintf(spelling.text, size, "%c{}", *start); /* no ligature */
    else
        snprintf(spelling.text, size, "%.*s", length, start);
    return spelling;
}

void put_latex_text(FILE *file, const char *text) {
    while (*text)
        fputs(take_latex_character(&text).text, file);
}
