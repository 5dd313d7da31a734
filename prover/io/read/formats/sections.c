#include "io/read/formats/sections.h"

#include "base/memory.h"

static bool has_key(const claim_row_t *row, word_t key) {
    return key_among(key, row->keys) || key_among(key, row->optional_keys);
}

bool sections_know(word_t key) {
    for (claim_t claim = 0; claim < CLAIM_COUNT; claim++)
        if (has_key(claim_row(claim), key))
            return true;
    return false;
}

static section_t *find_section(const sections_t *sections, word_t key) {
    for (size_t i = 0; i < sections->count; i++)
        if (word_is(key, sections->items[i].key.text))
            return &sections->items[i];
    return NULL;
}

bool sections_add(events_t *events, sections_t *sections) {
    reading_t *reading = events->reading;
    if (find_section(sections, events->word))
        return REFUSE(reading, events->line,
                      "the key `%s` is repeated; put a line of --- between two instances",
                      shown(events->word).text);
    if (sections->count == MAX_SECTIONS)
        return REFUSE(reading, events->line, "no claim has so many sections");
    if (!sections->items &&
        !(sections->items = allocate(MAX_SECTIONS, sizeof *sections->items, reading->fault)))
        return false;
    section_t *section = &sections->items[sections->count++];
    *section = (section_t){.key = shown(events->word), .line = events->line};
    if (!events_next(events))
        return false;
    return reading->options.keep_proofs ? tape_record(&section->tape, events) : events_skip(events);
}

bool sections_read_claim(events_t *events, sections_t *sections) {
    for (claim_t claim = 0; claim < CLAIM_COUNT; claim++)
        if (word_is(events->word, claim_row(claim)->name)) {
            sections->claim = claim;
            return true;
        }
    return REFUSE(events->reading, events->line, "'%s' is no claim of the format atcert/2",
                  shown(events->word).text);
}

static bool lacks_key(const sections_t *sections, const claim_row_t *row, word_t *key) {
    for (const char *keys = row->keys; next_key(&keys, key);)
        if (!find_section(sections, *key))
            return true;
    return false;
}

bool sections_settle(reading_t *reading, sections_t *sections) {
    const char *name = claim_row(sections->claim)->name;
    word_t key;
    for (claim_t claim = sections->claim + 1; claim < CLAIM_COUNT; claim++)
        if (strcmp(claim_row(claim)->name, name) == 0 &&
            !lacks_key(sections, claim_row(claim), &key))
            sections->claim = claim;
    const claim_row_t *row = claim_row(sections->claim);
    if (lacks_key(sections, row, &key))
        return REFUSE(reading, 0, "the claim %s needs its `%s`; is the certificate cut off?", name,
                      shown(key).text);
    for (size_t i = 0; i < sections->count; i++)
        if (!has_key(row, word_of(sections->items[i].key.text)))
            return REFUSE(reading, sections->items[i].line,
                          "`%s` is no part of this proof of the claim %s",
                          sections->items[i].key.text, name);
    return true;
}

bool sections_finish(reading_t *reading, sections_t *sections, record_t *record) {
    if (!reading->options.keep_proofs)
        return true;
    record->proof.claim = sections->claim;
    record->has_proof = claim_row(sections->claim)
                            ->read(sections, &record->instance, &record->proof, reading->fault);
    return record->has_proof;
}

node_t sections_get(sections_t *sections, const char *key) {
    section_t *section = find_section(sections, word_of(key));
    return section ? tape_root(&section->tape, section->line) : (node_t){0};
}

void sections_free(sections_t *sections) {
    for (size_t i = 0; i < sections->count; i++)
        tape_free(&sections->items[i].tape);
    free(sections->items);
    *sections = (sections_t){0};
}
