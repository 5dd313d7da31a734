/* What the Python package builds on. Its own tests go further, but do not run under the sanitizers.
 */
#include "support/shell.h"

#include <atcert.h>

TestSuite(objects, .init = scratch_enter, .fini = scratch_leave);

#define OK(call) cr_assert_eq(call, ATCERT_OK, "%s", atcert_error())

static const char *const none[] = {NULL};
static const char *const square[] = {"0", "0", "2", "0", "2", "2", "0", "4/2"};
static const char *const names[] = {"a", "b", "c", "d"};

/* Frees the certificate, once the program has agreed with its explanation and its picture. */
static void check_texts(atcert_certificate *certificate) {
    atcert_text text;
    atcert_text advice;
    OK(atcert_certificate_text(certificate, ATCERT_YAML, &text));
    cr_assert_eq(text.length, strlen(text.bytes));
    write_text("made.yaml", text.bytes);
    atcert_text_free(&text);
    assert_contains(shell_ok("atcert-verify made.yaml").out,
                    atcert_claim_name(atcert_certificate_claim(certificate)));
    OK(atcert_certificate_text(certificate, ATCERT_EXPLANATION, &text));
    cr_assert_str_eq(strchr(text.bytes, '\n'),
                     strchr(shell_ok("atcert explain made.yaml").out, '\n'));
    atcert_text_free(&text);
    OK(atcert_certificate_picture(certificate, (const char *[]){"to", "tex", NULL}, NULL, &text,
                                  &advice));
    cr_assert_str_eq(text.bytes, shell_ok("atcert draw --to tex made.yaml").out);
    atcert_text_free(&text);
    atcert_text_free(&advice);
    cr_assert_eq(atcert_certificate_picture(certificate, (const char *[]){"tilt", "", NULL}, NULL,
                                            &text, &advice),
                 ATCERT_BAD_INPUT);
    cr_assert(!text.bytes && !advice.bytes);
    atcert_certificate_free(certificate);
}

Test(objects, every_question_of_a_point_set) {
    atcert_instance *instance;
    atcert_certificate *certificate;
    OK(atcert_instance_points(4, square, &instance));
    OK(atcert_instance_set_labels(instance, names));
    OK(atcert_instance_set_name(instance, "square"));
    cr_assert_eq(atcert_instance_set_name(instance, "\xff"), ATCERT_BAD_INPUT);
    cr_assert_eq(atcert_instance_add_crossing(instance, 0, 2, 1, 3), ATCERT_BAD_INPUT);
    cr_assert_str_eq(atcert_instance_coordinate(instance, 3, 1), "2");
    cr_assert_null(atcert_instance_coordinate(instance, 4, 0));
    for (atcert_question question = ATCERT_SIMPLE; question <= ATCERT_CLASS; question++) {
        OK(atcert_ask(instance, question, question == ATCERT_CLASS ? "monotone" : NULL, NULL,
                      &certificate));
        cr_assert_str_eq(atcert_instance_label(atcert_certificate_instance(certificate), 2), "c");
        check_texts(certificate);
    }
    cr_assert_eq(atcert_decide(instance, ATCERT_CLASS, &certificate), ATCERT_BAD_INPUT);
    atcert_instance_free(instance);
}

Test(objects, bad_points_and_signs) {
    atcert_instance *instance;
    atcert_profile profile;
    cr_assert_eq(atcert_instance_points(1, (const char *[]){"0", "x"}, &instance),
                 ATCERT_BAD_INPUT);
    cr_assert_eq(atcert_instance_signs(4, "+++", &instance), ATCERT_BAD_INPUT);
    OK(atcert_instance_points(3, (const char *[]){"0", "0", "1", "1", "2", "2"}, &instance));
    OK(atcert_instance_set_labels(instance, names));
    cr_assert_eq(atcert_classify(instance, NULL, &profile), ATCERT_BAD_INPUT);
    assert_contains(atcert_error(), "c (2, 2) are collinear");
    atcert_instance_free(instance);
    OK(atcert_instance_signs(4, "++++", &instance));
    OK(atcert_classify(instance, NULL, &profile));
    cr_assert_eq(profile.crossings, 1);
    atcert_instance_free(instance);
}

Test(objects, bends_in_any_order) {
    atcert_instance *instance;
    atcert_certificate *certificate;
    OK(atcert_instance_graph(4, (unsigned[]){0, 1, 2, 3}, 2, &instance));
    cr_assert_eq(atcert_instance_bend(instance, 0, 1, square, 1), ATCERT_BAD_INPUT);
    OK(atcert_instance_place(instance, square));
    OK(atcert_instance_bend(instance, 2, 3, (const char *[]){"1", "3"}, 1));
    OK(atcert_instance_bend(instance, 1, 0, (const char *[]){"1", "5", "-1", "5"}, 2));
    cr_assert_eq(atcert_instance_bend(instance, 0, 1, square, 1), ATCERT_BAD_INPUT);
    OK(atcert_decide(instance, ATCERT_DRAWN, &certificate));
    atcert_instance_free(instance);
    unsigned ends[4];
    cr_assert_eq(atcert_instance_crossings(atcert_certificate_instance(certificate), ends, 4), 4);
    cr_assert_arr_eq(ends, ((unsigned[]){0, 1, 2, 3}), sizeof ends);
    atcert_certificate_free(certificate);
}

static int take_three(const unsigned *rotations, void *context) {
    cr_assert_neq(rotations[0], 0);
    return ++*(int *)context == 3;
}

Test(objects, a_visitor_or_a_budget_ends_a_search) {
    atcert_scope scope = {.vertices = 6, .max_crossings = -1, .threads = 2};
    unsigned long long count = 0;
    int taken = 0;
    OK(atcert_enumerate(&scope, NULL, NULL, NULL, &count));
    cr_assert_eq(count, 102);
    cr_assert_eq(atcert_enumerate(&scope, NULL, take_three, &taken, &count), ATCERT_STOPPED);
    cr_assert_eq(taken, 3);
    atcert_budget *budget;
    atcert_text text;
    cr_assert_eq(atcert_budget_new(-1, &budget), ATCERT_BAD_INPUT);
    OK(atcert_budget_new(0, &budget));
    atcert_budget_stop(budget);
    scope.vertices = 9;
    cr_assert_eq(atcert_complete_list_text(&scope, budget, &text), ATCERT_STOPPED);
    cr_assert_null(text.bytes);
    atcert_budget_free(budget);
}

Test(objects, reading_goes_on_after_a_bad_instance) {
    const char *text = "[[1,2],[0,2],[0,0]]\n[[1,2],[0,2],[0,1]]\n";
    atcert_reader *reader;
    atcert_instance *instance;
    cr_assert_eq(atcert_reader_open("x", text, 1, (const char *[]){"format", "png", NULL}, &reader),
                 ATCERT_BAD_INPUT);
    OK(atcert_reader_open("two", text, strlen(text), (const char *[]){"format", "rotations", NULL},
                          &reader));
    cr_assert_eq(atcert_read_instance(reader, &instance), ATCERT_BAD_INPUT);
    assert_contains(atcert_error(), "two:1: ");
    OK(atcert_read_instance(reader, &instance));
    cr_assert_eq(atcert_reader_line(reader), 2);
    cr_assert_eq(atcert_instance_rotation(instance, 2, NULL, 0), 2);
    atcert_instance_free(instance);
    OK(atcert_read_instance(reader, &instance));
    cr_assert_null(instance);
    atcert_reader_close(reader);
}

static const char *refusal(const char *text, const char *const *options) {
    atcert_reader *reader;
    atcert_instance *instance;
    OK(atcert_reader_open("--format", text, strlen(text), options, &reader));
    cr_assert_eq(atcert_read_instance(reader, &instance), ATCERT_BAD_INPUT);
    atcert_reader_close(reader);
    return atcert_error();
}

Test(objects, messages_name_the_options_of_their_caller) {
    const char *text = "0,1\n0,0\n4,0\n4,3\n";
    cr_assert_str_eq(refusal(text, none), "--format:1: the first row, '0 1', may be a header or "
                                          "data; pass the option header or the option no-header");
    cr_assert_str_eq(refusal(text, (const char *[]){"spelling", "python", NULL}),
                     "--format:1: the first row, '0 1', may be a header or data; pass header=True "
                     "or header=False");
    assert_contains(refusal("13 24\n13 25\n", none),
                    "pass the option format=pairs or the option format=points");
}

/* The sources are searched, since CaDiCaL brings flags of its own into the library. The catalogue's
 * index says which command wrote it. */
Test(objects, no_text_of_the_library_holds_a_flag) {
    const char *found =
        shell_ok("cd \"$SOURCE/prover\"; grep -rlE '\"([^\"]*[ (`])?--[a-z][a-z0-9]' "
                 "--include='*.[ch]' . | sort")
            .out;
    assert_contains(found, "./cli/input.c\n");
    cr_assert_str_eq(shell_ok("grep -v '^./cli/' <<<'%s' | xargs", found).out,
                     "./questions/catalogue/index.c\n");
}

Test(objects, certificates_from_a_file) {
    atcert_reader *reader;
    atcert_certificate *certificate;
    atcert_text text;
    shell_ok(
        "{ atcert enumerate 5 --certify; atcert generate twisted 5 | atcert prove; } >two.yaml");
    OK(atcert_reader_open("two.yaml", NULL, 0, none, &reader));
    OK(atcert_read_certificate(reader, &certificate));
    cr_assert_eq(atcert_certificate_crossings(certificate), -1);
    cr_assert_eq(atcert_certificate_text(certificate, ATCERT_YAML, &text), ATCERT_BAD_INPUT);
    OK(atcert_certificate_text(certificate, ATCERT_FACTS, &text));
    assert_contains(text.bytes, "\"lengths\":[1,1,1,2,5]");
    atcert_text_free(&text);
    atcert_certificate_free(certificate);
    OK(atcert_read_certificate(reader, &certificate));
    atcert_reader_close(reader);
    check_texts(certificate);
}
