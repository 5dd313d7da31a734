#include "present/archive/tables.h"

#include "base/latex.h"
#include "base/printable.h"

#include <inttypes.h>
#include <string.h>

/* A tabular cannot break across pages, and a longtable would need a package. */
enum { LATEX_ROWS = 30 };

enum { NUMBER, INPUT, NAME, CLAIM, VERTICES, CROSSINGS, CASE, COLUMNS };

typedef struct {
    char cells[COLUMNS][320];
} row_t;

static const row_t heading = {{"No.", "Input", "Name", "Claim", "Vertices", "Crossings", "Case"}};
static const char latex_end[] = "\\hline\n\\end{tabular}}\\par}\n";

static void put_markdown_row(FILE *file, const row_t *row) {
    for (size_t i = 0; i < COLUMNS; i++) {
        fputs("| ", file);
        for (const char *c = row->cells[i]; *c; c++) {
            if (strchr("\\`*_[]<>|&~$", *c))
                fputc('\\', file);
            fputc(*c, file);
        }
        fputc(' ', file);
    }
    fputs("|\n", file);
}

static void put_latex_row(FILE *file, const row_t *row) {
    for (size_t i = 0; i < COLUMNS; i++) {
        put_latex_text(file, row->cells[i]);
        fputs(i + 1 < COLUMNS ? " & " : " \\\\\n", file);
    }
}

static void put_headings(const tables_t *tables) {
    if (tables->rows == 0) {
        put_markdown_row(tables->markdown, &heading);
        fputs("|---|---|---|---|--:|--:|---|\n", tables->markdown);
    }
    if (tables->rows % LATEX_ROWS != 0)
        return;
    if (tables->rows > 0)
        fputs(latex_end, tables->latex);
    fputs("{\\par\\medskip\\noindent\\footnotesize\\makebox[\\linewidth]{\\begin{tabular}{llllrrl}"
          "\n\\hline\n",
          tables->latex);
    put_latex_row(tables->latex, &heading);
    fputs("\\hline\n", tables->latex);
}

static bool take_value(char *cell, size_t size, const char *word, const char *key) {
    bool found = strncmp(word, key, strlen(key)) == 0;
    if (found)
        snprintf(cell, size, "%s", word + strlen(key));
    return found;
}

/* The cells that repeat the verifier's verdict. The words that have no column go under Case. */
static void fill_verdict(row_t *row, line_t verdict) {
    const size_t size = sizeof *row->cells;
    line_t others = {""};
    char *rest = NULL;
    snprintf(row->cells[CLAIM], size, "%s", strtok_r(verdict.text + strlen("VALID"), " ", &rest));
    for (const char *word; (word = strtok_r(NULL, " ", &rest));)
        if (!take_value(row->cells[VERTICES], size, word, "vertices=") &&
            !take_value(row->cells[CROSSINGS], size, word, "crossings="))
            line_add(&others, "%s%s", others.text[0] ? " " : "",
                     strncmp(word, "case=", strlen("case=")) == 0 ? word + strlen("case=") : word);
    printable_copy(row->cells[CASE], size, others.text, '?');
}

void tables_add(tables_t *tables, const source_t *source, const instance_t *instance,
                const line_t *verdict) {
    row_t row = {0};
    const size_t size = sizeof *row.cells;
    snprintf(row.cells[NUMBER], size, "%zu.%" PRIu64, source->input, source->position);
    snprintf(row.cells[INPUT], size, source->line ? "%s:%zu" : "%s", source->file, source->line);
    printable_copy(row.cells[NAME], size, instance->meta.name ? instance->meta.name : "", '?');
    fill_verdict(&row, *verdict);
    fprintf(tables->manifest, "claim\t%s\t%s\t%s\t%s\t%s\t%zu\t%s\t%s\n", row.cells[NUMBER],
            row.cells[CLAIM], row.cells[VERTICES], row.cells[CROSSINGS], row.cells[CASE],
            source->line, row.cells[NAME], verdict->text);
    put_headings(tables);
    put_markdown_row(tables->markdown, &row);
    put_latex_row(tables->latex, &row);
    tables->rows++;
}

void tables_end(const tables_t *tables) {
    fputs(latex_end, tables->latex);
}
