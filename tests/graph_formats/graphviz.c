/* Our reader of DOT against Graphviz's own, on random programs in the whole language. */
#include "base/memory.h"
#include "base/random.h"
#include "support/shell.h"

#include <stdio.h>
#include <stdlib.h>

enum { GRAPHS = 400, DEEPEST = 2 };

TestSuite(graphviz, .init = scratch_enter, .fini = scratch_leave);

typedef struct {
    FILE *out;
    random_t random;
    const char *edge;
} writer_t;

#define PUT_ONE_OF(writer, choices) \
    fputs((choices)[random_below(&(writer)->random, COUNT_OF(choices))], (writer)->out)

static void write_gap(writer_t *writer) {
    static const char *const gaps[] = {
        " ", " ", "\n", "\t", " /* a -- z */ ", " // a -- z\n", "\n# 1 \"a -- z\"\n"};
    PUT_ONE_OF(writer, gaps);
}

/* Most vertices have several spellings. */
static void write_node(writer_t *writer) {
    static const char *const names[] = {
        "a", "\"a\"", "<a>",    "A",        "bc",         "\"b\" + \"c\"", "\"b\\\nc\"",
        "1", "\"1\"", "1.0",    "-1",       ".5",         "_x9",           "\"node\"",
        "d", "e",     "\u00e9", "\"p--q\"", "\"r\\\"s\"", "\"t{;}\"",      "nodes"};
    static const char *const ports[] = {"", "", "", "", ":n", ":port", ":\"p\":sw"};
    PUT_ONE_OF(writer, names);
    PUT_ONE_OF(writer, ports);
}

static void write_statements(writer_t *writer, unsigned depth);

/* NOLINTNEXTLINE(misc-no-recursion) */
static void write_end(writer_t *writer, unsigned depth) {
    static const char *const openings[] = {"{", "subgraph {", "SubGraph{"};
    if (depth == DEEPEST || random_below(&writer->random, 5) > 0) {
        write_node(writer);
        return;
    }
    PUT_ONE_OF(writer, openings);
    write_statements(writer, depth + 1);
    fputc('}', writer->out);
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void write_statements(writer_t *writer, unsigned depth) {
    static const char *const settings[] = {"",
                                           "",
                                           "",
                                           "node [shape=box] ",
                                           "Edge [color=red];",
                                           "rank=same; ",
                                           "graph [label=\"y -- z\"]\n"};
    static const char *const endings[] = {";", ";", " [color=red];", " [];",
                                          " [label=<y<b>--</b>z>, w=1; h=2][k=\"]\"]\n"};
    for (uint32_t left = 1 + random_below(&writer->random, 4 - depth); left > 0; left--) {
        PUT_ONE_OF(writer, settings);
        write_end(writer, depth);
        for (uint32_t edges = random_below(&writer->random, 3); edges > 0; edges--) {
            write_gap(writer);
            fputs(writer->edge, writer->out);
            write_gap(writer);
            write_end(writer, depth);
        }
        PUT_ONE_OF(writer, endings);
        write_gap(writer);
    }
}

Test(graphviz, finds_the_same_vertices_and_edges) {
    if (shell("command -v gvpr").status != 0)
        cr_skip_test("Graphviz is not installed");
    static const char *const heads[] = {"graph {", "strict Graph g {", "digraph \"g\" {"};
    writer_t writer = {.out = fopen("random.dot", "w"), .random = {12}};
    cr_assert_not_null(writer.out);
    for (size_t i = 0; i < GRAPHS; i++) {
        writer.edge = i % 3 == 2 ? "->" : "--";
        fprintf(writer.out, "%s first; ", heads[i % 3]);
        write_statements(&writer, 0);
        fputs("}\n", writer.out);
    }
    fclose(writer.out);
    /* Graphviz lists what it has read as GML, and a certificate has the names and the edges. */
    write_text(
        "list.g",
        "BEG_G { printf(\"graph [\\n\") } END_G { printf(\"]\\n\") }\n"
        "N { printf(\"node [ id \\\"%s\\\" ]\\n\", gsub(name, \"\\\"\", \"&quot;\")) }\n"
        "E { printf(\"edge [ source \\\"%s\\\" target \\\"%s\\\" ]\\n\",\n"
        "  gsub(tail.name, \"\\\"\", \"&quot;\"), gsub(head.name, \"\\\"\", \"&quot;\")) }\n");
    shell_ok("gvpr -f list.g random.dot >theirs.gml && for f in random.dot theirs.gml; do"
             "  atcert prove --z2 $f | grep -v '^  name:' >$f.yaml || exit; done &&"
             "diff random.dot.yaml theirs.gml.yaml >&2");
    cr_assert_eq(strtol(shell_ok("grep -c ^claim random.dot.yaml").out, NULL, 10), GRAPHS);
}
