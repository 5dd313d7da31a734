/* Options as a list of names and values, to which later releases can add. */
#include "api/objects.h"
#include "base/memory.h"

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

/* format="pairs", vertices=5, graph=True */
static spelled_t spell_keyword(const char *name, const char *value) {
    spelled_t keyword = {"header=False"};
    if (strcmp(name, "no-header") == 0)
        return keyword;
    if (!value)
        snprintf(keyword.text, sizeof keyword.text, "%s", name);
    else if (!value[0] || strcmp(name, "vertices") == 0)
        snprintf(keyword.text, sizeof keyword.text, "%s=%s", name, value[0] ? value : "True");
    else
        snprintf(keyword.text, sizeof keyword.text, "%s=\"%s\"", name, value);
    for (char *c = keyword.text; *c && *c != '='; c++)
        if (*c == '-')
            *c = '_';
    return keyword;
}

bool api_option_speller(const char *const *options, speller_t **spell, fault_t *fault) {
    static const char *const names[] = {"c", "python"};
    size_t choice = 0;
    bool done = api_option_choice(options, "spelling", names, COUNT_OF(names), &choice, fault);
    *spell = choice == 0 ? spell_plainly : spell_keyword;
    return done;
}
