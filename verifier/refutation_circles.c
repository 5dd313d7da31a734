/* The named crossings of the reason `kuratowski`, and the graph H: the rules K8 and K9. */
#include "refutation_circles.h"

enum { RANK_LIMIT = 1000000 };

/* A circle has the crossing, the points before and after it on e, and those on f. */
enum { NODES_PER_CIRCLE = 5 };

/* ---- Marks ---- */

typedef struct {
    arc_t edge, other;
    uint32_t rank;
    uint64_t node_before, node_after; /* where the circle meets the edge */
} mark_t;

/*@ requires facts_ok(facts) && are_lists(entries); assigns \nothing; */
static mark_t mark_numbered(facts_t facts, rows_t entries, uint64_t number) {
    uint64_t circle = number / 2, side = number % 2;
    numbers_t entry = row_of(entries, circle);
    atom_t pair = atom_at(facts, entry_of(entry, 0));
    uint64_t centre = (uint64_t)facts.drawing.vertices + NODES_PER_CIRCLE * circle;
    return (mark_t){.edge = side == 0 ? pair.e : pair.f,
                    .other = side == 0 ? pair.f : pair.e,
                    .rank = (uint32_t)entry_of(entry, 1 + side),
                    .node_before = centre + 2 * side + 1,
                    .node_after = centre + 2 * side + 2};
}

/*@ assigns \nothing; */
static uint64_t key_of(mark_t mark) {
    return joined(rank_of(mark.edge), mark.rank);
}

/*@ requires keys_ok(order); assigns \nothing; */
static int marks_on(keys_t order, arc_t edge) {
    return keys_below(order, joined(rank_of(edge), RANK_LIMIT)) -
           keys_below(order, joined(rank_of(edge), 0));
}

/* The mark that is next to this one on its edge: the earlier for -1, and the later for 1. If there
 * is none, the edge's own end stands for it, as a mark with NO_EDGE as its other edge. */
/*@ requires circles_ok(facts, circles); assigns \nothing; */
static mark_t neighbour(facts_t facts, circles_t circles, mark_t mark, int direction) {
    int64_t place = (int64_t)place_of_key(circles.order, key_of(mark)) + direction;
    if (place >= 0 && place < circles.order.count) {
        mark_t next = mark_numbered(facts, circles.entries, circles.mark_at[place]);
        if (same_arc(next.edge, mark.edge))
            return next;
    }
    return (mark_t){.edge = mark.edge, .node_after = mark.edge.from, .node_before = mark.edge.to};
}

/* ---- Drawing the circles ---- */

/* K8: each entry names a greater pair than the one before, with its two ranks. */
/*@ requires facts_ok(facts) && are_lists(entries); assigns \nothing; */
static bool check_entries(facts_t facts, rows_t entries) {
    int previous = 0;
    /*@ loop invariant 0 <= c; loop assigns c, previous; */
    for (int c = 0; c < entries.count; c++) {
        numbers_t entry = row_of(entries, (uint64_t)c);
        if (entry.count != 3 || entry.at[1] >= RANK_LIMIT || entry.at[2] >= RANK_LIMIT)
            return flawed(facts, "K8", "a named crossing is not an atom and two ranks");
        if (entry.at[0] <= previous || atom_at(facts, entry.at[0]).edges != 2)
            return flawed(facts, "K8", "the named crossings are not increasing atoms of two edges");
        previous = entry.at[0];
    }
    return true;
}

/* Sorts the marks along their edges. The pairs increase as their atoms do. */
/*@ requires facts_ok(facts) && are_lists(entries); assigns SCRATCH;
    ensures \result.mark_at != \null ==> circles_ok(facts, \result); */
static circles_t order_marks(facts_t facts, rows_t entries) {
    uint64_t marks = 2 * (uint64_t)entries.count;
    keys_t pairs = room_for_keys(facts.verdict, marks / 2);
    keys_t order = room_for_keys(facts.verdict, marks);
    /*@ loop invariant keys_ok(order) && keys_ok(pairs);
        loop assigns number, order, pairs, ANY_KEYS; */
    for (uint64_t number = 0; number < marks; number++) {
        mark_t mark = mark_numbered(facts, entries, number);
        order = with_key(order, key_of(mark));
        if (number % 2 == 0)
            pairs = with_key(pairs, pair_key(mark.edge, mark.other));
    }
    sort_keys(order);
    uint32_t *mark_at = new_words(facts.verdict, (int64_t)order.count + 1);
    if (!pairs.at || !order.at || !mark_at)
        return (circles_t){0};
    /*@ loop assigns number, ANY_WORDS; */
    for (uint64_t number = 0; number < marks; number++) {
        mark_t mark = mark_numbered(facts, entries, number);
        mark_at[place_of_key(order, key_of(mark))] = (uint32_t)number;
    }
    return (circles_t){entries, pairs, order, mark_at};
}

/* K9: the supposed drawing has the crossing of this mark, after the one before it on its edge. */
/*@ requires circles_ok(facts, circles); assigns \nothing; */
static bool check_mark(facts_t facts, circles_t circles, mark_t mark) {
    bool alone =
        marks_on(circles.order, mark.edge) == 1 && marks_on(circles.order, mark.other) == 1;
    if (alone && known_crossing(facts, mark.edge, mark.other) != IS_TRUE)
        return flawed(facts, "K9", "a named crossing is not known to exist");
    mark_t earlier = neighbour(facts, circles, mark, -1);
    if (same_arc(earlier.other, NO_EDGE))
        return true;
    if (!order_known_true(facts, mark.edge, earlier.other, mark.other))
        return flawed(facts, "K9", "the order of two named crossings is not known");
    return true;
}

/*@ requires circles_ok(facts, circles); assigns \nothing; */
static bool check_marks(facts_t facts, circles_t circles) {
    /* K8: the ranks on an edge differ. */
    if (keys_repeat(circles.order))
        return flawed(facts, "K8", "two named crossings have the same rank on an edge");
    /*@ loop invariant 0 <= place; loop assigns place; */
    for (int place = 0; place < circles.order.count; place++)
        if (!check_mark(facts, circles,
                        mark_numbered(facts, circles.entries, circles.mark_at[place])))
            return false;
    return true;
}

circles_t draw_circles(facts_t facts, rows_t crossings) {
    if (!check_entries(facts, crossings))
        return (circles_t){0};
    circles_t circles = order_marks(facts, crossings);
    return circles.mark_at && check_marks(facts, circles) ? circles : (circles_t){0};
}

/* ---- The graph H ---- */

uint64_t count_nodes(facts_t facts, circles_t circles) {
    return (uint64_t)facts.drawing.vertices + NODES_PER_CIRCLE * (uint64_t)circles.entries.count;
}

/* Two vertices are joined if their edge has no named crossing. */
/*@ requires circles_ok(facts, circles); assigns \nothing; */
static link_t link_of_vertices(facts_t facts, circles_t circles, arc_t edge) {
    if (!keys_hold(facts.drawing.edges, rank_of(edge)) || marks_on(circles.order, edge) > 0)
        return (link_t){.how = NOT_JOINED};
    return (link_t){BY_A_PIECE, {edge, NO_EDGE, NO_EDGE}};
}

/* One piece leaves the circle of a mark at `point`. Does it lead to `node`? */
/*@ requires circles_ok(facts, circles); assigns \nothing; */
static link_t link_from_point(facts_t facts, circles_t circles, mark_t mark, uint64_t point,
                              uint64_t node) {
    bool backwards = point == mark.node_before;
    mark_t next = neighbour(facts, circles, mark, backwards ? -1 : 1);
    if (node != (backwards ? next.node_after : next.node_before))
        return (link_t){.how = NOT_JOINED};
    if (backwards)
        return (link_t){BY_A_PIECE, {mark.edge, next.other, mark.other}};
    return (link_t){BY_A_PIECE, {mark.edge, mark.other, next.other}};
}

/* For a node that is counted from the first that is no vertex: 0 if it is a crossing, 1 if it is a
 * point on e, and 2 if it is one on f. */
/*@ assigns \nothing; */
static uint64_t role_of(uint64_t node) {
    return (node % NODES_PER_CIRCLE + 1) / 2;
}

link_t link_between(facts_t facts, circles_t circles, uint64_t low, uint64_t high) {
    uint64_t n = (uint64_t)facts.drawing.vertices;
    if (high < n)
        return link_of_vertices(facts, circles, arc_between((int)low, (int)high));
    uint64_t circle = (high - n) / NODES_PER_CIRCLE, role = role_of(high - n);
    /* Two nodes of one circle are joined, unless they are points on the same edge. */
    if (low >= n && (low - n) / NODES_PER_CIRCLE == circle)
        return (link_t){.how = role_of(low - n) != role ? IN_A_CIRCLE : NOT_JOINED};
    /* A crossing is joined to nothing outside its circle. */
    if (role == 0)
        return (link_t){.how = NOT_JOINED};
    mark_t mark = mark_numbered(facts, circles.entries, 2 * circle + role - 1);
    return link_from_point(facts, circles, mark, high, low);
}
