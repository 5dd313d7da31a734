#include "support/shell.h"

#include <glob.h>

TestSuite(docs, .init = scratch_enter, .fini = scratch_leave);

Test(docs, every_transcript_is_what_the_programs_print) {
    glob_t pages;
    cr_assert_eq(glob(SOURCE_DIR "/README.md", 0, NULL, &pages), 0);
    cr_assert_eq(glob(SOURCE_DIR "/docs/*.md", GLOB_APPEND, NULL, &pages), 0);
    unsigned replayed = 0;
    for (size_t i = 0; i < pages.gl_pathc; i++) {
        setenv("PAGE", pages.gl_pathv[i], 1);
        if (shell("grep -qx '```console' \"$PAGE\"").status != 0)
            continue;
        outcome_t outcome =
            shell("mkdir %zu && cd %zu && \"$SOURCE/tests/docs/replay\" \"$PAGE\"", i, i);
        cr_expect_eq(outcome.status, 0, "%s%s", outcome.out, outcome.err);
        replayed++;
    }
    cr_assert_geq(replayed, 3);
    globfree(&pages);
}

Test(docs, a_wrong_transcript_is_noticed) {
    write_text("right.md",
               "```console\n$ wc -l <<'END'\n$ a\nEND\n1\n$ true |\n false\n$ echo $?\n1\n```\n");
    write_text("wrong.md", "```console\n$ echo 1\n2\n```\n");
    shell_ok("\"$SOURCE/tests/docs/replay\" right.md");
    cr_assert_eq(shell("\"$SOURCE/tests/docs/replay\" wrong.md").status, 1);
}

Test(docs, every_link_leads_somewhere_and_every_page_is_listed) {
    const char *broken =
        shell_ok("cd \"$SOURCE\"; for page in README.md $(find docs spec certs -name '*.md'); do"
                 "  for link in $(grep -oP '(\\]\\(|src=\")\\K[^)\"#:]+(?=[)\"#])' $page); do"
                 "    test -e \"${page%%${page##*/}}$link\" || echo \"$page: $link\"; done; "
                 "done; for page in docs/*.md docs/methods/*.md; do"
                 "  grep -qF \"($page)\" README.md || echo $page; done")
            .out;
    cr_assert_str_empty(broken, "%s", broken);
}
