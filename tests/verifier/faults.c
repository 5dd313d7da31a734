/* Memory, reading and writing can fail. None of that may pass for a verdict. */
#include "verifier/harness.h"

#include "verify.h"

#include <errno.h>

TestSuite(faults, .init = scratch_enter, .fini = scratch_leave);

/* The allocation that counts this down to 0 fails. */
static long countdown;

/* NOLINTBEGIN(*-reserved-identifier,cert-dcl*,*-macro-parentheses): the linker's names */
#define WRAP(type, name, parameters, arguments) \
    type *__real_##name parameters;             \
    type *__wrap_##name parameters {            \
        if (countdown == 0 || --countdown > 0)  \
            return __real_##name arguments;     \
        errno = ENOMEM;                         \
        return NULL;                            \
    }
WRAP(void, malloc, (size_t size), (size))
WRAP(void, calloc, (size_t count, size_t size), (count, size))
WRAP(void, realloc, (void *block, size_t size), (block, size))
WRAP(char, strdup, (const char *text), (text))
WRAP(FILE, fopen, (const char *path, const char *mode), (path, mode))
/* NOLINTEND(*-reserved-identifier,cert-dcl*,*-macro-parentheses) */

static void fail_each_allocation(const char *path, const char *instances) {
    size_t size;
    const char *bytes = file_bytes(path, &size);
    for (long doomed = 1;; doomed++) {
        countdown = doomed;
        outcome_t outcome = verify_bytes(bytes, size, instances);
        bool reached = countdown == 0;
        countdown = 0;
        if (!reached) {
            cr_assert(doomed > 50 && outcome.status == ALL_VALID, "%s: %s", path, outcome.err);
            return;
        }
        cr_assert(outcome.status == PAST_LIMIT && strstr(outcome.err, "L3: ") &&
                      strstr(outcome.err, "memory"),
                  "%s, allocation %ld: exit %d, %s", path, doomed, outcome.status, outcome.err);
    }
}

Test(faults, each_allocation_may_fail) {
    fail_each_allocation(SUITE "/valid/style-stream.yaml", NULL);
    fail_each_allocation(SUITE "/valid/style-directive.yaml", NULL);
    fail_each_allocation(SUITE "/valid/realizable-k7-rotations.yaml", NULL);
    fail_each_allocation(SUITE "/valid/not-realizable-k6.yaml", NULL);
    fail_each_allocation(SUITE "/complete-list/valid/unquoted.yaml", NULL);
    write_text("signs", "{vertices: 4, signs: \"++++\"}");
    write_text("monotone", "{format: atcert/2, claim: in-class, class: monotone, instance: "
                           "{vertices: 4, signs: \"++++\"}}");
    fail_each_allocation("monotone", "signs");
    fail_each_allocation(SUITE "/classes/valid/drawing-crossings.yaml", NULL);
    fail_each_allocation(SUITE "/classes/valid/sweep-crossings.yaml", NULL);
    fail_each_allocation(SUITE "/classes/valid/part-crossings.yaml", NULL);
    fail_each_allocation(SUITE "/graphs/valid/two-edges.yaml", NULL);
    fail_each_allocation(SUITE "/refutation/valid/by-parity.yaml", NULL);
    fail_each_allocation(SUITE "/bounds/valid/k6.yaml", NULL);
    fail_each_allocation(SUITE "/refutation/valid/symmetries.yaml", NULL);
    fail_each_allocation(SUITE "/straight-line/valid/k4.yaml", NULL);
    fail_each_allocation(SUITE "/straight-line/valid/three-edges-through-a-point.yaml", NULL);
    fail_each_allocation(SUITE "/valid/limit-depth-32.yaml", NULL);
    fail_each_allocation(SUITE "/valid/required-edges.yaml", SUITE "/instances/cycle.yaml");
}

Test(faults, no_array_is_longer_than_an_int_can_count) {
    verdict_t *verdict = create_verdict();
    cr_assert_null(allocate(verdict, INT64_C(1) << 31, 0));
    cr_assert_eq(outcome_of(verdict), PAST_LIMIT);
    cr_assert_null(allocate(verdict, 1, SIZE_MAX - 1));
    destroy_verdict(verdict);
}

Test(faults, an_unreadable_file_is_an_error) {
    assert_outcome(shell("atcert-verify absent"), 2, "absent:1: F1: cannot open: No such file");
    assert_outcome(shell("atcert-verify ."), 2, "F1: cannot read: Is a directory");
    assert_outcome(shell("atcert-verify --instance absent " SUITE "/valid/realizable-k4.yaml"), 2,
                   "absent:1: F1: cannot open");
}

Test(faults, a_full_disk_exits_3) {
    assert_outcome(shell("atcert-verify " SUITE "/valid/realizable-k4.yaml >/dev/full"), 3,
                   "L3: cannot write the verdicts: No space left");
    assert_outcome(shell("atcert-verify " SUITE "/invalid/D7-mirrored.yaml >/dev/full"), 3,
                   "L3: cannot write the verdicts");
    assert_outcome(shell("atcert-verify --help >/dev/full"), 3, "cannot write");
}

Test(faults, a_closed_pipe_ends_an_endless_stream) {
    shell("yes -- \"--- $(cat " SUITE "/valid/style-compact.json)\" |"
          "{ ulimit -t 2; atcert-verify 2>err; echo $? >status; } | true");
    assert_outcome(shell("cat err; exit $(cat status)"), 3, "cannot write the verdicts: Broken");
}

Test(faults, a_request_for_no_file_proves_nothing) {
    request_t request = {.names = (const char *[]){NULL}, .out = stdout, .err = stderr};
    cr_assert_neq(verify(&request), ALL_VALID);
}
