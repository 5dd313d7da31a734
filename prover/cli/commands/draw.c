/* All chosen instances are read and proved before any is drawn, so that a refusal comes at once. */
#include "base/memory.h"
#include "cli/input.h"
#include "cli/output.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "model/claim.h"
#include "present/picture/picture.h"
#include "questions/classes/classes.h"
#include "questions/general/general.h"
#include "questions/z2/z2.h"

#include <inttypes.h>
#include <string.h>
#include <strings.h>

/* Past this, a drawing has far too many crossings, and to find that out would take long. */
enum { MAX_UNPROVED_VERTICES = 100, MAX_SHEET_VERTICES = 100 };

typedef struct {
    bool z2;
    uint64_t first, last; /* the numbers of the chosen instances */
    uint64_t seen;
    input_t input;
    record_t records[MAX_SHEET_FIGURES];
    uint64_t numbers[MAX_SHEET_FIGURES];
    sheet_t sheet;
    size_t drawn;
    uint64_t weight;
    picture_t picture;
} job_t;

static bool choose_format(const call_t *call, size_t *format, fault_t *fault) {
    const char *path = option_text(call, "output");
    if (option_given(call, "to") || !path || strcmp(path, "-") == 0)
        return option_choice(call, "to", picture_format_names, PICTURE_FORMATS, format, fault);
    const char *dot = strrchr(path, '.');
    for (*format = 0; dot && *format < PICTURE_FORMATS; ++*format)
        if (strcasecmp(dot + 1, picture_format_names[*format]) == 0)
            return true;
    return FAIL(fault, FAULT_INPUT,
                "%s: the name must end in .svg, .pdf, .tex or .ipe, unless --to gives the format",
                path);
}

static bool choose_range(const call_t *call, job_t *job, fault_t *fault) {
    const char *text = option_text(call, "index");
    job->first = 1;
    job->last = UINT64_MAX;
    if (!text)
        return true;
    const char *dash = *text ? strchr(text + 1, '-') : NULL;
    char *first = copy_text(text, dash ? (size_t)(dash - text) : strlen(text), fault);
    bool ok = first && parse_number("--index", first, 1, INT64_MAX, &job->first, fault) &&
              parse_number("the end of --index", dash ? dash + 1 : first, job->first, INT64_MAX,
                           &job->last, fault);
    free(first);
    return ok;
}

static bool choose_options(const call_t *call, picture_options_t *options, fault_t *fault) {
    static const char *const styles[] = {"colour", "bw"};
    size_t style = 0;
    size_t format = PICTURE_SVG;
    double width = 0;
    bool ok = choose_format(call, &format, fault) &&
              option_choice(call, "style", styles, COUNT_OF(styles), &style, fault) &&
              (!option_given(call, "width") ||
               parse_width("--width", option_text(call, "width"), &width, fault));
    *options = (picture_options_t){
        .names = {"--outer", "--highlight", "--keep-orders", "--ignore-points", "--width"},
        .format = (picture_format_t)format,
        .width = width,
        .outer = option_text(call, "outer"),
        .highlight = option_text(call, "highlight"),
        .mirror = option_given(call, "mirror"),
        .black_and_white = style == 1,
        .keep_orders = option_given(call, "keep-orders"),
        .ignore_points = option_given(call, "ignore-points"),
        .figure_only = option_given(call, "figure-only"),
        .math_labels = option_given(call, "math-labels")};
    return ok;
}

/* With --z2, a certificate of a simple claim stands for its instance. */
static bool find_proof(record_t *record, bool z2, fault_t *fault) {
    if (record->has_proof && (!z2 || claim_row(record->proof.claim)->z2))
        return true;
    if (record->has_proof && claim_row(record->proof.claim)->subject != SUBJECT_AT_GRAPH)
        return FAIL(fault, FAULT_INPUT,
                    "--z2 needs crossings, which a %s certificate does not list",
                    claim_row(record->proof.claim)->name);
    instance_t *instance = &record->instance;
    proof_free(&record->proof);
    if (graph_is_complete(&instance->graph) && instance->graph.vertices > MAX_UNPROVED_VERTICES)
        return FAIL(fault, FAULT_RESOURCE,
                    "a drawing of K%u is past the limit of %d crossings for a picture; if it has "
                    "none, draw the certificate from 'atcert prove'",
                    instance->graph.vertices, MAX_PICTURE_CROSSINGS);
    if (z2)
        return instance_to_crossings(instance, fault) && decide_z2(instance, &record->proof, fault);
    if (instance_has_signs(instance))
        return decide_class(instance, CLASS_MONOTONE, &record->proof, fault);
    return decide_realizability(instance, NULL, &record->proof, fault);
}

static bool take(job_t *job, record_t *record, uint64_t number, fault_t *fault) {
    if (job->sheet.count == MAX_SHEET_FIGURES)
        return FAIL(fault, FAULT_RESOURCE,
                    "a contact sheet holds at most %d instances; choose some with --index",
                    MAX_SHEET_FIGURES);
    if (job->sheet.count > 0 && (record->instance.graph.vertices > MAX_SHEET_VERTICES ||
                                 job->records[0].instance.graph.vertices > MAX_SHEET_VERTICES))
        return FAIL(fault, FAULT_RESOURCE,
                    "a contact sheet is for instances of at most %d vertices; choose one with "
                    "--index",
                    MAX_SHEET_VERTICES);
    if (!find_proof(record, job->z2, fault))
        return false;
    uint64_t weight = picture_weight(&record->instance, &record->proof);
    if (job->sheet.count > 0 && job->weight + weight > MAX_PICTURE_CROSSINGS)
        return FAIL(fault, FAULT_RESOURCE,
                    "a contact sheet holds at most %d crossings; choose instances with --index",
                    MAX_PICTURE_CROSSINGS);
    job->weight += weight;
    job->sheet.heaviest = weight > job->sheet.heaviest ? weight : job->sheet.heaviest;
    job->numbers[job->sheet.count] = number;
    job->records[job->sheet.count++] = *record;
    *record = (record_t){0};
    return true;
}

/* A bad instance that --keep-going has passed over keeps its number. */
static bool visit(record_t *record, void *context, fault_t *fault) {
    job_t *job = context;
    uint64_t number = job->seen + job->input.skipped + 1;
    job->input.enough = number >= job->last;
    if (number >= job->first && number <= job->last && !take(job, record, number, fault)) {
        if (fault->kind != FAULT_INPUT)
            fault_locate(fault, record->file, record->line);
        return false;
    }
    job->seen++;
    return true;
}

static bool read_records(job_t *job, const call_t *call, fault_t *fault) {
    job->input = (input_t){.paths = call->operands,
                           .path_count = call->operand_count,
                           .keep_proofs = true,
                           .signs = !job->z2,
                           .visit = visit,
                           .context = job};
    if (!input_read(&job->input, call, fault))
        return false;
    uint64_t total = job->seen + job->input.skipped;
    if (option_given(call, "index") && total < job->last)
        return FAIL(fault, FAULT_INPUT, "there is no instance %" PRIu64 ": the input has %" PRIu64,
                    job->last, total);
    return job->sheet.count > 0 || FAIL(fault, FAULT_INPUT, "no instance is left to draw");
}

static void show_progress(void *context, double fraction) {
    const job_t *job = context;
    progress_update(job->drawn, job->sheet.count > 1 ? "figures" : NULL,
                    ((double)job->drawn + fraction) / (double)job->sheet.count);
}

static bool draw_records(job_t *job, fault_t *fault) {
    job->picture.options.progress = show_progress;
    job->picture.options.context = job;
    for (; job->drawn < job->sheet.count; job->drawn++) {
        const record_t *record = &job->records[job->drawn];
        if (job->sheet.count == 1
                ? picture_single(&job->picture, &record->instance, &record->proof, fault)
                : picture_add(&job->picture, job->sheet, &record->instance, &record->proof,
                              job->numbers[job->drawn], fault))
            continue;
        fault_locate(fault, record->file, record->line);
        return false;
    }
    return job->sheet.count == 1 || picture_finish_sheet(&job->picture, job->sheet, fault);
}

static bool draw(job_t *job, const call_t *call, fault_t *fault) {
    output_t output;
    job->z2 = option_given(call, "z2");
    if (!choose_range(call, job, fault) || !choose_options(call, &job->picture.options, fault) ||
        !output_open(&output, option_text(call, "output"), call, fault))
        return false;
    progress_start("drawing");
    bool drawn = read_records(job, call, fault) && draw_records(job, fault);
    progress_stop();
    if (drawn)
        picture_write(output.file, &job->picture);
    for (size_t i = 0; drawn && i < job->picture.advice.count; i++)
        note("%s", job->picture.advice.lines[i].text);
    return output_close(&output, drawn, fault);
}

static int run(const call_t *call) {
    fault_t fault;
    job_t *job = allocate(1, sizeof *job, &fault);
    if (!job)
        return report(&fault);
    int status = draw(job, call, &fault) ? EXIT_DONE : report(&fault);
    if (status == EXIT_DONE && job->input.skipped > 0)
        status = FAULT_INPUT;
    for (size_t i = 0; i < job->sheet.count; i++)
        record_free(&job->records[i]);
    scene_free(&job->picture.scene);
    free(job);
    return status;
}

const command_t draw_command = {
    .name = "draw",
    .usage = "[FILE] -o OUT.svg",
    .summary = "make a picture of a certificate or an instance",
    .description =
        "Draws a simple drawing with smooth edges, an obstruction or a parity witness with its "
        "reason, or the switches of a Z2 solution. An instance is proved first. A point set keeps "
        "its coordinates. Several instances make a contact sheet.\n\n"
        "A drawing is written only after an exact check that its coordinates have the "
        "certificate's crossings and rotations, and no others. A picture holds at most 30000 "
        "crossings.\n\n"
        "A picture fits the text of a LaTeX article unless --width says otherwise. Labels are text "
        "unless --math-labels is given, and never run TeX commands. A LIST names vertices and "
        "edges by the input's labels, as in 0,2-5.",
    .example = "atcert generate twisted 6 | atcert draw -o twisted.svg\n"
               "atcert draw certificates.yaml --index 3 --figure-only --width 6cm -o figure.pdf",
    .options =
        (const option_t[]){
            {"output", "OUT",
             "write SVG (.svg), PDF (.pdf), TikZ (.tex) or Ipe (.ipe) to this file", 'o'},
            {"to", "svg|pdf|tex|ipe", "the format, if OUT does not tell it (default: svg)", 0},
            {"width", "LENGTH", "the width on paper, such as 8cm, 3in or 240pt", 0},
            {"figure-only", NULL, "leave out the heading, reason, lists and legend", 0},
            {"math-labels", NULL, "set labels such as v_1 as mathematics", 0},
            {"index", "K", "draw only instance K, counting from 1, or the range K-L", 0},
            {"outer", "LIST", "take an outer face that touches these vertices and edges", 0},
            {"highlight", "LIST", "make these edges, and all edges at these vertices, stand out",
             0},
            {"mirror", NULL, "draw the mirror image, in which rotations are counterclockwise", 0},
            {"style", "colour|bw", "colours that suit colour-blind readers, or black and white", 0},
            {"keep-orders", NULL, "also keep the certificate's order of crossings on each edge", 0},
            {"ignore-points", NULL, "lay the drawing out anew, even if it has coordinates", 0},
            {"z2", NULL, "draw the answer to the Z2 question, for any graph", 0},
            {0},
        },
    .shared_options = input_options,
    .max_operands = 1,
    .run = run,
};
