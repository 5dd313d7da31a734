/* Feeds the readers any bytes. Beyond not crashing, a fault must name its file, and an instance
 * must be well-formed and come back the same from its own strict form. */
#include "io/write/write.h"
#include "settings.h"

enum { SMALL = 24 };

static void check_rotations(const rotations_t *rotations) {
    for (vertex_t v = 0; v < rotations->vertices; v++)
        for (uint32_t i = 0; i + 1 < rotations->vertices; i++) {
            vertex_t w = rotation_of(rotations, v)[i];
            CHECK(w < rotations->vertices && w != v && rotation_place(rotations, v, w) == i);
        }
}

static void check_crossings(const instance_t *instance) {
    const graph_t *graph = &instance->graph;
    CHECK(instance->crossings.edges == graph->edges);
    for (edge_t e = 0; e < graph->edges; e++)
        for (edge_t f = e; (f = pair_set_next(&instance->crossings, e, f)) < graph->edges;)
            CHECK(independent(graph->ends[e], graph->ends[f]));
}

/* A record without a proof gets an empty one, since only a certificate holds `meta`. */
static char *strict_form(const record_t *record, size_t *size) {
    char *text = NULL;
    fault_t fault;
    proof_t empty = {.claim = CLAIM_Z2_REALIZABLE};
    FILE *file = open_memstream(&text, size);
    CHECK(solution_make(&empty.solution, &record->instance.graph, &fault));
    CHECK(write_certificate(file, &record->instance, record->has_proof ? &record->proof : &empty,
                            &fault));
    proof_free(&empty);
    fclose(file);
    return text;
}

static void check_round_trip(const record_t *record) {
    size_t size = 0;
    fault_t fault;
    record_t again;
    char *text = strict_form(record, &size);
    reader_t *reader =
        reader_open_memory("again", text, size, &(read_options_t){.keep_proofs = true}, &fault);
    CHECK(reader_next(reader, &again, &fault) == READ_RECORD);
    /* Written out in full, 1e10000 is past the limit of digits. */
    bool huge = size > 10000 && record->instance.meta.points;
    char *second = strict_form(&again, &size);
    CHECK(huge || strcmp(text, second) == 0);
    record_free(&again);
    reader_close(reader);
    free(second);
    free(text);
}

static void check_record(const record_t *record) {
    const instance_t *instance = &record->instance;
    CHECK(instance_has_rotations(instance) !=
          (instance->crossings.words || instance->crossings.lists));
    for (vertex_t v = 0; instance->meta.labels && v < instance->graph.vertices; v++)
        CHECK(instance->meta.labels[v] != NULL);
    check_rotations(&instance->rotations);
    if (instance->graph.vertices > SMALL)
        return;
    if (!instance_has_rotations(instance))
        check_crossings(instance);
    check_round_trip(record);
}

/* The last two bytes choose the options and the format; line ends choose none. */
int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    static const uint32_t vertices[] = {0, 0, 3, 5};
    unsigned format = size > 0 ? data[--size] ^ (unsigned)'\n' : 0;
    unsigned choice = size > 0 ? data[--size] ^ (unsigned)'\n' : 0;
    read_options_t options = {.format = chosen_format(format % 32),
                              .graph = choice & 1,
                              .coordinates = choice >> 1 & 1,
                              .header = (header_choice_t)(format / 32 % 3),
                              .vertices = vertices[choice >> 2 & 3],
                              .z2 = choice >> 4 & 1,
                              .keep_proofs = !(choice >> 5 & 1),
                              .blank_lines = (blanks_t)((choice >> 6) % 3)};
    fault_t fault;
    record_t record;
    reader_t *reader = reader_open_memory("set4.txt", data, size, &options, &fault);
    size_t steps = 0;
    for (read_status_t status; (status = reader_next(reader, &record, &fault)) != READ_END;) {
        /* Each step takes a byte or more, and gzip packs about a thousand into one. */
        CHECK(steps++ <= 1100 * size + 2);
        if (status == READ_RECORD)
            check_record(&record);
        else
            CHECK(strncmp(fault.message, "set4.txt:", 9) == 0 && strlen(fault.message) > 16);
        record_free(&record);
    }
    reader_close(reader);
    return 0;
}
