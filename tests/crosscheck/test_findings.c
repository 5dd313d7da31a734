/* Commands that keep to the protocol, and are right or wrong. */
#include "support/shell.h"

#include <stdlib.h>

static void enter(void) {
    scratch_enter();
    setenv("MOCK", MOCK, 1);
}

TestSuite(findings, .init = enter, .fini = scratch_leave);

#define CROSSCHECK "atcert crosscheck --with '\"$MOCK\" "

static void assert_verdicts(const char *path, const char *counts) {
    cr_assert_str_eq(shell_ok("atcert-verify %s | sed 's/ crossings=[0-9]*//' | sort | uniq -c | "
                              "sed 's/^ *//'",
                              path)
                         .out,
                     counts);
}

Test(findings, a_right_command_passes_and_nothing_is_written) {
    const char *const calls[] = {"none'", "none' --batch", "none' --rotations", "z2' --z2"};
    for (size_t i = 0; i < sizeof calls / sizeof *calls; i++) {
        outcome_t outcome = shell_ok(CROSSCHECK "%s", calls[i]);
        assert_contains(outcome.err, "the command agrees on ");
        cr_assert_str_empty(outcome.out);
    }
    cr_assert_str_empty(shell_ok("ls -A").out);
}

Test(findings, a_checker_of_5_subsets_is_caught_on_every_six_vertex_obstruction) {
    outcome_t outcome = shell(CROSSCHECK "subsets 5' --max-vertices 9 --count 60 > wrong.jsonl");
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.err, "catalogue entry o6-03-01: the command says realizable, but it is "
                                 "not-realizable (1b-k6-nonorientable)");
    assert_contains(outcome.err, "349 certificates, one for each class after shrinking, in "
                                 "disagreements.yaml");
    assert_verdicts("disagreements.yaml",
                    "349 VALID not-realizable vertices=6 case=1b-k6-nonorientable\n");
    cr_assert_str_eq(shell_ok("\"$MOCK\" subsets 5 < wrong.jsonl | uniq").out, "realizable\n");
    shell_ok("sed 's/^/--- /' wrong.jsonl | atcert-verify --instance - disagreements.yaml");
}

Test(findings, any_graph_adds_instances_that_only_a_general_checker_gets_right) {
    const char *call = "atcert crosscheck --any-graph --max-vertices 5 --count 40 --batch --with";
    outcome_t outcome = shell("%s 'sed s/.*/realizable/' -o found.yaml", call);
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.out, "\"edges\":");
    assert_contains(shell_ok("atcert-verify found.yaml").out, " steps=");
    assert_contains(shell("%s cat --rotations", call).err, "does not go with");
    assert_contains(shell("atcert crosscheck --any-graph --min-vertices 9 --with cat").err,
                    "at most 8 vertices");
}

Test(findings, batches_find_the_same_and_a_seed_fixes_the_instances) {
    shell(CROSSCHECK "limit 8' --count 30 -o a.yaml");
    shell(CROSSCHECK "limit 8' --count 30 -o b.yaml --batch");
    shell(CROSSCHECK "limit 8' --count 30 -o c.yaml --seed 2");
    shell_ok("test -s a.yaml && cmp a.yaml b.yaml && test -s c.yaml && ! cmp a.yaml c.yaml");
}

Test(findings, a_wrong_no_is_shrunk_and_gets_a_drawing) {
    outcome_t outcome = shell(CROSSCHECK "limit 9' --count 40 --min-vertices 5 --max-vertices 20");
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.err, " to 9 vertices: the command says not-realizable, but it is real");
    cr_assert_str_eq(shell_ok("atcert-verify disagreements.yaml | cut -d' ' -f2,3 | uniq").out,
                     "realizable vertices=9\n");
}

Test(findings, a_checker_of_k4_rotations_is_caught) {
    outcome_t outcome = shell(CROSSCHECK "subsets 4' --rotations --count 40");
    cr_assert_eq(outcome.status, 1);
    cr_assert(strncmp(outcome.out, "[[", 2) == 0);
    assert_verdicts("disagreements.yaml", "2 VALID not-realizable vertices=5 case=rs-k5\n");
}

Test(findings, simple_realizability_is_not_taken_for_z2) {
    cr_assert_eq(shell(CROSSCHECK "none' --z2 --complete --count 20").status, 1);
    assert_verdicts("disagreements.yaml",
                    "2 VALID z2-realizable vertices=4\n9 VALID z2-realizable vertices=5\n");
}

Test(findings, a_graph_loses_its_edges_too) {
    write_text("k33.yaml", "vertices: 8\ncrossings: {}\nedges: [0-3, 0-4, 0-5, 1-3, 1-4, 1-5, 2-3, "
                           "2-4, 2-5, 0-1, 3-4, 5-6, 6-7, 0-7]\n");
    outcome_t outcome = shell(CROSSCHECK "euler' --z2 k33.yaml");
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.out,
                    "{\"vertices\":6,\"edges\":[\"0-3\",\"0-4\",\"0-5\",\"1-3\",\"1-4\","
                    "\"1-5\",\"2-3\",\"2-4\",\"2-5\"],");
    assert_verdicts("disagreements.yaml", "1 VALID not-z2-realizable vertices=6 case=general\n");
    cr_assert_eq(shell(CROSSCHECK "euler' --z2").status, 1, "the built-in graphs catch it too");
}

Test(findings, a_users_instance_is_shrunk_and_keeps_its_names) {
    shell_ok(
        "atcert generate convex 7 > 'my \"list\".yaml' && atcert generate bad-six 14 > bad.yaml");
    outcome_t outcome = shell(CROSSCHECK "subsets 5' 'my \"list\".yaml' - -o out.yaml < bad.yaml");
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.err, "shrunk from 14 to 6 vertices");
    assert_contains(outcome.err, "1 wrong answer of 2; 1 certificate,");
    /* The labels pick an obstruction out of the whole. */
    shell_ok(
        "labels=$(sed -n 's/.*labels: //p' out.yaml | tr -d '\"') && "
        "atcert prove bad.yaml > whole.yaml && "
        "triangles=$(awk -v l=\"$labels\" '/triangles/ { on = 1 } on { s = s $0 } END { "
        "split(l, name, /[^0-9]+/); split(s, t, /[^0-9]+/); "
        "for (i = 2; i < 8; i++) printf \"%%s%%s\", i == 2 ? \"[[\" : i == 5 ? \"], [\" : \", \", "
        "name[t[i] + 2]; print \"]]\" }' out.yaml) && "
        "{ sed '/^obstruction/,$d' whole.yaml; echo \"obstruction: {case: 1b-k6-nonorientable, "
        "vertices: $labels, triangles: $triangles}\"; } | atcert-verify");
    cr_assert_eq(shell(CROSSCHECK "limit 4' my*.yaml -o quoted.yaml").status, 1);
    assert_contains(shell_ok("atcert-verify quoted.yaml && cat quoted.yaml").out,
                    "my \\\"list\\\"");
}

Test(findings, the_bounds_on_vertices_hold_while_shrinking) {
    cr_assert_eq(shell("atcert crosscheck --min-vertices 6 --max-vertices 8 --count 50 --batch "
                       "--with 'tee -a seen | sed s/.*/realizable/'")
                     .status,
                 1);
    cr_assert_str_eq(shell_ok("cut -d, -f1 seen | sort -u | tr -cd 0-9").out, "678");
}

Test(findings, a_list_longer_than_a_round_is_asked_in_full) {
    shell_ok("atcert generate random 5 --count 17000 > list.yaml && "
             "atcert generate bad-six 6 >> list.yaml");
    outcome_t outcome = shell(CROSSCHECK "subsets 5' list.yaml --batch");
    cr_assert_eq(outcome.status, 1);
    assert_contains(outcome.err, "1 wrong answer of 17001");
}

Test(findings, earlier_certificates_are_kept_unless_their_file_is_named) {
    write_text("disagreements.yaml", "mine\n");
    assert_contains(shell(CROSSCHECK "limit 4' --max-vertices 4").err, "in disagreements-2.yaml");
    cr_assert_str_eq(shell_ok("cat disagreements.yaml").out, "mine\n");
    cr_assert_eq(shell("atcert crosscheck --with false -o disagreements.yaml").status, 2);
    cr_assert_str_eq(shell_ok("cat disagreements.yaml").out, "mine\n");
    shell_ok(CROSSCHECK "none' --max-vertices 4 -o disagreements.yaml");
    cr_assert_str_empty(shell_ok("cat disagreements.yaml").out);
    assert_contains(shell(CROSSCHECK "limit 4' --max-vertices 4 -o - | atcert-verify").out,
                    "VALID");
}

Test(findings, a_failed_write_is_exit_3) {
    cr_assert_eq(shell(CROSSCHECK "limit 4' --max-vertices 4 -o /dev/full").status, 3);
    outcome_t outcome = shell(CROSSCHECK "limit 4' --max-vertices 4 > /dev/full");
    cr_assert_eq(outcome.status, 3);
    assert_contains(outcome.err, "No space left");
    shell_ok("atcert-verify disagreements.yaml");
}

Test(findings, wrong_calls_and_instances_that_cannot_be_sent) {
    write_text("k4.json0",
               "[[1,2,3],[0,2,3],[0,1,3],[0,1,2]]\n[[1,3,2],[0,2,3],[0,1,3],[0,1,2]]\n");
    write_text("even.yaml", "vertices: 5\ncrossings: {}\n");
    const char *const cases[][2] = {
        {"", "needs --with"},
        {"--with ' '", "needs --with"},
        {"--with cat --z2 --rotations", "does not go with"},
        {"--with cat --seed 1 k4.json0", "--seed is for the built-in"},
        {"--with cat --keep-going", "--keep-going is for reading files"},
        {"--with cat --min-vertices 9 --max-vertices 8", "from 9 to 400"},
        {"--with cat --timeout 0", "--timeout"},
        {"--with cat absent", "absent"},
        {"--with cat k4.json0 -o k4.json0", "would be overwritten"},
        {"--with cat k4.json0", "k4.json0:2: the rotations of the vertices 0, 1, 2, 3"},
        {"--with cat --rotations even.yaml", "even.yaml:1: no rotation system has these"},
        {"--with '\"$MOCK\" none' --keep-going k4.json0", "incomplete"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        outcome_t outcome = shell("atcert crosscheck %s", cases[i][0]);
        assert_contains(outcome.err, cases[i][1]);
        cr_assert_eq(outcome.status, 2, "%s", cases[i][0]);
    }
}

Test(findings, published_drawings_are_sent_in_both_forms) {
    require_data();
    assert_contains(shell_ok(CROSSCHECK "none' \"$DATA\"/rotations/*.json0").err, " 0 not");
    assert_contains(shell_ok(CROSSCHECK "none' --rotations \"$DATA\"/points/ot7.json").err,
                    "135 realizable");
}
