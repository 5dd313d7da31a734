/* Options as a list of names and values, to which later releases can add. */
#include "api/objects.h"

#include <string.h>

bool api_check_options(const char *const *options, const char *const *known, fault_t *fault) {
    for (; *options; options += 2) {
        size_t i = 0;
        while (known[i] && strcmp(known[i], *options) != 0)
            i++;
        if (!known[i])
            return FAIL(fault, FAULT_INPUT, "there is no option '%s'", *options);
        if (!options[1])
            return FAIL(fault, FAULT_INPUT, "the option '%s' has no value", *options);
    }
    return true;
}

const char *api_option(const char *const *options, const char *name) {
    const char *value = NULL;
    for (; *options; options += 2)
        if (strcmp(*options, name) == 0)
            value = options[1];
    return value;
}

bool api_option_choice(const char *const *options, const char *name, const char *const *choices,
                       size_t count, size_t *index, fault_t *fault) {
    const char *value = api_option(options, name);
    line_t listed = {""};
    for (size_t i = 0; value && i < count; i++) {
        if (strcmp(value, choices[i]) == 0) {
            *index = i;
            return true;
        }
        line_add(&listed, "%s%s", i == 0 ? "" : i + 1 < count ? ", " : " or ", choices[i]);
    }
    return !value || FAIL(fault, FAULT_INPUT, "'%s' takes %s, not '%s'", name, listed.text, value);
}
