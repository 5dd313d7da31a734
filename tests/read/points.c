#include "base/random.h"
#include "transcript.h"

#include <stdio.h>

#define ROWS "0 0\n4 0\n4 3\n0 3\n"

Test(points, in_every_spelling) {
    CHECK_EXAMPLES({ROWS, SQUARE, "point sets"}, {"4\n" ROWS "4\n" ROWS, SQUARE " | " SQUARE},
                   {"(0, 0)\n(4, 0)\n(4, 3)\n(0, 3)\n", SQUARE},
                   {"(0,0), (4,0), (4,3), (0,3)\n", SQUARE},
                   {"[(0,0),(4,0),(4,3),(0,3)]\n[[0,0],[4,0],[4,3],[0,3]]", SQUARE " | " SQUARE},
                   {"points:\n- [0, 0]\n- {y: 0, x: 4}\n- 4 3\n- (0, 3)\n", SQUARE},
                   {"y,x,colour\n0,0,red\n0,4,\n3,4,pale blue\n3,0,red\n", SQUARE},
                   {"[{x: 0, y: 0}, {x: 4, y: 0}, {x: 4, y: 3}, {x: 0, y: 3}]", SQUARE},
                   {"0 0 0\n1 4 0\n2 4 3\n3 0 3\n", SQUARE},
                   {"name,x,y\nNew York,0,0\nB,4,0\nC,4,3\nA,0,3\n", SQUARE " [New York,B,C,A]"},
                   {"0;0\n2,5;0\n2,5;1,5\n0;1,5\n", SQUARE, "decimal commas"},
                   {"x,y\n0,0\n\"2,5\",0\n\"2,5\",1\n0,1\n", SQUARE},
                   {"\u22121 -1/2\n+.5e1 -0.5\n5. 1E-2\n-1 1/100\n", SQUARE},
                   {"0 0 4 0 4 3 0 3\n", SQUARE, NULL, {.format = "points"}},
                   {"0.5 0\n4 0\n4 3.5\n0 3\n", SQUARE, NULL, {.z2 = true}});
}

/* In doubles the first three sets would be collinear, and the last would not. */
Test(points, are_exact) {
    CHECK_EXAMPLES({"0 0\n1e40 1e40\n1 1.00000000000000000000000000000000000001\n", "12 02 01"},
                   {"0 0\n2e40 2e40\n1e40 10000000000000000000000000000000000000001\n5e40 0\n",
                    "132 023 013 021"},
                   {"0 0\n2e40 2e40\n1e40 9999999999999999999999999999999999999999\n5e40 0\n",
                    "123 032 013 021"},
                   {"0.1 0.3\n0.2 0.6\n1/3 1\n", "error 2 t:3: points 0 (0.1, 0.3), 1 (0.2, 0.6) "
                                                 "and 2 (1/3, 1) are collinear"});
}

/* Stretching an axis changes no turn. Shifting far away leaves floating point in doubt of all. */
Test(points, turn_the_same_at_any_scale) {
    static const char *const around[][3] = {
        {"", " ", ""},
        {"", "e9000 ", "e-9000"},
        {"", "/7 ", "e-400"},
        {"1000000000000000000000000", " 700000000000000000", ""}};
    random_t random = {12};
    for (unsigned round = 0; round < 50; round++) {
        char texts[COUNT_OF(around)][1024] = {""};
        for (unsigned v = 0; v < 9; v++) {
            unsigned x = 100 + random_below(&random, 900);
            unsigned y = 100 + random_below(&random, 900);
            for (size_t i = 0; i < COUNT_OF(around); i++)
                snprintf(texts[i] + strlen(texts[i]), 100, "%s%u%s%u%s\n", around[i][0], x,
                         around[i][1], y, around[i][2]);
        }
        read_options_t options = {.format = "points"};
        transcript_t wanted = transcribe(texts[0], strlen(texts[0]), options);
        for (size_t i = 1; i < COUNT_OF(around) && wanted.records[0] != 'e'; i++)
            cr_expect_str_eq(transcribe(texts[i], strlen(texts[i]), options).records,
                             wanted.records);
    }
}

Test(points, faults_have_their_place) {
    CHECK_EXAMPLES(
        {"1/2 1\n3 4\n0.5 1e0\n", "error 2 t:3: point 2 (0.5, 1e0) is repeated*point 0 (1/2, 1)"},
        {"A 0 0\nB 1 1\nC 5 0\nD -2 -2\n", "error 2 t:4: points A *, B * and D * are collinear"},
        {"0 0\n1/0 1\n", "error 2 t:2: the fraction 1/0 divides by zero"},
        {"nan 0\n" ROWS, "error 2 t:1: 'nan' is no coordinate*"},
        {"1O 7\n" ROWS, "error 2 t:1: '1O' is no coordinate*"},
        {"about 1 7\n" ROWS, "error 2 t:1: a point has two coordinates*"},
        {ROWS "7\n1 1\n", "error 2 t:5: the number 7 stands alone*"},
        {"5\n" ROWS, "error 2 t:1: 5 points are announced, but there are 4*"},
        {"x,y\n,1\n2,3\n", "error 2 t:2: a coordinate is missing"},
        {"0,2\n4,7\n(2),3\n", "error 2 t:3: a coordinate stands in brackets*"},
        {"name,x,y\nA B,NaN,0\nC,1,1\n", "error 2 t:2: 'NaN' is no coordinate*"},
        {"name,x,y\nA,1,0\nTotal,1,0\n", "error 2 t:3: this row looks like a total*"},
        {"0 1\n0 2\n0 3\n1 2\n",
         "error 2 t:3: *collinear*for an edge list, pass the option z2 or the option graph"});
}

Test(points, two_readings_are_named_with_their_flags) {
    CHECK_EXAMPLES(
        {"13 24\n13 25\n", "error 2 t:1: *the option format=pairs or the option format=points"},
        {"13 24\n13 25\n", TWO " [1,2,3,4,5]", NULL, {.format = "pairs"}},
        {"13 24\n13 25\n", "1 0", NULL, {.format = "points"}},
        {"0,2;1,3\n0,2;1,4\n", "error 2 t:1: *the option format=pairs or the option format=points"},
        {"0,2;1,3\n0,2;1,4\n", TWO, NULL, {.format = "pairs"}},
        {"0;0\n1,234;0\n5;5\n", "error 2 t:2: *decimals or thousands*"},
        {"0;0\n1.234;0\n5;5\n", "error 2 t:2: *decimals or thousands*"},
        {ROWS "\n" ROWS,
         "error 2 t:1: *the option blank-lines=split or the option blank-lines=ignore"},
        {ROWS "\n" ROWS, SQUARE " | " SQUARE, NULL, {.blank_lines = BLANKS_SPLIT}},
        {"0 0\n4 0\n\n4 3\n0 3\n", SQUARE, "one instance across blank lines"});
}

Test(points, in_order_type_files) {
    static const unsigned char wide[] = {0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 255, 0, 0, 0, 255, 0, 7};
    read_options_t options = {.format = "b16", .vertices = 4};
    cr_assert_str_eq(transcribe(wide, 16, options).records, SQUARE);
    assert_contains(transcribe(wide, 17, options).records,
                    SQUARE " | error 2 t: set 2 at byte 16: the file is cut off");
    options.format = "b08";
    assert_contains(transcribe(wide, 8, options).records,
                    "set 1 at byte 0: point 1 (0, 0) is repeated");
    options.vertices = 0;
    assert_contains(transcribe(wide, 16, options).records, "pass the option vertices=N");
    options.format = NULL;
    assert_contains(transcribe(wide, 16, options).records,
                    "pass the option format=b08 or the option format=b16");
}
