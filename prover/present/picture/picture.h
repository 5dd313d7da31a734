/* Pictures of certificates. */
#ifndef ATCERT_PICTURE_PICTURE_H
#define ATCERT_PICTURE_PICTURE_H

#include "base/budget.h"
#include "base/line.h"
#include "model/proof.h"
#include "present/picture/scene.h"
#include "present/picture/width.h"

#include <stdio.h>

enum { MAX_PICTURE_CROSSINGS = 30000, MAX_SHEET_FIGURES = MAX_PAGES };

typedef enum {
    PICTURE_SVG,
    PICTURE_TEX,
    PICTURE_IPE,
    PICTURE_PDF,
    PICTURE_FORMATS
} picture_format_t;

/* Also the extensions of their files. */
extern const char *const picture_format_names[PICTURE_FORMATS];

/* What the caller's user calls some options. Errors and advice use these names. */
typedef struct {
    const char *outer, *highlight, *keep_orders, *ignore_points, *width;
} option_names_t;

typedef struct {
    option_names_t names;
    picture_format_t format;
    double width;          /* on paper, in points; with 0 the picture fits the text of an article */
    const char *outer;     /* vertices and edges, as for selection_parse, or NULL */
    const char *highlight; /* the same */
    bool mirror;
    bool black_and_white;
    bool keep_orders;       /* flip no triangles */
    bool ignore_points;     /* lay out a point set like any other drawing */
    bool figure_only;       /* no heading, reason, list or legend */
    bool math_labels;       /* set the labels as formulas */
    const budget_t *budget; /* ends a long layout with a fault; may be NULL */
    void (*progress)(void *context, double fraction); /* of one figure; may be NULL */
    void *context;
} picture_options_t;

typedef enum {
    ADVICE_CROWDED_POINTS,
    ADVICE_UNUSED_POINTS,
    ADVICE_NO_FORMULA,
    ADVICE_NO_LABELS,
    ADVICE_PAGES,
    ADVICE_TEX_MEMORY,
    ADVICE_KINDS
} advice_kind_t;

/* What the user should know of a picture that was made, each kind at most once. */
typedef struct {
    line_t lines[ADVICE_KINDS];
    size_t count;
    bool given[ADVICE_KINDS];
} advice_t;

/* Starts zeroed but for the options. Free its scene in the end. */
typedef struct {
    picture_options_t options;
    scene_t scene;
    advice_t advice;
    size_t figures;
    size_t starts[MAX_SHEET_FIGURES + 1]; /* the first item of each figure of a sheet */
} picture_t;

/* What counts towards MAX_PICTURE_CROSSINGS: crossings, and in Z2 also switches or pairs. */
uint64_t picture_weight(const instance_t *instance, const proof_t *proof);

/* Makes the finished scene of one certificate. The proof is unchecked input: its vertices and edges
 * are the instance's, and if it is false this fails. */
bool picture_single(picture_t *picture, const instance_t *instance, const proof_t *proof,
                    fault_t *fault);

/* What all figures of a contact sheet have in common. */
typedef struct {
    size_t count;
    uint64_t heaviest; /* the greatest of their weights */
} sheet_t;

/* Adds a small figure to a contact sheet, with its number in the caption. */
bool picture_add(picture_t *picture, sheet_t sheet, const instance_t *instance,
                 const proof_t *proof, uint64_t number, fault_t *fault);

/* Arranges the figures in rows and on pages, and finishes the scene. */
bool picture_finish_sheet(picture_t *picture, sheet_t sheet, fault_t *fault);

/* Writes the finished scene in the format of the options. A failed write shows in ferror(file). */
void picture_write(FILE *file, const picture_t *picture);

#endif
