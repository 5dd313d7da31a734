#include "base/spelling.h"

#include <stdio.h>

spelled_t spell_plainly(const char *name, const char *value) {
    spelled_t spelled;
    if (value && value[0])
        snprintf(spelled.text, sizeof spelled.text, "the option %s=%s", name, value);
    else
        snprintf(spelled.text, sizeof spelled.text, "the option %s", name);
    return spelled;
}
