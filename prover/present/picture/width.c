#include "present/picture/width.h"

#include "base/memory.h"

#include <string.h>

bool check_width(const char *what, double width, fault_t *fault) {
    return (width >= MIN_WIDTH && width <= MAX_PAGE_SIDE) ||
           FAIL(fault, FAULT_INPUT, "%s must be between 2cm and 500cm", what);
}

/* Not by strtod, which depends on the locale and also reads exponents and "nan". */
static const char *read_decimal(const char *text, double *number) {
    *number = 0;
    for (; *text >= '0' && *text <= '9'; text++)
        *number = 10 * *number + (*text - '0');
    if (*text != '.')
        return text;
    double place = 1;
    for (text++; *text >= '0' && *text <= '9'; text++) {
        place /= 10;
        *number += place * (*text - '0');
    }
    return text;
}

bool parse_width(const char *what, const char *text, double *width, fault_t *fault) {
    static const struct {
        const char *name;
        double points;
    } units[] = {{"cm", 72 / 2.54}, {"mm", 72 / 25.4}, {"in", 72}, {"pt", 72 / 72.27}, {"bp", 1}};
    double number;
    const char *unit = read_decimal(text, &number);
    for (size_t i = 0; unit > text && i < COUNT_OF(units); i++)
        if (strcmp(unit + strspn(unit, " "), units[i].name) == 0) {
            *width = number * units[i].points;
            return check_width(what, *width, fault);
        }
    return FAIL(fault, FAULT_INPUT,
                "%s needs a number and one of the units cm, mm, in, pt and bp, as in 8.5cm; "
                "'%.40s' is not that",
                what, text);
}
