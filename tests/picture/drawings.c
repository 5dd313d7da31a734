/* Drawings as the command writes them, read back from the SVG. */
#include "readback.h"

#include "base/memory.h"
#include "io/read/read.h"
#include "support/shell.h"

#include <math.h>

TestSuite(drawings, .init = scratch_enter, .fini = scratch_leave);

static record_t read_one(const char *path) {
    fault_t fault;
    record_t record;
    reader_t *reader = reader_open(path, &(read_options_t){.keep_proofs = true}, &fault);
    cr_assert(reader && reader_next(reader, &record, &fault) == READ_RECORD, "%s", fault.message);
    reader_close(reader);
    return record;
}

/* Draws the file `in`, which must come out right, smooth and with no two crossings blurred. */
static uint64_t draw_well(void) {
    seen_t seen;
    record_t record = read_one("in");
    shell_ok("atcert draw in -o out.svg");
    read_back(&seen, "out.svg", 1, record.instance.graph.vertices);
    assert_shows(&seen, &record.instance);
    cr_assert_lt(seen.sharpest_turn, 12);
    bool straight = seen.spots == 2 * (size_t)record.instance.graph.edges;
    cr_assert_gt(seen.closest_crossings, straight ? 1 : 2);
    uint64_t crossings = seen.crossings;
    seen_free(&seen);
    record_free(&record);
    return crossings;
}

Test(drawings, the_published_rotation_systems_have_their_crossings) {
    static const struct {
        const char *name;
        uint64_t crossings;
    } files[] = {{"n8unlucky", 52},          {"n11_hc_aec", 102},  {"n11_noT5", 146},
                 {"n13_hc_aec", 243},        {"n16_hc_aec", 646},  {"n16_hconvex", 644},
                 {"n16_no_C5_T6", 974},      {"n20_hc_aec", 1887}, {"n20_hconvex", 1688},
                 {"n23_noC6_T5.json0", 4321}};
    require_data();
    for (size_t i = 0; i < COUNT_OF(files); i++) {
        shell_ok("cp -f \"$DATA\"/rotations/%s* in", files[i].name);
        cr_assert_eq(draw_well(), files[i].crossings, "%s", files[i].name);
    }
    shell_ok("cp -f \"$DATA\"/rotations/k6-fingerprints.txt in && atcert draw in -o out.svg");
    assert_file_shown("in", "out.svg");
}

Test(drawings, twisted_k20) {
    shell_ok("atcert generate twisted 20 >in");
    cr_assert_eq(draw_well(), 4845);
}

Test(drawings, every_family_from_two_vertices_on) {
    static const char *const families[] = {"convex", "twisted", "cylindrical", "random"};
    for (size_t i = 0; i < COUNT_OF(families); i++)
        for (int n = 2; n <= 11; n++) {
            shell_ok("atcert generate %s %d >in", families[i], n);
            draw_well();
        }
    assert_contains(shell_ok("atcert generate convex 1 | atcert draw").out, ">0</text>");
}

Test(drawings, a_sheet_shows_every_class_of_k6_given_by_crossings) {
    shell_ok("atcert enumerate 6 | atcert convert --to instance >in && atcert draw in -o out.svg");
    assert_file_shown("in", "out.svg");
    assert_contains(shell_ok("cat out.svg").out, ">(102) ");
}

Test(drawings, a_convex_drawing_is_straight_and_in_convex_position) {
    for (uint32_t n = 4; n <= 12; n++) {
        seen_t seen;
        shell_ok("atcert generate convex %u | atcert draw -o out.svg", n);
        read_back(&seen, "out.svg", 1, n);
        for (uint32_t a = 0, b = 1, c = 2; a < n; a++, b = c, c = (c + 1) % n) {
            double turn = (seen.x[b] - seen.x[a]) * (seen.y[c] - seen.y[a]) -
                          (seen.y[b] - seen.y[a]) * (seen.x[c] - seen.x[a]);
            cr_assert_eq(turn > 0, sees_clockwise(&seen.rotations, 3, 0, 1, 2));
        }
        cr_assert_eq(seen.spots, n * (n - 1), "the edges are straight");
        seen_free(&seen);
    }
}

Test(drawings, the_mirror_image_reverses_the_rotations) {
    seen_t seen;
    shell_ok("atcert generate random 8 >in && atcert draw in --mirror -o out.svg");
    record_t record = read_one("in");
    rotations_mirror(&record.instance.rotations);
    read_back(&seen, "out.svg", 1, 8);
    assert_shows(&seen, &record.instance);
    seen_free(&seen);
    record_free(&record);
}

static size_t changed_orders(const drawing_t *drawing, const char *options) {
    seen_t seen;
    size_t changed = 0;
    shell_ok("atcert draw in %s -o out.svg", options);
    read_back(&seen, "out.svg", 1, drawing->rotations.vertices);
    for (edge_t e = 0; e < seen.pairs.edges; e++)
        for (size_t i = drawing->first[e]; i < drawing->first[e + 1]; i++)
            changed += seen.orders[e][i - drawing->first[e]] != arc_edge(drawing->met[i]);
    seen_free(&seen);
    return changed;
}

Test(drawings, the_certificate_s_orders_are_kept_on_request) {
    shell_ok("atcert generate twisted 11 | atcert prove >in");
    record_t record = read_one("in");
    cr_assert_gt(changed_orders(&record.proof.drawing, ""), 0);
    cr_assert_eq(changed_orders(&record.proof.drawing, "--keep-orders"), 0);
    record_free(&record);
}

Test(drawings, any_face_of_the_plane_k4_can_be_outside) {
    static const char *const faces[] = {"1,2,3", "2-0,3", "0-1, 1-3", "0,1,2"};
    write_text("in", "vertices: 4\ncrossings: {}\n");
    for (vertex_t inner = 0; inner < 4; inner++) {
        seen_t seen;
        shell_ok("atcert draw in --outer '%s' -o out.svg", faces[inner]);
        read_back(&seen, "out.svg", 1, 4);
        double x = seen.x[0] + seen.x[1] + seen.x[2] + seen.x[3];
        double y = seen.y[0] + seen.y[1] + seen.y[2] + seen.y[3];
        cr_assert_lt(hypot(seen.x[inner] - x / 4, seen.y[inner] - y / 4), 5);
        seen_free(&seen);
    }
    outcome_t run = shell("atcert draw in --outer 0,1,2,3 -o none.svg");
    cr_assert_eq(run.status, 2);
    assert_contains(run.err, "--outer: no face");
}

Test(drawings, an_awkward_outer_face_still_gives_a_right_picture) {
    shell_ok("atcert generate twisted 9 >in");
    for (int v = 0; v < 9; v++) {
        shell_ok("atcert draw in --outer %d %s -o out.svg", v, v % 2 ? "--keep-orders" : "");
        cr_assert_eq(assert_file_shown("in", "out.svg"), 126);
    }
}

Test(drawings, a_point_set_keeps_its_coordinates) {
    static const double x[] = {0, 10, 9, 1.5, 4};
    static const double y[] = {0, -1, 7, 6, 2};
    write_text("in", "0 0\n10 -1\n9 7\n1.5 6\n4 2\n");
    for (int mirror = 0; mirror < 2; mirror++) {
        seen_t seen;
        shell_ok("atcert prove in | atcert draw %s -o out.svg", mirror ? "--mirror" : "");
        read_back(&seen, "out.svg", 1, 5);
        double scale = fabs(seen.x[1] - seen.x[0]) / 10;
        cr_assert_eq(seen.spots, 20);
        for (int v = 0; v < 5; v++) {
            cr_assert_float_eq(seen.x[v] - seen.x[0], (mirror ? -scale : scale) * x[v], 0.01);
            cr_assert_float_eq(seen.y[0] - seen.y[v], scale * y[v], 0.01);
        }
        seen_free(&seen);
    }
}

Test(drawings, points_that_almost_coincide_get_more_decimals) {
    write_text("in", "0 0\n7e24 1e24\n3e24 5e24\n"
                     "3000000000000000000000001 2000000000000000000000001\n"
                     "3000000000000000000000002 2000000000000000000000001\n");
    shell_ok("atcert draw in -o out.svg");
    assert_file_shown("in", "out.svg");
    shell_ok("grep -qE '[.][0-9]{20}' out.svg");
    shell_ok("atcert draw in --ignore-points -o out.svg && ! grep -qE '[.][0-9]{4}' out.svg");
    assert_file_shown("in", "out.svg");
}

Test(drawings, the_published_point_sets_have_their_crossings) {
    require_data();
    shell_ok("cp \"$DATA\"/points/{rcn027.txt,ot7.json} . && atcert draw rcn027.txt -o a.svg && "
             "atcert draw ot7.json -o b.svg");
    cr_assert_eq(assert_file_shown("rcn027.txt", "a.svg"), 6180);
    cr_assert_eq(assert_file_shown("ot7.json", "b.svg"), 2333);
}

Test(drawings, six_vertices_come_with_the_drawings_of_their_subsets) {
    shell_ok("atcert generate bad-six 8 | atcert prove >in && atcert draw in -o out.svg");
    record_t record = read_one("in");
    for (uint32_t dropped = 0; dropped < 6; dropped++) {
        fault_t fault;
        seen_t seen;
        instance_t part;
        vertex_t kept[5];
        for (uint32_t i = 0; i < 5; i++)
            kept[i] = record.proof.obstruction.vertices[i < dropped ? i : i + 1];
        cr_assert(instance_restrict(&part, &record.instance, kept, 5, &fault));
        read_back(&seen, "out.svg", dropped + 1, 5);
        assert_shows(&seen, &part);
        seen_free(&seen);
        instance_free(&part);
    }
    record_free(&record);
}

Test(drawings, the_base_drawing_of_a_solution_has_the_base_crossings) {
    seen_t seen;
    shell_ok("atcert generate twisted 8 | atcert draw --z2 -o out.svg");
    read_back(&seen, "out.svg", 1, 8);
    cr_assert_eq(seen.crossings, 70);
    for (vertex_t v = 0; v < 8; v++)
        cr_assert(sees_clockwise(&seen.rotations, v, (v + 1) % 8, (v + 2) % 8, (v + 3) % 8));
    seen_free(&seen);
}
