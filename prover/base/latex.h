/* The user's text, spelt so that LaTeX sets it as text and runs none of it. */
#ifndef ATCERT_BASE_LATEX_H
#define ATCERT_BASE_LATEX_H

#include <stdio.h>

typedef struct {
    char text[32];
} spelling_t;

/* Takes the first character off the text. One that is not printable becomes '?'. One that LaTeX's
 * default fonts lack becomes \atcertchar{03B1}{c}, which the document must define. */
spelling_t take_latex_character(const char **text);

void put_latex_text(FILE *file, const char *text);

#endif
