/* A random instance, in any spelling and under any title, reads back the same or is refused. Where
 * the manual's default is another reading, a warning must say so. */
#include "transcript.h"

#include <stdio.h>

enum { MOST = 9, ROUNDS = 150 };

typedef enum { PAIRS, ROTATIONS, POINTS, EDGES, LISTS, MATRIX, CONTENTS } content_t;

typedef struct {
    unsigned n, count;
    unsigned widths[MOST * MOST];
    unsigned rows[MOST * MOST][MOST];
} rows_t;

/* The texts before all rows, before a row, between its entries by turns, after it, between rows and
 * after all. A row's start may hold %s for its vertex. */
typedef struct {
    unsigned contents; /* a bit for each content_t */
    const char *open, *start, *odd, *even, *end, *between, *close;
} spelling_t;

#define ALL 63U
#define HEADED (1U << ROTATIONS | 1U << LISTS)
#define TWOS (1U << PAIRS | 1U << EDGES)

static const spelling_t spellings[] = {
    {ALL, "", "", " ", " ", "", "\n", "\n"},
    {ALL, "", "", ",", ",", "", "\r\n", ""},
    {ALL, "", "", "\t", "\t", "", "\n", "\n"},
    {ALL, "", ",", ",", ",", ",,", "\n", "\n"},
    {ALL, "", "", ",,", ",", "", "\n", "\n"},
    {ALL, "", "| ", " | ", " | ", " |", "\n", "\n"},
    {ALL, "", "\"", "\";\"", "\";\"", "\"", "\n", "\n"},
    {ALL, "\\begin{tabular}{cc}\n", "", " & ", " & ", " \\\\", "\n", "\n\\end{tabular}\n"},
    {ALL, "[", "[", ", ", ", ", "]", ", ", "]"},
    {ALL, "[", "(", ", ", ", ", ")", ",\n ", "]\n"},
    {ALL, "array([", "[", ", ", ", ", "]", ",\n       ", "])\n"},
    {ALL, "{", "{", ", ", ", ", "}", ", ", "}\n"},
    {ALL, "", "- [", ", ", ", ", "]", "\n", "\n"},
    {HEADED, "", "%s: ", " ", " ", "", "\n", "\n"},
    {HEADED, "{", "%s: [", ", ", ", ", "]", ", ", "}\n"},
    {TWOS, "", "", " ", ", ", "", "\n", "\n"},
    {1U << PAIRS, "e,f\n", "\"(", ", ", ")\",\"(", ")\"", "\n", "\n"},
    {1U << LISTS | 1U << MATRIX, "adjacency:\n", "- [", ", ", ", ", "]", "\n", "\n"},
    {TWOS, "", "", "-", " ", "", "\n", "\n"},
    {TWOS, "", "{", ",", "} x {", "}", "\n", "\n"},
    {1U << PAIRS, "", "((", ", ", "), (", "))", ", ", "\n"},
    {1U << PAIRS, "a,b,c,d\n", "", ",", ",", "", "\n", "\n"},
    {1U << PAIRS, "0,1,2,3\n", "", ",", ",", "", "\n", "\n"},
    {1U << PAIRS, "crossings = [", "((", ", ", "), (", "))", ", ", "]\n"},
    {1U << POINTS, "x,y,colour\n", "", ",", "", ",dark red", "\n", "\n"},
    {1U << POINTS, "0,1\n", "", ",", "", "", "\n", "\n"},
    {1U << EDGES, "Source,Target,Type,Weight\n", "", ",", "", ",Undirected,1", "\n", "\n"},
    {1U << EDGES, "one,other\n", "", ",", "", "", "\n", "\n"},
    {1U << EDGES, "", "", " ", "", " {'weight': 2}", "\n", "\n"},
    {1U << EDGES, "[", "(", ", ", "", ", None)", ", ", "]\n"},
    {1U << EDGES, "{", "", " <-> ", "", "", ", ", "}\n"},
};

static unsigned below(uint64_t *state, unsigned bound) {
    *state = *state * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(*state >> 33) % bound;
}

static void add_row(rows_t *rows, const unsigned *entries, unsigned width) {
    memcpy(rows->rows[rows->count], entries, width * sizeof *entries);
    rows->widths[rows->count++] = width;
}

static void shuffle(uint64_t *state, unsigned *order, unsigned n) {
    for (unsigned i = 0; i < n; i++) {
        unsigned j = below(state, i + 1);
        order[i] = order[j];
        order[j] = i;
    }
}

/* A path through all vertices keeps any from being isolated. */
static void invent_graph(uint64_t *state, content_t content, rows_t *rows) {
    unsigned matrix[MOST][MOST] = {{0}};
    for (unsigned b = 1; b < rows->n; b++)
        for (unsigned a = 0; a < b; a++)
            matrix[a][b] = matrix[b][a] = a + 1 == b || below(state, 3) == 0;
    for (unsigned a = 0; a < rows->n; a++) {
        unsigned list[MOST];
        unsigned degree = 0;
        for (unsigned b = 0; b < rows->n; b++) {
            list[degree] = b;
            degree += matrix[a][b];
            if (content == EDGES && a < b && matrix[a][b])
                add_row(rows, (unsigned[]){a, b}, 2);
        }
        if (content != EDGES)
            add_row(rows, content == LISTS ? list : matrix[a], content == LISTS ? degree : rows->n);
    }
}

static void invent(uint64_t *state, content_t content, rows_t *rows) {
    unsigned n = rows->n;
    unsigned order[MOST] = {0};
    if (content >= EDGES)
        invent_graph(state, content, rows);
    for (unsigned v = 0; content < EDGES && v < n; v++) {
        shuffle(state, order, content == ROTATIONS ? n - 1 : n);
        for (unsigned i = 0; content == ROTATIONS && i + 1 < n; i++)
            order[i] += order[i] >= v;
        if (content == POINTS)
            add_row(rows, (unsigned[]){v + 3, (v + 3) * (v + 3)}, 2);
        else if (content == PAIRS)
            add_row(rows, (unsigned[]){v, (v + 1 + order[0] % 2) % n, (v + 3) % n, (v + 4) % n}, 4);
        else
            add_row(rows, order, n - 1);
    }
}

static void spell(char *text, size_t size, const rows_t *rows, const spelling_t *spelling,
                  const char *title, const char *prefix, unsigned base) {
    FILE *file = fmemopen(text, size, "w");
    fprintf(file, "%s%s", title, spelling->open);
    for (unsigned row = 0; row < rows->count; row++) {
        bool headed = spelling->start[0] == '%';
        fputs(row > 0 ? spelling->between : "", file);
        if (headed)
            fprintf(file, "%s%u", prefix, row + base);
        fputs(spelling->start + (headed ? 2 : 0), file);
        for (unsigned i = 0; i < rows->widths[row]; i++)
            fprintf(file, "%s%s%u",
                    i == 0  ? ""
                    : i % 2 ? spelling->odd
                            : spelling->even,
                    prefix, rows->rows[row][i] + base);
        fputs(spelling->end, file);
    }
    fputs(spelling->close, file);
    fclose(file);
}

static transcript_t read_unlabelled(const char *text, read_options_t options) {
    transcript_t got = transcribe(text, strlen(text), options);
    char *labels = strstr(got.records, " [");
    if (labels && !strstr(got.records, " | "))
        *labels = '\0';
    return got;
}

/* Returns whether it was read as the same instance. */
static bool check_spelling(uint64_t *state, content_t content, const rows_t *rows,
                           const spelling_t *spelling, const char *wanted) {
    static const char *const titles[] = {"", "", "# 0 1 2 3\n", "Results of run 7\n\n",
                                         "Crossings of my drawing\n"};
    static char text[1 << 14];
    char comment[6000] = "#";
    memset(comment + 1, '-', below(state, 5000));
    comment[strlen(comment)] = '\n';
    bool vertices = content != POINTS && content != MATRIX;
    bool named =
        vertices && below(state, 3) == 0 && (content != LISTS || spelling->start[0] == '%');
    spell(text, sizeof text, rows, spelling,
          below(state, 6) ? titles[below(state, COUNT_OF(titles))] : comment, named ? "v" : "",
          vertices ? below(state, 2) : 0);
    transcript_t got = read_unlabelled(text, (read_options_t){.graph = content >= EDGES});
    bool same = strcmp(got.records, wanted) == 0;
    cr_expect(same || strncmp(got.records, "error 2", 7) == 0 || strstr(got.description, "warning"),
              "%s\nwanted: %s\ngot:    %s", text, wanted, got.records);
    return same;
}

Test(spellings, read_back_the_same_or_are_refused) {
    static const char *const formats[] = {"pairs", "rotations",  "points",
                                          "edges", "neighbours", "matrix"};
    uint64_t state = 12;
    unsigned tried = 0;
    unsigned same = 0;
    for (unsigned round = 0; round < ROUNDS * CONTENTS; round++) {
        content_t content = round % CONTENTS;
        rows_t rows = {.n = 5 + below(&state, MOST - 4)};
        char plain[1024];
        invent(&state, content, &rows);
        spell(plain, sizeof plain, &rows, &spellings[5], "", "", 0);
        transcript_t wanted = read_unlabelled(
            plain, (read_options_t){.format = formats[content], .header = HEADER_ABSENT});
        cr_assert_null(strstr(wanted.records, "error"), "%s\n%s", plain, wanted.records);
        for (size_t i = 0; i < COUNT_OF(spellings); i++)
            if (spellings[i].contents >> content & 1) {
                same += check_spelling(&state, content, &rows, &spellings[i], wanted.records);
                tried++;
            }
    }
    cr_assert_gt(same, tried / 10 * 8, "only %u of %u were read", same, tried);
}
