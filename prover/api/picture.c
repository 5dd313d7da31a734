#include "present/picture/picture.h"
#include "api/objects.h"
#include "base/memory.h"
#include "present/picture/file/file.h"

static const char *const option_names[] = {
    "to",          "outer",         "highlight",   "style",       "width", "mirror",
    "keep-orders", "ignore-points", "figure-only", "math-labels", NULL};

static bool choose_options(const char *const *options, picture_options_t *chosen, fault_t *fault) {
    static const char *const styles[] = {"colour", "bw"};
    size_t style = 0;
    bool done = api_option_choice(options, "style", styles, COUNT_OF(styles), &style, fault);
    *chosen =
        (picture_options_t){.names = {"--outer", "--highlight", "--keep-orders", "--ignore-points"},
                            .outer = api_option(options, "outer"),
                            .highlight = api_option(options, "highlight"),
                            .mirror = api_option(options, "mirror"),
                            .black_and_white = style == 1,
                            .keep_orders = api_option(options, "keep-orders"),
                            .ignore_points = api_option(options, "ignore-points")};
    return done;
}

static bool draw(picture_t *picture, const atcert_certificate *certificate,
                 const char *const *options, FILE *file, fault_t *fault) {
    static const char *const formats[] = {"svg", "tex", "ipe"};
    static void (*const writers[])(FILE *, const scene_t *) = {write_svg, write_tikz, write_ipe};
    size_t format = 0;
    if (certificate->proof.claim == CLAIM_COMPLETE_LIST)
        return FAIL(fault, FAULT_INPUT,
                    "a complete list has no picture, but each drawing in it has");
    if (!api_check_options(options, option_names, fault) ||
        !api_option_choice(options, "to", formats, COUNT_OF(formats), &format, fault) ||
        !choose_options(options, &picture->options, fault) ||
        !picture_single(picture, &certificate->subject.instance, &certificate->proof, fault))
        return false;
    writers[format](file, &picture->scene);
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
    bool done = buffer_open(&image, fault) && buffer_open(&lines, fault) &&
                draw(&drawn, certificate, options, image.file, fault);
    scene_free(&drawn.scene);
    done = api_finish_text(&lines, done, advice);
    done = api_finish_text(&image, done, picture);
    if (!done)
        atcert_text_free(advice);
    return api_status_within(done, &left);
}
