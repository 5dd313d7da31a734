/* The tokens of a row. Every byte of a line belongs to one, to a blank or to a comment. */
#ifndef ATCERT_READ_TEXT_TOKENS_H
#define ATCERT_READ_TEXT_TOKENS_H

#include "io/read/text/word.h"

typedef enum {
    TOKEN_END, /* its text is the comment, if there is one */
    TOKEN_WORD,
    TOKEN_QUOTED, /* its text is what stands between the quotes */
    TOKEN_DASH,
    TOKEN_SEPARATOR, /* a comma, a semicolon, a bar or TeX's & */
    TOKEN_COLON,     /* or an equals sign */
    TOKEN_CROSS,
    TOKEN_OPEN,
    TOKEN_CLOSE,
    TOKEN_OPEN_QUOTE, /* one that is never closed */
    TOKEN_BLANK       /* row_token passes over these */
} token_kind_t;

typedef struct {
    token_kind_t kind;
    word_t text;
    bool spaced; /* a blank stands before it */
} token_t;

/* Takes the next token off `rest`. With `decimal_commas`, a comma between digits is part of a word.
 */
token_t row_token(word_t *rest, bool decimal_commas);

#endif
