/* The reason `kuratowski`: the rules K10 to K12. The paths form a subdivision of K5 or K3,3 in the
 * graph H, and no two pieces can cross that lie on paths without a common branch node. */
#include "refutation_circles.h"

/* ---- K10: the paths form a subdivision ---- */

enum { K5_PATHS = 10, K33_PATHS = 9 };

/*@ predicate paths_ok(rows_t paths) = are_lists(paths) && K33_PATHS <= paths.count <= K5_PATHS; */

/* The edge of K5 or K3,3 for which a path stands. Its ends are the numbers of two branch nodes. */
/*@ requires 0 <= p < paths.count; assigns \nothing; */
static arc_t model_edge(rows_t paths, int p) {
    static const arc_t k5[K5_PATHS] = {{0, 1}, {0, 2}, {0, 3}, {0, 4}, {1, 2},
                                       {1, 3}, {1, 4}, {2, 3}, {2, 4}, {3, 4}};
    return paths.count == K5_PATHS ? k5[p] : arc_between(p / 3, 3 + p % 3);
}

/*@ requires paths_ok(paths); assigns \nothing; */
static int first_node(rows_t paths, int p) {
    return entry_of(row_of(paths, (uint64_t)p), 0);
}

/*@ requires paths_ok(paths); assigns \nothing; */
static int last_node(rows_t paths, int p) {
    numbers_t path = row_of(paths, (uint64_t)p);
    return entry_of(path, (uint64_t)path.count - 1);
}

/* The node that one of its paths takes for a branch node. The others have to agree. */
/*@ requires paths_ok(paths); assigns \nothing; */
static int branch_node(rows_t paths, int branch) {
    int node = 0;
    /*@ loop invariant 0 <= p; loop assigns p, node; */
    for (int p = 0; p < paths.count; p++) {
        arc_t model = model_edge(paths, p);
        if (model.from == branch)
            node = first_node(paths, p);
        if (model.to == branch)
            node = last_node(paths, p);
    }
    return node;
}

/*@ requires paths_ok(paths); assigns \nothing; */
static bool check_ends(facts_t facts, rows_t paths) {
    /*@ loop invariant 0 <= p; loop assigns p; */
    for (int p = 0; p < paths.count; p++)
        if (row_of(paths, (uint64_t)p).count < 2)
            return flawed(facts, "K10", "a path has fewer than two nodes");
    /*@ loop invariant 0 <= p; loop assigns p; */
    for (int p = 0; p < paths.count; p++) {
        arc_t model = model_edge(paths, p);
        if (first_node(paths, p) != branch_node(paths, model.from) ||
            last_node(paths, p) != branch_node(paths, model.to))
            return flawed(facts, "K10", "a path does not run between its branch nodes");
    }
    return true;
}

/* The branch nodes and all inner nodes are different nodes of H. */
/*@ requires paths_ok(paths); assigns ANY_KEYS; */
static bool check_nodes(facts_t facts, rows_t paths, uint64_t node_count) {
    keys_t nodes = room_for_keys(facts.verdict, entries_of(paths));
    int branches = paths.count == K5_PATHS ? 5 : 6;
    /*@ loop invariant keys_ok(nodes); loop assigns branch, nodes, ANY_KEYS; */
    for (int branch = 0; branch < branches; branch++)
        nodes = with_key(nodes, (uint64_t)branch_node(paths, branch));
    /*@ loop invariant keys_ok(nodes); loop assigns p, nodes, ANY_KEYS; */
    for (int p = 0; p < paths.count; p++)
        nodes = with_inner_entries(nodes, row_of(paths, (uint64_t)p));
    if (!nodes.at)
        return false;
    sort_keys(nodes);
    if (keys_repeat(nodes))
        return flawed(facts, "K10", "the paths pass through a node twice");
    if (keys_below(nodes, node_count) < nodes.count)
        return flawed(facts, "K10", "a path has a number that is no node");
    return true;
}

/* ---- K11: the paths run in H ---- */

/* A piece on a path, and the model edge of that path. */
typedef struct {
    piece_t piece;
    arc_t model;
} used_t;

/* How it is stored. Each edge is held as its rank, since scratch arrays hold only numbers. */
typedef struct {
    uint32_t edge, start, end, model;
} stored_t;

/* The pieces, numbered as they are met. There are fewer than `room`. */
typedef struct {
    stored_t *at;
    int64_t room;
    keys_t by_edge; /* the edge of each joined with its number; sorted once all are there */
} pieces_t;

/*@ predicate pieces_ok(pieces_t pieces) =
        keys_ok(pieces.by_edge) && 0 < pieces.room &&
        \valid(pieces.at + (0 .. pieces.room - 1)); */

/*@ assigns \nothing; ensures IS_ARRAY(\result, count); */
static stored_t *new_pieces(verdict_t *verdict, int64_t count) {
    return allocate(verdict, count, sizeof(stored_t));
}

/*@ requires pieces_ok(pieces); assigns ANY_WORDS, ANY_KEYS; ensures pieces_ok(\result); */
static pieces_t with_piece(pieces_t pieces, piece_t piece, arc_t model) {
    uint32_t number = (uint32_t)pieces.by_edge.count;
    stored_t *stored = &pieces.at[number % pieces.room];
    stored->edge = rank_of(piece.edge);
    stored->start = rank_of(piece.start);
    stored->end = rank_of(piece.end);
    stored->model = rank_of(model);
    pieces.by_edge = with_key(pieces.by_edge, joined(rank_of(piece.edge), number));
    return pieces;
}

/* The piece at a place of `by_edge`. */
/*@ requires pieces_ok(pieces) && 0 <= place < pieces.by_edge.count; assigns \nothing; */
static used_t piece_at(pieces_t pieces, int place) {
    stored_t stored = pieces.at[second_of(pieces.by_edge.at[place]) % pieces.room];
    piece_t piece = {arc_of_rank(stored.edge), arc_of_rank(stored.start), arc_of_rank(stored.end)};
    return (used_t){piece, arc_of_rank(stored.model)};
}

/* Collects the pieces of all paths. The result has no `by_edge.at` if a rule is broken. */
/*@ requires circles_ok(facts, circles) && paths_ok(paths); assigns ANY_WORDS, ANY_KEYS;
    ensures \result.by_edge.at != \null ==> pieces_ok(\result); */
static pieces_t follow_paths(facts_t facts, circles_t circles, rows_t paths) {
    keys_t by_edge = room_for_keys(facts.verdict, entries_of(paths));
    int64_t room = (int64_t)by_edge.room + 1;
    pieces_t pieces = {new_pieces(facts.verdict, room), room, by_edge};
    if (!pieces.at)
        return (pieces_t){0};
    /*@ loop invariant 0 <= p && pieces_ok(pieces); loop assigns p, pieces, ANY_WORDS, ANY_KEYS; */
    for (int p = 0; p < paths.count; p++) {
        numbers_t path = row_of(paths, (uint64_t)p);
        /*@ loop invariant 1 <= i && pieces_ok(pieces);
            loop assigns i, pieces, ANY_WORDS, ANY_KEYS; */
        for (int i = 1; i < path.count; i++) {
            uint64_t u = (uint64_t)path.at[i - 1], w = (uint64_t)path.at[i];
            link_t link = link_between(facts, circles, u < w ? u : w, u < w ? w : u);
            if (link.how == NOT_JOINED) {
                flawed(facts, "K11", "two nodes that follow each other are not joined");
                return (pieces_t){0};
            }
            if (link.how == BY_A_PIECE)
                pieces = with_piece(pieces, link.piece, model_edge(paths, p));
        }
    }
    sort_keys(pieces.by_edge);
    return pieces;
}

/* ---- K12: no crossing mends the subdivision ---- */

/* Whether it is known that the edge f does not cross between the ends of the piece. */
/*@ requires facts_ok(facts); assigns \nothing; */
static bool misses_piece(facts_t facts, piece_t piece, arc_t f) {
    if (!same_arc(piece.start, NO_EDGE) && order_known_false(facts, piece.edge, piece.start, f))
        return true;
    return !same_arc(piece.end, NO_EDGE) && order_known_false(facts, piece.edge, f, piece.end);
}

/* Whether two pieces may cross. The edge of p is not the greater. */
/*@ requires facts_ok(facts) && keys_ok(named); assigns \nothing; */
static bool may_cross(facts_t facts, keys_t named, piece_t p, piece_t q) {
    if (!independent(p.edge, q.edge) || known_crossing(facts, p.edge, q.edge) == IS_FALSE)
        return false;
    if (keys_hold(named, pair_key(p.edge, q.edge)))
        return false; /* the edges cross only inside their circle */
    return !misses_piece(facts, p, q.edge) && !misses_piece(facts, q, p.edge);
}

/* Whether p may cross a piece on a path that shares no branch node with its own. Only the edges
 * with a rank from `least` to `greatest` are tried. */
/*@ requires facts_ok(facts) && keys_ok(named) && pieces_ok(pieces); assigns \nothing; */
static bool may_mend_with(facts_t facts, keys_t named, pieces_t pieces, used_t p, uint32_t least,
                          uint32_t greatest) {
    keys_t by_edge = pieces.by_edge;
    int first = keys_below(by_edge, joined(least, 0));
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = first; i < by_edge.count && first_of(by_edge.at[i]) <= greatest; i++) {
        used_t q = piece_at(pieces, i);
        if (independent(p.model, q.model) && may_cross(facts, named, p.piece, q.piece))
            return true;
    }
    return false;
}

/* The same for all greater edges. In an exact instance, only its crossings need a look. */
/*@ requires facts_ok(facts) && keys_ok(named) && pieces_ok(pieces); assigns \nothing; */
static bool may_mend(facts_t facts, keys_t named, pieces_t pieces, used_t p) {
    uint32_t own = rank_of(p.piece.edge);
    if (facts.drawing.kind != EXACT_CROSSINGS)
        return may_mend_with(facts, named, pieces, p, own, UINT32_MAX);
    keys_t pairs = facts.drawing.crossings;
    int first = keys_below(pairs, joined(own, 0));
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = first; i < pairs.count && first_of(pairs.at[i]) == own; i++) {
        uint32_t other = second_of(pairs.at[i]);
        if (may_mend_with(facts, named, pieces, p, other, other))
            return true;
    }
    return false;
}

bool check_by_kuratowski(facts_t facts, rows_t crossings, rows_t paths) {
    circles_t circles = draw_circles(facts, crossings);
    if (!circles.mark_at)
        return false;
    if (paths.count != K5_PATHS && paths.count != K33_PATHS)
        return flawed(facts, "K10", "there are neither ten nor nine paths");
    if (!check_ends(facts, paths) || !check_nodes(facts, paths, count_nodes(facts, circles)))
        return false;
    pieces_t pieces = follow_paths(facts, circles, paths);
    if (!pieces.by_edge.at)
        return false;
    /*@ loop invariant 0 <= i; loop assigns i; */
    for (int i = 0; i < pieces.by_edge.count; i++)
        if (may_mend(facts, circles.pairs, pieces, piece_at(pieces, i)))
            return flawed(facts, "K12", "two paths without a common branch node may cross");
    return true;
}
