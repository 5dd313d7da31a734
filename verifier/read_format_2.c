/* The keys that atcert/2 adds to an instance and to a certificate. */
#include "claims.h"

static word_t read_class(reader_t *reader) {
    static const char *const classes[] = {
        "convex",       "h-convex", "generalized-twisted", "crossing-maximal", "monotone",
        "pseudolinear", NULL};
    return read_word(reader, classes);
}

/* L1: the number has at most nine digits. */
static number_t read_max_crossings(reader_t *reader) {
    size_t line = reader->line;
    int64_t number = read_number(reader).value;
    if (number > 999999999)
        refuse(reader, "L1", "the limit for a number in \"%s\" is 999999999", reader->key);
    return (number_t){line, number};
}

void read_format_2_instance_key(reader_t *reader, mapping_t *keys, instance_t *instance) {
    if (take_key(reader, keys, "points"))
        instance->points = read_points(reader);
    if (take_key(reader, keys, "signs"))
        instance->signs = read_text(reader);
    if (take_key(reader, keys, "max-crossings"))
        instance->max_crossings = read_max_crossings(reader);
    if (take_key(reader, keys, "class"))
        instance->class = read_class(reader);
}

void read_format_2_section(reader_t *reader, mapping_t *keys, certificate_t *certificate) {
    if (take_key(reader, keys, "refutation"))
        read_refutation(reader, certificate);
    if (take_key(reader, keys, "bounds"))
        read_bounds(reader, certificate);

    if (take_key(reader, keys, "lists"))
        certificate->lists = read_lists(reader);

    if (take_key(reader, keys, "count"))
        certificate->count = read_number(reader);

    if (take_key(reader, keys, "class"))
        certificate->class = read_class(reader);
    if (take_key(reader, keys, "sweep"))
        certificate->sweep = read_sweep(reader);
    if (take_key(reader, keys, "part"))
        certificate->part = read_class_part(reader);
}

/* F4, for the keys that were read before the format turned out to be atcert/1. This only picks
 * the rule that is named: F6 or I3 would refuse each of these keys later. */
void refuse_format_2_keys(reader_t *reader, const mapping_t *keys) {
    static const char *const known[] = {"format",      "claim",     "instance", "meta",  "drawing",
                                        "obstruction", "solution",  "witness",  "edges", "vertices",
                                        "crossings",   "rotations", NULL};
    for (int i = 0; i < keys->count; i++)
        if (!is_among(keys->keys[i], known)) {
            reader->line = keys->lines[i];
            refuse(reader, "F4", "unknown key \"%s\" in \"%s\"", keys->keys[i], keys->name);
        }
}
