/* Makes the record of a mapping whose keys have all been read. */
#include "io/read/assemble/adjacency.h"
#include "io/read/assemble/placed_graph.h"
#include "io/read/assemble/table_instance.h"
#include "io/read/formats/complete_list.h"
#include "io/read/formats/mapping.h"
#include "io/read/formats/signs.h"

static bool claims_points(const mapping_t *mapping) {
    return mapping_has(mapping, KEY_CLAIM) &&
           claim_row(mapping->sections.claim)->subject == SUBJECT_POINTS;
}

static bool wants_coordinates(const reading_t *reading, const mapping_t *mapping) {
    return reading->options.coordinates || (reading->options.keep_proofs && claims_points(mapping));
}

static bool finish_rows(reading_t *reading, mapping_t *mapping, field_t data,
                        const declared_t *declared, instance_t *instance) {
    if (mapping_has(mapping, KEY_EDGES))
        return placed_graph_finish(reading, &mapping->rows, &mapping->pairs, *declared, instance);
    bool asked = reading->options.coordinates;
    kind_t kind;
    reading->options.coordinates = wants_coordinates(reading, mapping);
    bool fine = tell_kind(reading, &mapping->rows, &(marks_t){0}, field_format(data), 0, &kind) &&
                table_to_instance(reading, &mapping->rows, &kind, declared, instance);
    reading->options.coordinates = asked;
    return fine;
}

static bool check_keys(reading_t *reading, const mapping_t *mapping, field_t data) {
    bool bare = mapping_has(mapping, KEY_CLAIM)
                    ? claim_row(mapping->sections.claim)->subject != SUBJECT_AT_GRAPH
                    : mapping_has(mapping, KEY_EDGES);
    if (mapping_has(mapping, KEY_SIGNS) && (data != KEY_SIGNS || mapping_has(mapping, KEY_EDGES)))
        return REFUSE(reading, 0, "`signs` describe the whole drawing, so there can be no `%s`",
                      field_name(data == KEY_SIGNS ? KEY_EDGES : data));
    if (data == KEY_UNKNOWN && (bare ? mapping->data_key : mapping->unknown_key).text[0])
        return REFUSE(
            reading, 0,
            "the key '%s' is unknown, and there is no `crossings`, `rotations` or `points`",
            (bare ? mapping->data_key : mapping->unknown_key).text);
    if (mapping->data_key.text[0] && data == KEY_CROSSINGS && !mapping_has(mapping, KEY_EDGES))
        return REFUSE(
            reading, 0,
            "the key '%s' is unknown, but may hold the graph; call it `edges`, or move it "
            "under `meta`",
            mapping->data_key.text);
    /* As in the instance of a crossing number, a graph without `edges` is complete. */
    if (data == KEY_UNKNOWN && !bare &&
        !(reading->options.graph && mapping_has(mapping, KEY_VERTICES)))
        return REFUSE(reading, 0,
                      "an instance needs `crossings` (write {} for none), `rotations` or `points`");
    if (data != KEY_POINTS && claims_points(mapping))
        return REFUSE(reading, 0, "the instance of this claim needs `points`");
    if (data == KEY_POINTS && mapping_has(mapping, KEY_EDGES) &&
        !wants_coordinates(reading, mapping))
        return REFUSE(reading, 0,
                      "`points` stand for a complete graph, so there can be no `edges`; the two go "
                      "together with %s",
                      SPELL(reading, "drawn", ""));
    if (data == KEY_ROTATIONS && mapping_has(mapping, KEY_EDGES))
        return REFUSE(reading, 0, "`%s` stand for a complete graph, so there can be no `edges`",
                      field_name(data));
    if (mapping_has(mapping, KEY_CLAIM) && mapping->count == 0)
        return REFUSE(reading, 0, "the certificate lacks its number of `vertices`");
    return true;
}

/* `labels` name the vertices either in the data itself or just for messages. */
static void settle_labels(const mapping_t *mapping, declared_t *declared) {
    const table_t *labels = &mapping->labels;
    const table_t *used = mapping->rows.cell_count ? &mapping->rows : &mapping->pairs.roster.names;
    if (!mapping_has(mapping, KEY_LABELS) || labels->row_count == 0 || declared->names)
        return;
    if (mapping_has(mapping, KEY_POINTS) ||
        (used->cell_count > 0 && !word_is_numeric(table_cell(used, 0))))
        declared->names = labels;
    else if (declared->count == 0)
        declared->count = (uint32_t)labels->row_count;
}

/* Unlike those in `meta`, these must fit. They replace the numbers of a user who counts from 1. */
static bool give_labels(reading_t *reading, const table_t *labels, instance_t *instance) {
    if (labels->row_count != instance->graph.vertices)
        return REFUSE(reading, 0, "there are %zu labels for %u vertices", labels->row_count,
                      instance->graph.vertices);
    return label_from_list(reading, labels, instance);
}

/* A certificate about signs needs them as they are. */
static bool finish_signs(reading_t *reading, const mapping_t *mapping, uint32_t vertices,
                         instance_t *instance) {
    bool about_signs = mapping_has(mapping, KEY_CLAIM) && reading->options.keep_proofs &&
                       claim_row(mapping->sections.claim)->signs;
    return instance_from_signs(reading, table_cell(&mapping->signs, 0), mapping->signs.rows[0].line,
                               vertices, about_signs || reading->options.signs, instance);
}

/* Keys that were kept for the claim complete-list, which has not come. */
static void note_list_keys(reading_t *reading, mapping_t *mapping) {
    if (mapping->outline.conditions.has_class)
        remark_unused(reading, "key", word_of("class"));
    if (mapping->outline.conditions.has_max_crossings)
        remark_unused(reading, "key", word_of("max-crossings"));
    if (mapping->lists.count > 0) {
        mapping->unknown_key = mapping->data_key = shown(word_of("lists"));
        remark_unused(reading, "key", word_of("lists"));
    }
}

bool mapping_finish(reading_t *reading, mapping_t *mapping, record_t *record) {
    if (mapping->is_complete_list)
        return finish_list_outline(reading, &mapping->outline, record);
    note_list_keys(reading, mapping);
    if (mapping_has(mapping, KEY_ADJACENCY))
        mapping->seen |= 1U << KEY_EDGES;
    field_t data = mapping_first_of(mapping, KEY_CROSSINGS, KEY_SIGNS);
    declared_t declared = mapping_declared(reading, mapping);
    instance_t *instance = &record->instance;
    if (!check_keys(reading, mapping, data) ||
        (mapping_has(mapping, KEY_CLAIM) && !sections_settle(reading, &mapping->sections)))
        return false;
    if (!mapping_has(mapping, KEY_CLAIM) && mapping->sections.count > 0)
        remark(reading, SAW_UNKNOWN_KEYS);
    settle_labels(mapping, &declared);
    if (mapping_has(mapping, KEY_ADJACENCY) &&
        !adjacency_to_edges(reading, &mapping->adjacency, &declared, &mapping->pairs))
        return false;
    if (mapping_has(mapping, KEY_CLAIM))
        remark(reading, SAW_CERTIFICATES);
    if (data == KEY_SIGNS) {
        if (!finish_signs(reading, mapping, declared.count, instance))
            return false;
    } else if (data == KEY_ROTATIONS || data == KEY_POINTS) {
        if (!finish_rows(reading, mapping, data, &declared, instance))
            return false;
    } else {
        if (data == KEY_UNKNOWN && !mapping_has(mapping, KEY_EDGES))
            remark(reading, SAW_COMPLETE);
        else if (data == KEY_CROSSINGS || !mapping_has(mapping, KEY_ADJACENCY))
            remark(reading, data == KEY_CROSSINGS ? SAW_PAIRS : SAW_EDGES);
        if (!pairs_finish(reading, &mapping->pairs, &declared, instance))
            return false;
    }
    if (mapping_has(mapping, KEY_LABELS) && !declared.names &&
        !give_labels(reading, &mapping->labels, instance))
        return false;
    return meta_give(&mapping->meta, instance, reading->fault) &&
           (!mapping_has(mapping, KEY_CLAIM) ||
            sections_finish(reading, &mapping->sections, record));
}
