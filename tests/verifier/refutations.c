/* Refutations, bounds and straight-line drawings, beyond their conformance files. */
#include "verifier/harness.h"

#include "refutation_facts.h"

TestSuite(refutations, .init = scratch_enter, .fini = scratch_leave);

Test(refutations, the_examples_of_the_specification_are_valid) {
    cr_assert_str_eq(
        shell_ok("cd $SOURCE/spec; sed -n '/^```yaml/,/^```$/{s/```yaml/---/; /```/!p}' "
                 "refutation.md bounds.md straight-line.md | atcert-verify")
            .out,
        "VALID not-realizable vertices=6 edges=9 crossings=0 steps=1\n"
        "VALID crossing-number vertices=4 edges=3 lower=0 upper=1\n"
        "VALID independent-odd-crossing-number vertices=4 edges=6 lower=0 upper=0\n"
        "VALID independent-odd-crossing-number vertices=7 edges=10 lower=1 upper=11\n"
        "VALID straight-line vertices=4 crossings=1\n");
}

Test(refutations, a_list_is_no_literal) {
    assert_outcome(shell("echo 'refutation: {steps: [{clause: [[1]]}]}' | atcert-verify"), 2,
                   "F3: expected a single number");
}

Test(refutations, the_schemas_accept_the_valid_and_refuse_the_misshapen) {
    write_text("check.py",
               "import json, sys, yaml, jsonschema\n"
               "schema = jsonschema.Draft202012Validator(json.load(open(sys.argv[1])))\n"
               "print({schema.is_valid(yaml.safe_load(open(f))) for f in sys.argv[2:]}, end='')");
    cr_assert_str_eq(shell_ok("for part in refutation bounds straight-line; do"
                              "  for files in 'valid/[ek][d3]*' 'invalid/F*'; do python3 check.py"
                              "    $SOURCE/spec/$part.schema.json " SUITE "/$part/$files; done;"
                              "done")
                         .out,
                     "{True}{False}{True}{False}{True}{False}");
}

Test(source, without_gmp_only_coordinates_are_refused) {
    shell_ok("cc $SOURCE/verifier/*.c -lyaml && ./a.out " SUITE "/bounds/valid/k6.yaml");
    assert_outcome(shell("./a.out " SUITE "/straight-line/valid/k4.yaml"), 3, "L4: ");
}

/* No certificate gets here, but the proof against run-time errors rests on these bounds. */
Test(refutations, a_place_past_the_end_gives_nothing) {
    numbers_t list = {.count = 1, .at = (int[]){7, 8}};
    cr_assert(entry_of(list, 0) == 7 && entry_of(list, 1) == 0);
    rows_t rows = {.count = 1, .at = (numbers_t[]){list, list}};
    cr_assert(row_of(rows, 0).count == 1 && row_of(rows, 1).count == 0);
    keys_t keys = {(uint64_t[]){7, 8}, .count = 1, .room = 1};
    cr_assert(key_at(keys, 0) == 7 && key_at(keys, 1) == 0);
    cr_assert_null(with_key(keys, 9).at);
    step_t step = {.clause = list};
    facts_t facts = {.refutation = &(refutation_t){.step_count = 1, .steps = &step}};
    cr_assert(clause_of(facts, 0).count == 0 && clause_of(facts, 1).count == 1 &&
              clause_of(facts, 2).count == 0);
}
