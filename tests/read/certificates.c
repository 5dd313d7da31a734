#include "io/write/write.h"
#include "model/list_conditions.h"
#include "transcript.h"

#include <stdio.h>

#define KEEP \
    { .keep_proofs = true }
#define DRAWN "claim: realizable\ninstance: {vertices: 4, crossings: {0-2: [1-3]}}\n"
#define ROTATIONS "  rotations: [[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]]\n"

TestSuite(certificates, .init = scratch_enter, .fini = scratch_leave);

static void rewrite(const char *from, const char *to) {
    fault_t fault = {0};
    record_t record;
    FILE *file = fopen(to, "w");
    reader_t *reader = reader_open(from, &(read_options_t){.keep_proofs = true}, &fault);
    cr_assert(file && reader);
    for (read_status_t status; (status = reader_next(reader, &record, &fault)) != READ_END;) {
        cr_assert(status == READ_RECORD && record.has_proof, "%s", fault.message);
        cr_assert(write_certificate(file, &record.instance, &record.proof, &fault));
        record_free(&record);
    }
    reader_close(reader);
    fclose(file);
}

Test(certificates, come_back_whole_with_proof_and_meta) {
    write_text("named.json", "{\"name\": \"a \\\"b\\\": c\\n\", \"points\": {\"no\": [0, 0.5], "
                             "\"#\u00e9\": [4, 0], \"x, y\": [\"1/3\", -7], \"7 \": [9, 9]}}");
    shell_ok(
        "for family in twisted bad-rotations bad-crossings bad-six; do atcert generate $family 9;"
        "done | atcert prove named.json - >all && printf 'E~~w\\nEFz_\\nCx\\n' | atcert prove --z2 "
        ">>all");
    rewrite("all", "again");
    assert_contains(shell_ok("cmp all again && grep -c ^claim all").out, "8");
    assert_contains(shell_ok("cat again").out, "[\"0\", \"1/2\"]");
}

Test(certificates, may_have_their_keys_in_any_order) {
    write_text(
        "sorted.json",
        "{\"claim\": \"realizable\", \"drawing\": {\"orders\": {\"1-3\": [\"2-0\"], \"0-2\": "
        "[\"1-3\"]},"
        "\"rotations\": [[1,2,3],[0,2,3],[0,1,3],[0,1,2]]}, \"format\": \"atcert/1\", \"instance\":"
        "{\"crossings\": {\"0-2\": [\"1-3\"]}, \"vertices\": 4}, \"meta\": {\"labels\": {\"a\": "
        "[1]}}}");
    rewrite("sorted.json", "ours");
    assert_contains(shell_ok("atcert-verify ours").out, "VALID realizable vertices=4 crossings=1");
}

Test(certificates, a_complete_list_may_have_its_keys_in_any_order) {
    static const char *const parts[] = {"format: atcert/2\n", "claim: complete-list\n",
                                        "instance: {max-crossings: 1, vertices: 4}\n",
                                        "lists: [[''], [1 0], [12 02 01], [" PLANE ", " CONVEX
                                        "]]\n"};
    for (unsigned code = 0; code < 256; code++) {
        unsigned order[] = {code & 3, code >> 2 & 3, code >> 4 & 3, code >> 6};
        char text[512];
        if ((1U << order[0] | 1U << order[1] | 1U << order[2] | 1U << order[3]) != 15)
            continue;
        snprintf(text, sizeof text, "%s%s%s%s---\n[[0-2, 1-3]]\n", parts[order[0]], parts[order[1]],
                 parts[order[2]], parts[order[3]]);
        check_examples(&(example_t){text, PLANE " | " CONVEX " | " ONE, "certificates"}, 1);

        fault_t fault;
        record_t record;
        reader_t *reader = reader_open_memory("t", text, strlen(text),
                                              &(read_options_t){.outline_lists = true}, &fault);
        cr_assert_eq(reader_next(reader, &record, &fault), READ_RECORD, "%s", text);
        const list_outline_t *outline = record.proof.data;
        cr_expect(outline->conditions.max_crossings == 1 && outline->lengths[4] == 2, "%s", text);
        record_free(&record);
        reader_close(reader);
    }
}

Test(certificates, a_complete_list_in_brackets_keeps_the_spaces_in_its_items) {
    CHECK_EXAMPLES(
        {"{claim: complete-list, instance: {vertices: 3},\n"
         " lists: [[''], [1 0], [12 02\n 01]], format: atcert/2}",
         "12 02 01"},
        {"{lists: [[''], [1 0], [12 02 01]], claim: complete-list, instance: {vertices: 3}}",
         "12 02 01"});
}

Test(certificates, faults_have_their_place) {
    CHECK_EXAMPLES(
        {DRAWN "drawing: anything\n", ONE, "certificates"},
        {DRAWN, "error 2 t:1: the claim realizable needs its `drawing`*"},
        {"format: atcert/3\n" DRAWN, "error 2 t:1: the format is 'atcert/3'*"},
        {"claim: realizable\ninstance: {vertices: 4, crossings: {1-3: [2-4]}}\ndrawing: {}",
         "error 2 t:2: unknown vertex 4*"},
        {DRAWN "drawing:\n" ROTATIONS, "error 2 t:4: the drawing lacks `orders`", NULL, KEEP},
        {DRAWN "drawing:\n" ROTATIONS "  orders: {0-2: [1-9]}", "error 2 t:5: 1-9 is no edge*",
         NULL, KEEP},
        {DRAWN "drawing:\n" ROTATIONS "  orders: {0-2: [], 0-2: []}", "error 2 t:5: *repeated",
         NULL, KEEP},
        {"claim: z2-realizable\ninstance: {vertices: 4, crossings: {}}\nsolution: {0-2: [4]}",
         "error 2 t:3: unknown vertex 4", NULL, KEEP},
        {"claim: not-realizable\ninstance: {vertices: 4, crossings: {}}\n"
         "obstruction: {case: rs-k4, vertices: [0, 1, 2, 9]}",
         "error 2 t:3: unknown vertex 9", NULL, KEEP});
}
