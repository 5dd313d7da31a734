#include "io/read/text/tokens.h"

#include "base/memory.h"

/* What word processors and TeX write. A sign stands before those that start it. */
static const struct {
    const char *text;
    token_kind_t kind;
} long_signs[] = {
    {"--", TOKEN_DASH},       {"->", TOKEN_DASH},      {"-", TOKEN_DASH},
    {"<->", TOKEN_DASH},      {"\u2212", TOKEN_DASH},  {"\u2013", TOKEN_DASH},
    {"\u2014", TOKEN_DASH},   {"\u2010", TOKEN_DASH},  {"\u2011", TOKEN_DASH},
    {"\u2194", TOKEN_DASH},   {"\u2192", TOKEN_DASH},  {"\\[UndirectedEdge]", TOKEN_DASH},
    {"\u00d7", TOKEN_CROSS},  {"\u2715", TOKEN_CROSS}, {"\u2a2f", TOKEN_CROSS},
    {"\\times", TOKEN_CROSS}, {"\u00a0", TOKEN_BLANK}, {"\u202f", TOKEN_BLANK},
    {"\u2009", TOKEN_BLANK},  {"\u200b", TOKEN_BLANK}, {"\u3000", TOKEN_BLANK},
    {"\u201c", TOKEN_BLANK},  {"\u201d", TOKEN_BLANK}, {UTF8_MARK, TOKEN_BLANK},
    {"\\hline", TOKEN_BLANK}, {"\\,", TOKEN_BLANK},    {"\\", TOKEN_BLANK},
};

static token_kind_t long_sign(word_t text, size_t *length) {
    /* The crossing sign in Latin-1. */
    if (text.text[0] == '\xd7' && (text.length == 1 || (unsigned char)text.text[1] < 0x80))
        return TOKEN_CROSS;
    for (size_t i = 0; i < COUNT_OF(long_signs); i++)
        if (word_starts(text, long_signs[i].text)) {
            *length = strlen(long_signs[i].text);
            return long_signs[i].kind;
        }
    return TOKEN_WORD;
}

/* The sign that starts the text, or TOKEN_WORD for a byte that is none. */
static token_kind_t sign_at(word_t text, size_t *length) {
    char c = text.text[0];
    *length = 1;
    if (is_digit(c) || is_letter(c))
        return TOKEN_WORD;
    if (c == ' ' || c == '\t' || c == '$')
        return TOKEN_BLANK;
    if (c == ',' || c == ';' || c == '|' || c == '&')
        return TOKEN_SEPARATOR;
    if (c == '-' && text.length > 1 && is_digit(text.text[1]))
        return TOKEN_DASH;
    if (is_one_of(c, "([{)]}"))
        return is_one_of(c, "([{") ? TOKEN_OPEN : TOKEN_CLOSE;
    if (c == ':' || c == '=')
        return TOKEN_COLON;
    if (c == '"')
        return TOKEN_QUOTED;
    return c == '.' ? TOKEN_WORD : long_sign(text, length);
}

/* Whether the byte stands between two digits. */
static bool parts_digits(word_t text, size_t at) {
    return at > 0 && at + 1 < text.length && is_digit(text.text[at - 1]) &&
           is_digit(text.text[at + 1]);
}

/* The x of "02x14" ends the first number. */
static size_t word_length(word_t text, bool decimal_commas) {
    size_t at = 0;
    size_t length = 0;
    while (at < text.length && is_digit(text.text[at]))
        at++;
    if (at > 0 && at + 1 < text.length && (text.text[at] | 32) == 'x' &&
        is_one_of(text.text[at + 1], "0123456789([{"))
        return at;
    while (at < text.length && (sign_at(word_after(text, at), &length) == TOKEN_WORD ||
                                (decimal_commas && text.text[at] == ',' && parts_digits(text, at))))
        at++;
    return at;
}

/* As in CSV, a doubled quote does not end the text. */
static token_t take_quoted(word_t *rest, bool spaced) {
    char quote = rest->text[0];
    for (size_t at = 1; at < rest->length; at++) {
        if (rest->text[at] != quote)
            continue;
        if (quote == '"' && at + 1 < rest->length && rest->text[at + 1] == quote) {
            at++;
            continue;
        }
        token_t token = {TOKEN_QUOTED, {rest->text + 1, at - 1}, spaced};
        *rest = word_after(*rest, at + 1);
        return token;
    }
    token_t token = {TOKEN_OPEN_QUOTE, {rest->text, 1}, spaced};
    *rest = word_after(*rest, 1);
    return token;
}

token_t row_token(word_t *rest, bool decimal_commas) {
    token_t token = {TOKEN_END, *rest, false};
    size_t length = 0;
    while (rest->length > 0 && (token.kind = sign_at(*rest, &length)) == TOKEN_BLANK) {
        *rest = word_after(*rest, length);
        token.spaced = true;
    }
    if (rest->length == 0 ||
        (token.kind == TOKEN_WORD && !is_digit(rest->text[0]) && word_is_comment(*rest)))
        return (token_t){TOKEN_END, *rest, token.spaced};
    if (token.kind == TOKEN_QUOTED || rest->text[0] == '\'')
        return take_quoted(rest, token.spaced);
    if (token.kind == TOKEN_WORD)
        length = word_length(*rest, decimal_commas);
    token.text = (word_t){rest->text, length};
    *rest = word_after(*rest, length);
    return token;
}
