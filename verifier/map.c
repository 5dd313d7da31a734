/* Builds the map of a drawing and counts its faces: the rules D4 and D5.
 *
 * An edge a-b has a row of *stops*: a, its crossings in order, and b. The stops of all edges are
 * numbered from 1. A dart leaves a stop, forwards (towards b) or backwards, and arrives at the
 * neighbouring one. turn[stop] is the successor of a dart that arrives there forwards. The opposite
 * of that is the successor of a dart that arrives backwards.
 *
 * A crossing is a stop on two edges, which have to find each other. A search for each would miss
 * the cache, so the smaller edge posts a note to the greater, which later reads all its notes. */
#include "drawing.h"

typedef struct {
    int64_t list;        /* the edge's place in `orders` */
    int64_t first, last; /* its stops at a and at b */
    int64_t inbox, room; /* where its notes start, and how many smaller edges it lists */
} route_t;

typedef struct {
    uint32_t sender; /* the number of the smaller edge */
    uint32_t dart;   /* leaves the crossing on that edge; backwards if its entry is reversed */
} note_t;

typedef struct {
    const instance_t *instance;
    const table_t *orders;
    route_t *routes; /* for each edge, and an empty one for the number m */
    int64_t stops, note_count;
    note_t *notes;
    uint32_t *turn;
} map_t;

/*@ predicate has_input(map_t map) =
        graph_ok(map.instance) && table_ok(map.orders, map.instance->n) &&
        \valid(map.routes + (0 .. map.instance->m));

    predicate route_ok(table_t *orders, route_t r, integer stops, integer notes) =
        0 <= r.list <= orders->count && 1 <= r.first <= r.last <= stops &&
        (r.list < orders->count ==> r.first + orders->at[r.list].count < r.last) &&
        0 <= r.inbox && 0 <= r.room && r.inbox + r.room <= notes &&
        (r.room > 0 ==> r.list < orders->count && orders->at[r.list].count > 0);

    predicate are_laid(map_t map, integer edges, integer stops, integer notes) =
        \forall integer e; 0 <= e < edges ==> route_ok(map.orders, map.routes[e], stops, notes);

    predicate is_laid(map_t map) =
        has_input(map) && 1 <= map.stops <= 2147483645 && map.note_count <= 2147483647 &&
        are_laid(map, map.instance->m + 1, map.stops, map.note_count);

    predicate has_notes(map_t map) =
        \valid(map.notes + (0 .. map.note_count - 1)) && kind_of(\base_addr(map.notes)) == 1 &&
        \forall integer k; 0 <= k < map.note_count ==>
            (map.notes[k].sender == 0 || map.notes[k].sender < map.instance->m) &&
            map.notes[k].dart < 2 * map.stops;

    predicate has_turns(map_t map) =
        \valid(map.turn + (0 .. map.stops + 1)) && kind_of(\base_addr(map.turn)) == 0 &&
        \forall integer stop; 0 <= stop <= map.stops + 1 ==> map.turn[stop] < 2 * map.stops;

    predicate is_linked(map_t map) = has_notes(map) && has_turns(map);

    predicate is_scratch(uint32_t *words, integer last) =
        \valid(words + (0 .. last)) && kind_of(\base_addr(words)) == 2;
*/

/*@ assigns \nothing; ensures IS_ARRAY(\result, count);
    ensures kind_of(\base_addr(\result)) == 2; */
static uint32_t *new_scratch(verdict_t *verdict, int64_t count) {
    return new_words(verdict, count);
}

/*@ assigns \nothing; ensures IS_ARRAY(\result, count); */
static uint8_t *new_bytes(verdict_t *verdict, int64_t count) {
    return allocate(verdict, count, sizeof(uint8_t));
}

/*@ assigns \nothing; ensures IS_ARRAY(\result, count); */
static route_t *new_routes(verdict_t *verdict, int64_t count) {
    return allocate(verdict, count, sizeof(route_t));
}

/*@ assigns \nothing; ensures IS_ARRAY(\result, count);
    ensures kind_of(\base_addr(\result)) == 1;
    ensures \result != \null ==>
        \forall integer k; 0 <= k < count ==> \result[k].sender == \result[k].dart == 0; */
static note_t *new_notes(verdict_t *verdict, int64_t count) {
    return allocate(verdict, count, sizeof(note_t));
}

/* ---- Darts ---- */

/*@ requires 1 <= stop <= 2147483647; assigns \nothing; ensures \result < 2 * stop; */
static uint32_t leaving(int64_t stop, bool backwards) {
    return (uint32_t)(2 * (stop - 1) + (backwards ? 1 : 0));
}

/*@ assigns \nothing; ensures 2 * \result - 2 <= dart < 2 * \result; */
static int64_t stop_of(uint32_t dart) {
    return dart / 2 + 1;
}

/*@ assigns \nothing; */
static bool is_backwards(uint32_t dart) {
    return dart % 2 == 1;
}

/*@ requires has_turns(map) && dart < 2 * map.stops <= 4294967290;
    assigns \nothing; ensures \result < 2 * map.stops; */
static uint32_t successor(map_t map, uint32_t dart) {
    if (!is_backwards(dart))
        return map.turn[stop_of(dart) + 1];
    uint32_t opposite = map.turn[stop_of(dart) - 1];
    return leaving(stop_of(opposite), !is_backwards(opposite));
}

/* ---- Building the map ---- */

/*@ requires list.count >= 0 && \valid_read(list.at + (0 .. list.count - 1));
    assigns \nothing; ensures 0 <= \result <= list.count; */
static int count_smaller(arcs_t list) {
    int count = 0;
    /*@ loop invariant 0 <= count <= i <= list.count; loop assigns i, count; */
    for (int i = 0; i < list.count; i++)
        count += precedes(edge_of(list.at[i]), list.key) ? 1 : 0;
    return count;
}

typedef struct {
    int64_t stops, notes;
} totals_t;

/* Gives each edge its stops and its inbox. The number m, which is no edge, gets an empty route. */
/*@ requires has_input(map);
    assigns ANY_LONGS; ensures 1 <= \result.stops <= 1LL << 52;
    ensures are_laid(map, map.instance->m + 1, \result.stops, \result.notes); */
static totals_t lay_routes(map_t map) {
    int m = map.instance->m;
    int64_t stops = 0, notes = 0;
    /*@ loop invariant 0 <= e <= m + 1 && 0 <= notes <= stops && e <= stops <= e * 4294967296;
        loop invariant are_laid(map, e, stops, notes);
        loop assigns e, stops, notes, ANY_LONGS; */
    for (int e = 0; e <= m; e++) {
        int place = e < m ? find_key(map.orders, map.instance->edges[e]) : map.orders->count;
        arcs_t list = list_at(map.orders, place);
        int room = count_smaller(list);
        route_t *route = &map.routes[e];
        route->list = place;
        route->first = stops + 1;
        route->last = stops + list.count + 2;
        route->inbox = notes;
        route->room = room;
        stops += (int64_t)list.count + 2;
        notes += room;
    }
    return (totals_t){stops, notes};
}

/*@ requires is_laid(map) && 0 <= e <= map.instance->m;
    assigns \nothing; ensures route_ok(map.orders, \result, map.stops, map.note_count); */
static inline route_t route_of(map_t map, int64_t e) {
    return map.routes[e];
}

/* Posts a note to an edge that has room for it, and counts it. */
/*@ requires is_linked(map) && \valid(received) && kind_of(\base_addr(received)) == 2;
    requires 0 <= inbox && inbox + *received < map.note_count <= 2147483647;
    requires note.sender < map.instance->m && note.dart < 2 * map.stops;
    assigns ANY_WORDS; ensures is_linked(map); */
static inline void post(map_t map, int64_t inbox, uint32_t *received, note_t note) {
    int64_t k = inbox + *received;
    ++*received;
    map.notes[k].sender = note.sender;
    map.notes[k].dart = note.dart;
}

/*@ requires is_linked(map) && 0 <= k < map.note_count && map.instance->m > 0;
    assigns \nothing; ensures \result.sender < map.instance->m && \result.dart < 2 * map.stops; */
static inline note_t note_at(map_t map, int64_t k) {
    return (note_t){map.notes[k].sender, map.notes[k].dart};
}

/* A dart that arrives forwards at one stop goes on from another. */
/*@ requires is_linked(map) && 1 <= stop <= map.stops && 1 <= next <= map.stops <= 2147483645;
    assigns ANY_WORDS; ensures is_linked(map); */
static inline void set_turn(map_t map, int64_t stop, int64_t next, bool backwards) {
    map.turn[stop] = leaving(next, backwards);
}

/* D4, by number: each edge is listed by as many smaller edges as it lists. */
/*@ requires is_laid(map) && is_linked(map) && is_scratch(received, map.instance->m);
    assigns ANY_WORDS; ensures is_linked(map); */
static bool post_notes(map_t map, uint32_t *received, verdict_t *verdict) {
    /*@ loop invariant 0 <= e && is_linked(map); loop assigns e, ANY_WORDS; */
    for (int e = 0; e < map.instance->m; e++) {
        route_t own = route_of(map, e);
        arcs_t list = list_at(map.orders, (int)own.list);
        /*@ loop invariant 0 <= i && is_linked(map); loop assigns i, ANY_WORDS; */
        for (int i = 0; i < list.count; i++) {
            arc_t other = edge_of(list.at[i]);
            int f = edge_number(map.instance, other);
            if (f < e)
                continue;
            route_t route = route_of(map, f);
            if (received[f] >= route.room)
                return reject(verdict, "D4", list.line, "more edges list %d-%d than it lists",
                              other.from, other.to);
            uint32_t dart = leaving(own.first + 1 + i, is_reversed(list.at[i]));
            post(map, route.inbox, &received[f], (note_t){(uint32_t)e, dart});
        }
        if (received[e] < own.room)
            return reject(verdict, "D4", list.line, "fewer edges list %d-%d than it lists",
                          list.key.from, list.key.to);
    }
    return true;
}

/* Links the crossings of edge f with smaller edges. `entry` is scratch, a word for each edge. */
/*@ requires is_laid(map) && is_linked(map) && is_scratch(entry, map.instance->m);
    requires 0 <= f < map.instance->m; assigns ANY_WORDS; ensures is_linked(map); */
static bool read_notes(map_t map, int f, uint32_t *entry, verdict_t *verdict) {
    route_t route = route_of(map, f);
    arcs_t list = list_at(map.orders, (int)route.list);
    /*@ loop invariant 0 <= i && is_linked(map); loop assigns i, ANY_WORDS; */
    for (int i = 0; i < list.count; i++)
        entry[edge_number(map.instance, list.at[i])] = (uint32_t)i;
    /*@ loop invariant route.inbox <= k && is_linked(map); loop assigns k, ANY_WORDS; */
    for (int64_t k = route.inbox; k < route.inbox + route.room; k++) {
        note_t note = note_at(map, k);
        arc_t sender = map.instance->edges[note.sender];
        /* A list with notes is not empty. If it lacks the sender, this is some other place. */
        int64_t i = entry[note.sender] % (uint32_t)list.count;
        /* D4: if the list of one edge has another, the list of the other has the first. */
        if (!same_arc(edge_of(list.at[i]), sender))
            return reject(verdict, "D4", list.line, "%d-%d lists %d-%d, but not the reverse",
                          sender.from, sender.to, list.key.from, list.key.to);
        /* D5: exactly one of the two entries is reversed. */
        bool reversed = is_reversed(list.at[i]);
        if (reversed == is_backwards(note.dart))
            return reject(verdict, "D5", list_at(map.orders, find_key(map.orders, sender)).line,
                          "%d-%d and %d-%d give their crossing different rotations", sender.from,
                          sender.to, list.key.from, list.key.to);
        /* The entry c-d of a-b means the rotation (a, c, b, d): from a, go on towards c. */
        int64_t here = route.first + 1 + i, there = stop_of(note.dart);
        set_turn(map, here, there, !reversed);
        set_turn(map, there, here, reversed);
    }
    return true;
}

/* A dart that arrives at v from one neighbour leaves towards the next. */
/*@ requires is_laid(map) && is_linked(map);
    requires 0 <= v < map.instance->n && numbers_ok(rotation, map.instance->n);
    assigns ANY_WORDS; ensures is_linked(map); */
static void link_vertex(map_t map, int v, numbers_t rotation) {
    /*@ loop invariant 0 <= i && is_linked(map); loop assigns i, ANY_WORDS; */
    for (int i = 0; i < rotation.count; i++) {
        int from = rotation.at[i], to = rotation.at[i + 1 < rotation.count ? i + 1 : 0];
        route_t in = route_of(map, edge_number(map.instance, arc_between(v, from)));
        route_t out = route_of(map, edge_number(map.instance, arc_between(v, to)));
        /* An edge starts at its smaller end. So the dart leaves v backwards if to < v, and arrives
         * forwards if from < v. For one that arrives backwards, `turn` holds the opposite dart. */
        int64_t stop = v < to ? out.first : out.last;
        if (from < v)
            set_turn(map, in.last, stop, to < v);
        else
            set_turn(map, in.first, stop, v < to);
    }
}

/* ---- Tracing the faces ---- */

/*@ assigns \nothing; */
static uint8_t bit_of(uint32_t dart) {
    return (uint8_t)(1U << dart % 8);
}

/* `seen` has a bit for each dart. Marks a dart's face, and says whether it is new. */
/*@ requires has_turns(map) && dart < 2 * map.stops <= 4294967290;
    requires \valid(seen + (0 .. map.stops / 4));
    assigns ANY_BYTES; */
static bool trace_face(map_t map, uint8_t *seen, uint32_t dart) {
    bool is_new = false;
    /*@ loop invariant dart < 2 * map.stops; loop assigns dart, is_new, ANY_BYTES; */
    while (!(seen[dart / 8] & bit_of(dart))) {
        seen[dart / 8] |= bit_of(dart);
        is_new = true;
        dart = successor(map, dart);
    }
    return is_new;
}

/*@ requires is_laid(map) && has_turns(map) && \valid(seen + (0 .. map.stops / 4));
    assigns ANY_BYTES; ensures \result <= 1LL << 52; */
static int64_t trace_faces(map_t map, uint8_t *seen) {
    int64_t faces = 0;
    /*@ loop invariant 0 <= e <= map.instance->m && 0 <= faces <= e * 4294967296;
        loop assigns e, faces, ANY_BYTES; */
    for (int e = 0; e < map.instance->m; e++) {
        route_t route = route_of(map, e);
        /*@ loop invariant 1 <= stop <= route.last && 0 <= faces <= e * 4294967296 + 2 * stop;
            loop assigns stop, faces, ANY_BYTES; */
        for (int64_t stop = route.first; stop < route.last; stop++) {
            faces += trace_face(map, seen, leaving(stop, false)) ? 1 : 0;
            faces += trace_face(map, seen, leaving(stop + 1, true)) ? 1 : 0;
        }
    }
    return faces;
}

int64_t count_faces(const instance_t *instance, const drawing_t *drawing, verdict_t *verdict) {
    int m = instance->m;
    map_t map = {instance, &drawing->orders, .routes = new_routes(verdict, m + 1)};
    if (!map.routes)
        return -1;
    totals_t totals = lay_routes(map);
    map.stops = totals.stops;
    map.note_count = totals.notes;
    map.notes = new_notes(verdict, map.note_count);
    map.turn = new_words(verdict, map.stops + 2);
    uint32_t *received = new_scratch(verdict, m + 1), *entry = new_scratch(verdict, m + 1);
    uint8_t *seen = new_bytes(verdict, map.stops / 4 + 1);
    if (!map.notes || !map.turn || !received || !entry || !seen)
        return -1;

    if (!post_notes(map, received, verdict))
        return -1;
    /*@ loop invariant 0 <= f && is_linked(map); loop assigns f, ANY_WORDS; */
    for (int f = 0; f < m; f++)
        if (!read_notes(map, f, entry, verdict))
            return -1;
    /*@ loop invariant 0 <= v && is_linked(map); loop assigns v, ANY_WORDS; */
    for (int v = 0; v < instance->n; v++)
        link_vertex(map, v, drawing->rotations.at[v]);
    return trace_faces(map, seen);
}
