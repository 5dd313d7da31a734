#include "present/picture/formula.h"

#include "base/memory.h"
#include "base/printable.h"

#include <string.h>

/* With the accents, these are all the commands that a label can have. The bytes and widths here and
 * below are from the metrics of URW's versions of PDF's standard fonts. */
static const symbol_t symbols[] = {
    {"alpha", 0x3b1, 97, 631},       {"beta", 0x3b2, 98, 549},     {"gamma", 0x3b3, 103, 411},
    {"delta", 0x3b4, 100, 494},      {"epsilon", 0x3f5, 101, 439}, {"zeta", 0x3b6, 122, 494},
    {"eta", 0x3b7, 104, 603},        {"theta", 0x3b8, 113, 521},   {"iota", 0x3b9, 105, 329},
    {"kappa", 0x3ba, 107, 549},      {"lambda", 0x3bb, 108, 549},  {"mu", 0x3bc, 109, 576},
    {"nu", 0x3bd, 110, 521},         {"xi", 0x3be, 120, 493},      {"pi", 0x3c0, 112, 549},
    {"rho", 0x3c1, 114, 549},        {"sigma", 0x3c3, 115, 603},   {"tau", 0x3c4, 116, 439},
    {"upsilon", 0x3c5, 117, 576},    {"phi", 0x3d5, 102, 521},     {"chi", 0x3c7, 99, 549},
    {"psi", 0x3c8, 121, 686},        {"omega", 0x3c9, 119, 686},   {"Gamma", 0x393, 71, 603},
    {"Delta", 0x394, 68, 612},       {"Theta", 0x398, 81, 741},    {"Lambda", 0x39b, 76, 686},
    {"Xi", 0x39e, 88, 645},          {"Pi", 0x3a0, 80, 768},       {"Sigma", 0x3a3, 83, 592},
    {"Phi", 0x3a6, 70, 763},         {"Psi", 0x3a8, 89, 795},      {"Omega", 0x3a9, 87, 768},
    {"varepsilon", 0x3b5, 101, 439}, {"varphi", 0x3c6, 106, 603},  {"prime", 0x2032, 162, 247},
    {"infty", 0x221e, 165, 713},     {"ast", 0x2217, 42, 500},     {"pm", 0xb1, 177, 549},
    {"times", 0xd7, 180, 549},       {"cdot", 0x22c5, 215, 250},   {"neg", 0xac, 216, 713},
    {"emptyset", 0x2205, 198, 823}};

static const symbol_t script_l = {"ell", 0x2113, 0, 278}; /* which Symbol lacks */
static const symbol_t minus_sign = {NULL, 0x2212, '-', 549};

static const symbol_t accents[] = {{"bar", 0x304, 0xaf, 333},
                                   {"overline", 0x305, 0xaf, 333},
                                   {"hat", 0x302, 0x88, 333},
                                   {"tilde", 0x303, 0x98, 333}};

/* Of Times-Italic, A to Z and a to z. */
static const unsigned short letter_widths[52] = {
    611, 611, 667, 722, 611, 611, 722, 722, 333, 444, 667, 556, 833, 667, 722, 611, 722, 611,
    500, 556, 722, 611, 833, 611, 556, 556, 500, 500, 444, 500, 444, 278, 500, 500, 278, 278,
    444, 278, 722, 500, 500, 500, 500, 389, 389, 278, 500, 444, 667, 444, 444, 389};

enum { PRIME = 0x2032 };

typedef struct {
    const char *next, *end;
    formula_t *formula;
} parser_t;

static bool is_letter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

const symbol_t *symbol_of(uint32_t code) {
    for (size_t i = 0; i < COUNT_OF(symbols); i++)
        if (symbols[i].code == code)
            return &symbols[i];
    return NULL;
}

/* The next byte that is no space, or 0 at the end. */
static char peek(parser_t *parser) {
    while (parser->next < parser->end && *parser->next == ' ')
        parser->next++;
    if (parser->next == parser->end)
        return '\0';
    return *parser->next;
}

static bool skip(parser_t *parser, char wanted) {
    bool found = peek(parser) == wanted;
    parser->next += found;
    return found;
}

/* Takes \name off the text, if the table has that name. */
static const symbol_t *take_command(parser_t *parser, const symbol_t *table, size_t count) {
    if (peek(parser) != '\\')
        return NULL;
    const char *name = parser->next + 1;
    size_t length = 0;
    while (name + length < parser->end && is_letter(name[length]))
        length++;
    for (size_t i = 0; i < count; i++)
        if (strlen(table[i].name) == length && strncmp(table[i].name, name, length) == 0) {
            parser->next = name + length;
            return &table[i];
        }
    return NULL;
}

static bool take_sign(parser_t *parser, glyph_t *glyph) {
    if ((glyph->symbol = take_command(parser, symbols, COUNT_OF(symbols))) ||
        (glyph->symbol = take_command(parser, &script_l, 1)))
        return true;
    char c = peek(parser);
    uint32_t code = 0;
    size_t length = c ? decode_character(parser->next, &code) : 0;
    if (length == 0)
        return false;
    parser->next += length;
    glyph->plain = c;
    glyph->symbol = c == '-' ? &minus_sign : symbol_of(code);
    return glyph->symbol || is_letter(c) || is_digit(c) || strchr("+=*/()[],.:|", c);
}

static bool add_glyph(parser_t *parser, glyph_t glyph) {
    formula_t *formula = parser->formula;
    if (formula->count == MAX_GLYPHS)
        return false;
    formula->glyphs[formula->count++] = glyph;
    return true;
}

/* A sign, perhaps under an accent: x, \bar x or \bar{x}. */
static bool parse_glyph(parser_t *parser, level_t level) {
    glyph_t glyph = {.level = level, .accent = take_command(parser, accents, COUNT_OF(accents))};
    bool braced = glyph.accent && skip(parser, '{');
    return take_sign(parser, &glyph) && (!braced || skip(parser, '}')) && add_glyph(parser, glyph);
}

/* What follows _ or ^. Unlike in TeX, all digits of a number belong to it. */
static bool parse_script(parser_t *parser, level_t level) {
    bool braced = skip(parser, '{');
    bool number = !braced && is_digit(peek(parser));
    do {
        if (!parse_glyph(parser, level))
            return false;
    } while (braced ? !skip(parser, '}') : number && is_digit(peek(parser)));
    return true;
}

/* A glyph with at most one subscript and one superscript. Primes start the superscript. */
static bool parse_atom(parser_t *parser) {
    bool has[3] = {false};
    if (!parse_glyph(parser, LEVEL_BASE))
        return false;
    for (char c; (c = peek(parser)) == '_' || c == '^' || c == '\'';) {
        level_t level = c == '_' ? LEVEL_SUB : LEVEL_SUPER;
        if (has[level])
            return false;
        has[level] = true;
        while (skip(parser, '\''))
            if (!add_glyph(parser, (glyph_t){.symbol = symbol_of(PRIME), .level = level}))
                return false;
        if (skip(parser, level == LEVEL_SUB ? '_' : '^') && !parse_script(parser, level))
            return false;
    }
    return true;
}

static double width_of(const glyph_t *glyph) {
    char c = glyph->plain;
    if (glyph->symbol)
        return glyph->symbol->width / 1000.0;
    if (is_letter(c))
        return letter_widths[c >= 'a' ? 26 + c - 'a' : c - 'A'] / 1000.0;
    return is_digit(c) || c == '*' ? 0.5 : strchr("+=", c) ? 0.564 : 0.3;
}

/* A subscript and a superscript start at the same place. */
static void place_glyphs(formula_t *formula) {
    double next[3] = {0};
    for (glyph_t *glyph = formula->glyphs; glyph < formula->glyphs + formula->count; glyph++) {
        bool base = glyph->level == LEVEL_BASE;
        glyph->x = base ? formula->width : next[glyph->level];
        glyph->width = width_of(glyph) * glyph_size(glyph);
        double end = next[glyph->level] = glyph->x + glyph->width;
        if (base) {
            next[LEVEL_SUB] = end;
            next[LEVEL_SUPER] = end + 0.06; /* clear of a slanted letter */
        }
        if (end > formula->width)
            formula->width = end;
    }
}

bool formula_parse(formula_t *formula, const char *text, size_t length) {
    bool dollars = length > 2 && text[0] == '$' && text[length - 1] == '$';
    parser_t parser = {text + dollars, text + length - dollars, formula};
    formula->count = 0;
    formula->width = 0;
    do {
        if (!parse_atom(&parser))
            return false;
    } while (peek(&parser));
    place_glyphs(formula);
    return true;
}

bool take_formula(const char **text, formula_t *formula) {
    const char *end = **text == *FORMULA_START ? strchr(*text, *FORMULA_END) : NULL;
    if (!end || !formula_parse(formula, *text + 1, (size_t)(end - *text - 1)))
        return false;
    *text = end + 1;
    return true;
}

void unmark_formulas(char *text) {
    char *kept = text;
    for (; *text; text++)
        if (*text != *FORMULA_START && *text != *FORMULA_END)
            *kept++ = *text;
    *kept = '\0';
}

bool glyph_is_italic(const glyph_t *glyph) {
    if (!glyph->symbol)
        return is_letter(glyph->plain);
    return glyph->symbol == &script_l ||
           (glyph->symbol->code >= 0x3b1 && glyph->symbol->code < 0x400);
}

/* Outside TeX, a prime is small and raised already. */
static bool is_script(const glyph_t *glyph) {
    return glyph->level != LEVEL_BASE && !(glyph->symbol && glyph->symbol->code == PRIME);
}

double glyph_size(const glyph_t *glyph) {
    return is_script(glyph) ? 0.7 : 1;
}

double glyph_rise(const glyph_t *glyph) {
    return !is_script(glyph) ? 0 : glyph->level == LEVEL_SUB ? -0.18 : 0.38;
}
