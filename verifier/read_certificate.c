/* A whole document: which keys go with which format and claim. */
#include "claims.h"

#include <string.h>

/* F7: the claim is one of the table, and of the format if that is known by now. */
static word_t read_claim(reader_t *reader) {
    for (int i = 0; CLAIMS[i].name; i++)
        if (is_word(reader, CLAIMS[i].name, "claim")) {
            if (reader->format == 1 && CLAIMS[i].since > 1)
                refuse(reader, "F7", "the claim %s needs atcert/2", CLAIMS[i].name);
            return (word_t){reader->key_line, i, CLAIMS[i].name};
        }
    refuse(reader, "F7", "unknown claim \"%s\"", shown(reader));
    return (word_t){.name = ""};
}

static const claim_t *find_claim(const char *name, const certificate_t *certificate) {
    const claim_t *found = NULL;
    for (const claim_t *claim = CLAIMS; claim->name; claim++)
        if (strcmp(claim->name, name) == 0 && claim->since <= certificate->format &&
            (certificate->instance.edges_line || !claim->only_with_edges))
            found = claim;
    return found;
}

/* F6: the certificate has the sections of its claim, and no other. */
static bool check_sections(const claim_t *claim, const mapping_t *keys, size_t line,
                           verdict_t *verdict) {
    static const char *const common[] = {"format", "claim", "instance", "meta", NULL};
    for (int i = 0; claim->sections[i]; i++)
        if (!is_among(claim->sections[i], keys->keys))
            return reject(verdict, "F6", line, "the claim %s needs \"%s\"", claim->name,
                          claim->sections[i]);
    for (int i = 0; i < keys->count; i++) {
        const char *key = keys->keys[i];
        if (!is_among(key, common) && !is_among(key, claim->sections) &&
            !is_among(key, claim->optional))
            return reject(verdict, "F6", line, "the claim %s takes no \"%s\"", claim->name, key);
    }
    return true;
}

static bool check_instance_keys(const claim_t *claim, const mapping_t *keys, size_t line,
                                verdict_t *verdict) {
    bool has_one = false;
    for (int i = 0; i < keys->count; i++) {
        const char *key = keys->keys[i];
        has_one = has_one || is_among(key, claim->one_of);
        /* I3: the instance has only the keys that go with the claim. */
        if (strcmp(key, "vertices") != 0 && !is_among(key, claim->one_of) &&
            !is_among(key, claim->extras))
            return reject(verdict, "I3", line, "\"%s\" does not go with this claim and format",
                          key);
    }
    /* I2: it has what the claim is about. */
    if (claim->one_of[0] && !has_one)
        return reject(verdict, "I2", keys->line, "the instance needs \"%s\"%s", claim->one_of[0],
                      claim->one_of[1] ? " or another form of the drawing" : "");
    return true;
}

const claim_t *read_certificate(reader_t *reader, certificate_t *certificate) {
    static const char *const formats[] = {"atcert/1", "atcert/2", NULL};
    *certificate = (certificate_t){0};
    reader->key = "certificate";
    mapping_t keys = open_mapping(reader), instance_keys = {0};
    word_t name = {.name = ""};
    while (next_key(reader, &keys)) {
        if (take_key(reader, &keys, "format"))
            certificate->format = reader->format = read_word(reader, formats).index + 1;
        if (take_key(reader, &keys, "claim"))
            name = read_claim(reader);
        if (take_key(reader, &keys, "instance"))
            instance_keys = read_instance(reader, &certificate->instance);
        if (take_key(reader, &keys, "meta"))
            skip_mapping(reader);
        read_section(reader, &keys, certificate);
    }
    require_key(reader, &keys, "instance");
    require_key(reader, &keys, "format");
    require_key(reader, &keys, "claim");
    if (reader->format == 1) {
        refuse_format_2_keys(reader, &keys);
        refuse_format_2_keys(reader, &instance_keys);
    }
    complete_instance(reader, &certificate->instance);
    reader->recognized = reader->recognized || keys.count > 0;
    if (reader->stopped)
        return NULL;

    const claim_t *claim = find_claim(name.name, certificate);
    /* F7: the format has this claim. */
    if (!claim) {
        reject(reader->verdict, "F7", name.line, "the claim %s needs atcert/2", name.name);
        return NULL;
    }
    bool fits = check_sections(claim, &keys, name.line, reader->verdict) &&
                check_instance_keys(claim, &instance_keys, name.line, reader->verdict);
    return fits ? claim : NULL;
}
