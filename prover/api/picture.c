#include "present/picture/picture.h"
#include "api/objects.h"
#include "base/memory.h"

static const char *const option_names[] = {
    "to",          "outer",         "highlight",   "style",       "width",    "mirror",
    "keep-orders", "ignore-points", "figure-only", "math-labels", "spelling", NULL};

/* The texts that a picture's option_names_t points to. */
typedef struct {
    spelled_t outer, highlight, keep_orders, ignore_points, width;
} spellings_t;

static bool spell_options(const char *const *options, spellings_t *names, fault_t *fault) {
    speller_t *spell = NULL;
    if (!api_option_speller(options, &spell, fault))
        return false;
    *names = (spellings_t){spell("outer", NULL), spell("highlight", NULL), spell("keep-orders", ""),
                           spell("ignore-points", ""), spell("width", NULL)};
    return true;
}

static bool choose_options(const char *const *options, const spellings_t *names,
                           picture_options_t *chosen, fault_t *fault) {
    static const char *const styles[] = {"colour", "bw"};
    size_t style = 0;
    size_t format = PICTURE_SVG;
    double width = 0;
    const char *length = api_option(options, "width");
    bool done =
        api_option_choice(options, "to", picture_format_names, PICTURE_FORMATS, &format, fault) &&
        api_option_choice(options, "style", styles, COUNT_OF(styles), &style, fault) &&
        (!length || parse_width(names->width.text, length, &width, fault));
    *chosen = (picture_options_t){.names = {names->outer.text, names->highlight.text,
                                            names->keep_orders.text, names->ignore_points.text,
                                            names->width.text},
                                  .format = (picture_format_t)format,
                                  .width = width,
                                  .outer = api_option(options, "outer"),
                                  .highlight = api_option(options, "highlight"),
                                  .mirror = api_option(options, "mirror"),
                                  .black_and_white = style == 1,
                                  .keep_orders = api_option(options, "keep-orders"),
                                  .ignore_points = api_option(options, "ignore-points"),
                                  .figure_only = api_option(options, "figure-only"),
                                  .math_labels = api_option(options, "math-labels")};
    return done;
}

static bool draw(picture_t *picture, const atcert_certificate *certificate,
                 const char *const *options, const spellings_t *names, const budget_t *budget,
                 FILE *file, fault_t *fault) {
    if (claim_row(certificate->proof.claim)->streamed)
        return FAIL(fault, FAULT_INPUT,
                    "a complete list has no picture, but each drawing in it has");
    if (!api_check_options(options, option_names, fault) ||
        !choose_options(options, names, &picture->options, fault))
        return false;
    picture->options.budget = budget;
    if (!picture_single(picture, &certificate->subject.instance, &certificate->proof, fault))
        return false;
    picture_write(file, picture);
    return true;
}

atcert_status atcert_certificate_picture(const atcert_certificate *certificate,
                                         const char *const *options, const atcert_budget *budget,
                                         atcert_text *picture, atcert_text *advice) {
    fault_t *fault = api_fault();
    budget_t left = api_budget(budget);
    picture_t drawn = {0};
    buffer_t image = {0};
    buffer_t lines = {0};
    spellings_t names;
    bool done = buffer_open(&image, fault) && buffer_open(&lines, fault) &&
                spell_options(options, &names, fault) &&
                draw(&drawn, certificate, options, &names, &left, image.file, fault);
    for (size_t i = 0; done && i < drawn.advice.count; i++)
        fprintf(lines.file, "%s\n", drawn.advice.lines[i].text);
    scene_free(&drawn.scene);
    done = api_finish_text(&lines, done, advice);
    done = api_finish_text(&image, done, picture);
    if (!done)
        atcert_text_free(advice);
    return api_status_within(done, &left);
}
