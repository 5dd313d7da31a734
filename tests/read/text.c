/* Each format, as other programs and people save it. */
#include "support/shell.h"

#include "base/memory.h"

TestSuite(text, .init = scratch_enter, .fini = scratch_leave);

static const char *const samples[] = {
    "vertices: 5\ncrossings:\n  0-2: [1-3, 1-4]\n",
    "{\"vertices\": 5,\n \"crossings\": [[0, 2, 1, 3]]}\n",
    "[[1, 2, 3], [0, 2, 3], [0, 1, 3], [0, 1, 2]]\n[[1, 2], [0, 2], [0, 1]]\n",
    "0 2 1 3\n0 2 1 4\n",
    "{0,2}\u00d7{1,3}\n{0,2}\u00d7{1,4}\n",
    "4\n1 2 3\n0 2 3\n0 1 3\n0 1 2\n",
    "4 0  1:432 2:431 3:412 4:123\n",
    "123023013012 1\n132023031012 0\n",
    "1354124512531423\n",
    "0.5 0\n4 0.25\n4 3\n1 1\n",
    "0 1\n0 2\n1 2\n2 3\n",
    "DQc\nCx\n",
    ":Fa@x^\n:CcM\n",
};

static void check_variant(const char *filter, size_t first, size_t end) {
    for (size_t i = first; i < end; i++) {
        write_text("clean", samples[i]);
        outcome_t outcome =
            shell("read() { atcert convert --z2 --keep-rotations --to instance; };"
                  "read <clean >wanted && { %s; } <clean | read >got && cmp wanted got",
                  filter);
        cr_expect_eq(outcome.status, 0, "%s\n%s%s", filter, samples[i], outcome.err);
    }
}

Test(text, encodings_and_line_ends) {
    static const char *const filters[] = {
        "printf '\\xef\\xbb\\xbf'; cat",
        "sed 's/$/\\r/' | iconv -f UTF-8 -t UTF-16",
        "iconv -f UTF-8 -t UTF-16BE",
        "iconv -f UTF-8 -t UTF-32",
        "tr '\\n' '\\r'",
        "head -c -1",
        "iconv -f UTF-8 -t UTF-16LE | gzip",
        "head -c 5 clean | gzip; tail -c +6 | gzip",
    };
    for (size_t i = 0; i < COUNT_OF(filters); i++)
        check_variant(filters[i], 0, COUNT_OF(samples));
}

Test(text, comments_titles_and_blank_lines) {
    static const char *const filters[] = {
        "echo '# 1 2 3'; sed 's/$/\\n# note/'",
        "echo; sed 's/$/  \\n/'",
        "printf 'Results of run 7\\nExported 2024-01-05 12:00\\n\\n'; cat",
        "echo '```'; cat; echo '```'",
    };
    for (size_t i = 0; i < COUNT_OF(filters); i++)
        check_variant(filters[i], 0, COUNT_OF(samples));
}

Test(text, separators) {
    check_variant("tr ' ' '\\t'", 1, 11);
    check_variant("tr ' ' ';'", 3, 11);
    check_variant("tr ' ' ','", 3, 11);
    check_variant("sed 's/ /\\xc2\\xa0/g'", 3, 11);
    check_variant("tr ' .' ';,'", 9, 10);
    check_variant("sed 's/[^ ]*/\"&\"/g' | tr ' .' ',,'", 9, 11);
}

Test(text, damage_below_the_text_is_an_error) {
    write_text("clean", samples[3]);
    outcome_t cut = shell("gzip <clean | head -c -9 | atcert convert --to pairs");
    cr_assert(cut.status == 2 && cut.out[0] == '\0');
    assert_contains(cut.err, "the gzip data is cut off");
    outcome_t odd = shell("iconv -t UTF-16 clean | head -c -1 | atcert convert --to pairs");
    cr_assert(odd.status == 2 && odd.out[0] == '\0');
    assert_contains(odd.err, "the UTF-16LE text is damaged or cut off");
}

Test(text, the_content_counts_and_not_the_name) {
    write_text("otypes04.b08", samples[9]);
    write_text("graph.json", samples[11]);
    assert_contains(shell_ok("atcert convert --to instance otypes04.b08").err,
                    "read as point sets\n");
    assert_contains(shell_ok("atcert convert --to instance graph.json").err, "read as graph6\n");
}
