#include "cli/input.h"

#include "cli/report.h"
#include "io/read/graphs/graphs.h"

#include <gmp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

const option_t input_options[] = {
    {"keep-going", NULL, "report each bad instance and go on; the exit code is still 2", 0},
    {"format",
     "auto|yaml|pairs|rotations|fingerprints|signs|points|b08|b16|edges|graph6|sparse6|"
     "adjacency|neighbours|matrix|edge-list|edge-lines|graphml|gml|dot|dimacs|mtx|tgf|leda|"
     "planar-code|plantri-ascii|node-link|ipe|multiline-adjlist|tuples",
     "what the input holds, where its content does not tell", 0},
    {"vertices", "N", "the number of vertices, where the input does not state it", 0},
    {"blank-lines", "split|ignore",
     "whether a blank line ends a plain list of points, pairs or edges", 0},
    {"graph", NULL, "the file holds graphs, so rows are edges, adjacency lists or a matrix", 0},
    {"header", NULL, "the first row of a table is a header", 0},
    {"no-header", NULL, "the first row of a table is data", 0},
    {0},
};

/* GMP cannot report a shortage of memory; left alone, it aborts. */
static void *checked(void *block) {
    if (!block) {
        note("out of memory in exact arithmetic");
        exit(FAULT_RESOURCE);
    }
    return block;
}

static void *gmp_allocate(size_t size) {
    return checked(malloc(size));
}

static void *gmp_reallocate(void *block, size_t old_size, size_t size) {
    (void)old_size;
    return checked(realloc(block, size));
}

static spelled_t spell_flag(const char *name, const char *value) {
    spelled_t flag = {"--straight or --drawn"};
    if (strcmp(name, "drawn") != 0)
        snprintf(flag.text, sizeof flag.text, "--%s%s%s", name, value && value[0] ? " " : "",
                 value ? value : "");
    return flag;
}

typedef struct {
    input_t *input;
    read_options_t options;
    bool keep_going;
    uint64_t total_bytes, finished_bytes;
} job_t;

static bool parse_format(const call_t *call, read_options_t *options, fault_t *fault) {
    const char *names[FORMAT_COUNT + GRAPH_FORMAT_COUNT];
    size_t format = FORMAT_AUTO;
    for (size_t i = 0; i < FORMAT_COUNT + GRAPH_FORMAT_COUNT; i++)
        names[i] = i < FORMAT_COUNT ? format_names[i] : graph_formats[i - FORMAT_COUNT]->name;
    bool fine =
        option_choice(call, "format", names, FORMAT_COUNT + GRAPH_FORMAT_COUNT, &format, fault);
    options->format = names[format];
    return fine;
}

static bool parse_options(const call_t *call, read_options_t *options, fault_t *fault) {
    static const char *const blank_choices[] = {"split", "ignore"};
    size_t blank = 2;
    uint64_t vertices = 0;
    if (!parse_format(call, options, fault) ||
        !option_choice(call, "blank-lines", blank_choices, 2, &blank, fault) ||
        !option_number(call, "vertices", 1, UINT64_MAX, &vertices, fault))
        return false;
    if (vertices > MAX_GRAPH_VERTICES)
        return FAIL(fault, FAULT_RESOURCE,
                    "--vertices is past the limit: %d for a complete graph, %d for any other",
                    MAX_COMPLETE_VERTICES, MAX_GRAPH_VERTICES);
    options->vertices = (uint32_t)vertices;
    options->blank_lines = blank == 0 ? BLANKS_SPLIT : blank == 1 ? BLANKS_IGNORE : BLANKS_UNSAID;
    options->z2 = option_given(call, "z2");
    options->coordinates |= option_given(call, "straight") || option_given(call, "drawn");
    options->graph |= option_given(call, "graph");
    if (option_given(call, "header") && option_given(call, "no-header"))
        return FAIL(fault, FAULT_INPUT, "--header and --no-header exclude each other");
    if (option_given(call, "header"))
        options->header = HEADER_PRESENT;
    if (option_given(call, "no-header"))
        options->header = HEADER_ABSENT;
    return true;
}

/* Whether reading goes on after this fault. */
static bool pass_over(job_t *job, const fault_t *fault) {
    if (!job->keep_going || fault->kind != FAULT_INPUT)
        return false;
    report(fault);
    job->input->skipped++;
    return true;
}

static bool visit(job_t *job, record_t *record, fault_t *fault) {
    const char *file = record->file;
    size_t line = record->line;
    bool fine = job->input->visit(record, job->input->context, fault);
    record_free(record);
    if (!fine && fault->kind == FAULT_INPUT)
        fault_locate(fault, file, line);
    return fine;
}

/* Says what the file is taken for, unless `noted` holds just that. */
static void note_format(const job_t *job, const reader_t *reader, const char *path, char *noted) {
    if (!job->input->description && strcmp(noted, reader_description(reader)) != 0)
        note("%s: %sread as %s", input_name(path), noted[0] ? "in all, " : "",
             reader_description(reader));
    snprintf(noted, DESCRIPTION_SIZE, "%s", reader_description(reader));
}

/* The note comes before the first visit, so that its place among the messages is always the same.
 */
static bool read_file(job_t *job, const char *path, fault_t *fault) {
    if (strcmp(path, "-") == 0 && isatty(STDIN_FILENO))
        note("waiting for instances on standard input; end them with Ctrl-D, or name a file "
             "(see --help)");
    reader_t *reader = reader_open(path, &job->options, fault);
    if (!reader)
        return pass_over(job, fault);
    bool fine = true;
    bool empty = true;
    char noted[DESCRIPTION_SIZE] = "";
    record_t record;
    for (read_status_t status; fine && !job->input->enough &&
                               (status = reader_next(reader, &record, fault)) != READ_END;) {
        empty = false;
        if (job->total_bytes > 0)
            job->input->fraction =
                (double)(job->finished_bytes + reader_position(reader)) / (double)job->total_bytes;
        if (status == READ_RECORD && !noted[0])
            note_format(job, reader, path, noted);
        for (const char *warning; status == READ_RECORD && (warning = reader_warning(reader));)
            note("%s: warning: %s", input_name(path), warning);
        fine = (status == READ_RECORD && visit(job, &record, fault)) || pass_over(job, fault);
    }
    if (job->input->description)
        snprintf(job->input->description, DESCRIPTION_SIZE, "%s", reader_description(reader));
    else if (noted[0] && fine)
        note_format(job, reader, path, noted);
    job->finished_bytes += reader_position(reader);
    reader_close(reader);
    if (!empty)
        return fine;
    fault_set(fault, FAULT_INPUT, "%s: holds no instance", input_name(path));
    return pass_over(job, fault);
}

/* 0 unless all are regular files. */
static uint64_t total_size(const char *const *paths, size_t count) {
    uint64_t total = 0;
    for (size_t i = 0; i < count; i++) {
        struct stat file;
        int status =
            strcmp(paths[i], "-") == 0 ? fstat(STDIN_FILENO, &file) : stat(paths[i], &file);
        if (status != 0 || !S_ISREG(file.st_mode))
            return 0;
        total += (uint64_t)file.st_size;
    }
    return total;
}

bool input_read(input_t *input, const call_t *call, fault_t *fault) {
    static const char *const standard_input[] = {"-"};
    const char *const *paths =
        input->path_count ? (const char *const *)input->paths : standard_input;
    size_t count = input->path_count ? input->path_count : 1;
    job_t job = {.input = input,
                 .options = {.keep_proofs = input->keep_proofs,
                             .outline_lists = input->outline_lists,
                             .signs = input->signs,
                             .graph = input->graph,
                             .coordinates = input->coordinates,
                             .spell = spell_flag},
                 .keep_going = option_given(call, "keep-going"),
                 .total_bytes = total_size(paths, count)};
    if (!parse_options(call, &job.options, fault))
        return false;
    mp_set_memory_functions(gmp_allocate, gmp_reallocate, NULL);
    for (size_t i = 0; i < count && !input->enough; i++)
        if (!read_file(&job, paths[i], fault))
            return false;
    return true;
}
