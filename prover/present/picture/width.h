/* How wide a picture is on paper, in points of 1/72 inch. */
#ifndef ATCERT_PICTURE_WIDTH_H
#define ATCERT_PICTURE_WIDTH_H

#include "base/fault.h"

/* The text of LaTeX's article class is 345 by 550 of TeX's slightly smaller points. */
#define ARTICLE_WIDTH 343.0
#define ARTICLE_HEIGHT 540.0

#define MIN_WIDTH 56.0
#define MAX_PAGE_SIDE 14400.0 /* TeX stops at 16,383 points, and PDF readers here */

/* Reads a length in TeX's units, such as "8cm" or "240pt". `what` names it in an error. */
bool parse_width(const char *what, const char *text, double *width, fault_t *fault);

bool check_width(const char *what, double width, fault_t *fault);

#endif
