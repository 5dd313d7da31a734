/* A random drawing, written in each format and saved in several ways, reads back the same. */
#include "account.h"
#include "base/memory.h"
#include "base/random.h"

#include <criterion/criterion.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST = 9, ROUNDS = 150 };

/* Vertex v is at (v, v * v). The edge a-b may bend at (a + 1/2, -1000 - b). */
typedef struct {
    uint32_t n, m;
    ends_t ends[MOST * MOST]; /* counted from 1, in random order and direction */
    bool joined[MOST + 1][MOST + 1], bent[MOST + 1][MOST + 1];
} sample_t;

/* In a template, N and M are the counts; V is a vertex and W its square; A and B are an edge's
 * ends, C and D their squares, and P and Q its bend. A backquote keeps the next letter as it is. */
typedef struct {
    const char *head, *vertex, *middle, *edge, *bent_edge, *tail;
    bool from_zero; /* the format has no names */
} spelling_t;

static const spelling_t spellings[] = {
    {"c title\np edge N M\n", "", "", "e A B\n", NULL, ""},
    {"p tw N M\n", "", "", "A B\n", NULL, ""},
    {"%%`Matrix`Market matrix coordinate pattern general\nN N M\n", "", "", "A B\n", NULL, ""},
    {"", "V\n", "#\n", "A B\n", NULL, ""},
    {"LE`D`A.GR`A`PH\nvoid\nvoid\n-2\nN\n", "|{}|\n", "M\n", "A B 0 |{}|\n", NULL, ""},
    {"graph {\n", "V [pos=\"V,W\"]\n", "", "A -- B;",
     "A -- B [pos=\"A,C A,C P,Q P,Q P,Q B,D B,D\"]\n", "}"},
    {"graph [\n", "node [ id V graphics [ x V y W ] ]\n", "", "edge [ source A target B ]\n",
     "edge [ source A target B graphics [ Line [ point [ x A y C ] point [ x P y Q ] point [ x B y "
     "D ] ] ] ]\n",
     "]"},
    {"<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml><graph>\n",
     "<node id=\"V\"><data key=\"x\">V</data><data key=\"y\">W</data></node>\n", "",
     "<edge source=\"A\" target=\"B\"/>\n",
     "<edge source=\"A\" target=\"B\"><data key=\"bends\">P Q</data></edge>\n",
     "</graph></graphml>"},
    {"{\"nodes\": [\n", "{\"id\": V, \"x\": V, \"y\": W},\n", "], \"edges\": [\n",
     "{\"source\": A, \"target\": B},\n",
     "{\"source\": A, \"target\": B, \"bends\": [{\"x\": P, \"y\": Q}]},\n", "]}"},
    {"<?xml version=\"1.0\"?>\n<ipe version=\"70218\"><page>\n",
     "<use name=\"mark/disk(sx)\" pos=\"V W\"/>\n", "",
     "<path stroke=\"black\">\nA C m\nB D l\n</path>\n",
     "<path stroke=\"black\">\nA C m\nP Q l\nB D l\n</path>\n", "</page></ipe>", true},
};

static sample_t make_sample(random_t *random) {
    sample_t sample = {.n = 2 + random_below(random, MOST - 1)};
    uint32_t pairs[MOST * MOST];
    random_permutation(random, pairs, sample.n * sample.n);
    for (uint32_t i = random_below(random, sample.n * sample.n); i-- > 0;) {
        vertex_t a = 1 + pairs[i] / sample.n;
        vertex_t b = 1 + pairs[i] % sample.n;
        if (a == b || sample.joined[a][b])
            continue;
        sample.joined[a][b] = sample.joined[b][a] = true;
        sample.bent[a][b] = sample.bent[b][a] = random_below(random, 2);
        sample.ends[sample.m++] = (ends_t){a, b};
    }
    return sample;
}

static void fill(FILE *out, const char *template, const sample_t *sample, ends_t e) {
    static const char letters[] = "NMVWABCD";
    uint32_t values[] = {sample->n, sample->m, e.a, e.a * e.a, e.a, e.b, e.a * e.a, e.b * e.b};
    for (; *template; template ++) {
        const char *letter = strchr(letters, *template);
        if (letter)
            fprintf(out, "%u", values[letter - letters]);
        else if (*template == 'P')
            fprintf(out, "%u.50", e.a < e.b ? e.a : e.b);
        else if (*template == 'Q')
            fprintf(out, "-1.00%ue3", e.a < e.b ? e.b : e.a);
        else
            fputc(*template == '`' ? *++template : *template, out);
    }
}

static void write_sample(FILE *out, const sample_t *sample, const spelling_t *spelling) {
    fill(out, spelling->head, sample, (ends_t){0});
    for (vertex_t v = 1; v <= sample->n; v++)
        fill(out, spelling->vertex, sample, (ends_t){v, 0});
    fill(out, spelling->middle, sample, (ends_t){0});
    for (uint32_t i = 0; i < sample->m; i++) {
        ends_t e = sample->ends[i];
        bool bent = spelling->bent_edge && sample->bent[e.a][e.b];
        fill(out, bent ? spelling->bent_edge : spelling->edge, sample, e);
    }
    fill(out, spelling->tail, sample, (ends_t){0});
}

/* Vertex v is called names[v - 1]. */
static void write_expected(FILE *out, const sample_t *sample, const char *names, bool drawn) {
    for (vertex_t v = 1; v <= sample->n; v++) {
        fputc(names[v - 1], out);
        fill(out, drawn ? "@V,W" : "", sample, (ends_t){v, 0});
        fputc(v < sample->n ? ' ' : ';', out);
    }
    for (vertex_t a = 1; a <= sample->n; a++)
        for (vertex_t b = a + 1; b <= sample->n; b++) {
            if (sample->joined[a][b])
                fprintf(out, " %c-%c", names[a - 1], names[b - 1]);
            if (drawn && sample->bent[a][b])
                fprintf(out, "~%u/2,-%u", 2 * a + 1, 1000 + b);
        }
    fputs(" | ", out);
}

static void check_account(const sample_t *sample, const char *names, bool drawn, const char *data,
                          size_t size, const char *shown) {
    static char expected[1 << 12];
    FILE *out = fmemopen(expected, sizeof expected, "w");
    write_expected(out, sample, names, drawn);
    fclose(out);
    char *account = account_of("t", data, size);
    size_t length = strlen(expected);
    cr_assert(strncmp(account, expected, length) == 0 && !strchr(account + length, '|') &&
                  !strstr(account, "error"),
              "%s\ngave %s\nand not %s", shown, account, expected);
    free(account);
}

/* As UTF-8 with or without a mark or as UTF-16, with any kind of line end and stray blanks. */
static size_t save(char *into, const char *text, random_t *random) {
    static const char *const line_ends[] = {"\n", "\r\n", "\r", " \t\n\n"};
    static const char *const marks[] = {"", "\xef\xbb\xbf", "\xff\xfe"};
    const char *line_end = line_ends[random_below(random, COUNT_OF(line_ends))];
    uint32_t encoding = random_below(random, COUNT_OF(marks));
    char *end = stpcpy(into, marks[encoding]);
    for (; *text; text++) {
        char plain[] = {*text, '\0'};
        for (const char *c = *text == '\n' ? line_end : plain; *c; c++) {
            *end++ = *c;
            if (encoding == 2)
                *end++ = '\0';
        }
    }
    return (size_t)(end - into);
}

Test(round_trip, text_formats) {
    random_t random = {12};
    for (size_t round = 0; round < ROUNDS * COUNT_OF(spellings); round++) {
        const spelling_t *spelling = &spellings[round % COUNT_OF(spellings)];
        sample_t sample = make_sample(&random);
        static char text[1 << 14];
        static char saved[1 << 16];
        /* Ipe's marks without a line are a point set. */
        if (spelling->from_zero && sample.m == 0)
            continue;
        FILE *out = fmemopen(text, sizeof text, "w");
        write_sample(out, &sample, spelling);
        fclose(out);
        check_account(&sample, spelling->from_zero ? "012345678" : "123456789",
                      spelling->bent_edge != NULL, saved, save(saved, text, &random), text);
    }
}

/* The number of vertices, and then the neighbours of each with a 0 after them. */
static size_t list_neighbours(const sample_t *sample, uint32_t *entries) {
    size_t count = 0;
    entries[count++] = sample->n;
    for (vertex_t v = 1; v <= sample->n; v++) {
        for (const ends_t *e = sample->ends; e < sample->ends + sample->m; e++)
            if (e->a == v || e->b == v)
                entries[count++] = e->a + e->b - v;
        entries[count++] = 0;
    }
    return count;
}

Test(round_trip, planar_code) {
    static const char *const headers[] = {">>planar_code<<", ">>planar_code le<<",
                                          ">>planar_code be<<"};
    random_t random = {12};
    for (size_t round = 0; round < ROUNDS; round++) {
        sample_t sample = make_sample(&random);
        uint32_t entries[MOST * MOST + 1];
        size_t count = list_neighbours(&sample, entries);
        char data[256] = "";
        size_t header = round % COUNT_OF(headers);
        size_t width = 1 + random_below(&random, 2);
        /* Entries of two bytes follow a zero. */
        char *entry = stpcpy(data, headers[header]) + width - 1;
        for (size_t i = 0; i < count; i++, entry += width)
            entry[header == 1 ? 0 : width - 1] = (char)entries[i];
        check_account(&sample, "123456789", false, data, (size_t)(entry - data), headers[header]);
    }
}

Test(round_trip, plantri_ascii) {
    random_t random = {12};
    for (size_t round = 0; round < ROUNDS; round++) {
        sample_t sample = make_sample(&random);
        uint32_t entries[MOST * MOST + 1];
        size_t count = list_neighbours(&sample, entries);
        char text[128] = {(char)('0' + sample.n), ' '};
        char saved[512];
        for (size_t i = 1; i < count; i++)
            text[i + 1] = (char)(entries[i] ? 'a' + entries[i] - 1 : i + 1 < count ? ',' : '\n');
        /* Without a letter, nothing tells the format. */
        if (sample.m > 0)
            check_account(&sample, "abcdefghi", false, saved, save(saved, text, &random), text);
    }
}
