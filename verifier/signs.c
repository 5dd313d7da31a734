/* The form of a string of signs, for the rules I11 and M1. */
#include "instance.h"

bool check_signs(text_t signs, int64_t n, const char *rule, verdict_t *verdict) {
    if (signs.length != n * (n - 1) * (n - 2) / 6)
        return reject(verdict, rule, signs.line, "%d signs are not one for each triple",
                      signs.length);
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < signs.length; i++)
        if (signs.bytes[i] != '+' && signs.bytes[i] != '-')
            return reject(verdict, rule, signs.line, "sign %d is neither + nor -", i + 1);
    return true;
}
