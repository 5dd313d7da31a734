#include "present/picture/layout/room.h"

#include "base/invariant.h"
#include "base/memory.h"
#include "present/picture/layout/exact.h"

typedef struct {
    vector_t place;
    vertex_t vertex;
} site_t;

static int compare_doubles(const void *a, const void *b) {
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static int compare_sites(const void *a, const void *b) {
    return compare_doubles(&((const site_t *)a)->place.x, &((const site_t *)b)->place.x);
}

static uint32_t first_site_from(const site_t *sites, uint32_t count, double x) {
    uint32_t low = 0;
    while (low < count) {
        uint32_t middle = (low + count) / 2;
        if (sites[middle].place.x < x)
            low = middle + 1;
        else
            count = middle;
    }
    return low;
}

/* Only a vertex that is nearer than the room so far, from left to right, can lessen it. */
bool measure_room(const curves_t *curves, const graph_t *graph, double *room, fault_t *fault) {
    uint32_t n = graph->vertices;
    site_t *sites = allocate(n, sizeof *sites, fault);
    if (!sites)
        return false;
    for (vertex_t v = 0; v < n; v++)
        sites[v] = (site_t){spot_place(curves->vertices[v]), v};
    qsort(sites, n, sizeof *sites, compare_sites);
    double least = INFINITY;
    for (uint32_t i = 0; i < n; i++)
        for (uint32_t k = i + 1; k < n && sites[k].place.x < sites[i].place.x + 2 * least; k++)
            least = lesser(least, distance(sites[i].place, sites[k].place) / 2);
    for (edge_t e = 0; e < graph->edges && least > 0.1; e++)
        for (size_t i = curves->first[e]; i + 1 < curves->first[e + 1]; i++) {
            vector_t a = spot_place(curves->spots[i]);
            vector_t b = spot_place(curves->spots[i + 1]);
            for (uint32_t k = first_site_from(sites, n, lesser(a.x, b.x) - least);
                 k < n && sites[k].place.x < greater(a.x, b.x) + least; k++)
                if (sites[k].vertex != graph->ends[e].a && sites[k].vertex != graph->ends[e].b)
                    least = lesser(segment_distance(sites[k].place, a, b), least);
        }
    free(sites);
    *room = least;
    return true;
}

static bool separates(spot_t a, spot_t b, spot_t c, spot_t d) {
    return (double)spot_turn(a, b, c) * (double)spot_turn(a, b, d) < 0;
}

double closest_crossings(const graph_t *graph, const spot_t *vertices) {
    INVARIANT(graph->edges <= MAX_MEASURED_EDGES);
    double least = INFINITY;
    for (const ends_t *e = graph->ends; e < graph->ends + graph->edges; e++) {
        double shares[MAX_MEASURED_EDGES];
        size_t count = 0;
        spot_t a = vertices[e->a];
        spot_t b = vertices[e->b];
        for (const ends_t *f = graph->ends; f < graph->ends + graph->edges; f++) {
            spot_t c = vertices[f->a];
            spot_t d = vertices[f->b];
            if (separates(a, b, c, d) && separates(c, d, a, b))
                shares[count++] =
                    (double)spot_turn(c, d, a) / (double)(spot_turn(c, d, a) - spot_turn(c, d, b));
        }
        qsort(shares, count, sizeof *shares, compare_doubles);
        double length = distance(spot_place(a), spot_place(b));
        for (size_t i = 1; i < count; i++)
            least = lesser(least, length * (shares[i] - shares[i - 1]));
    }
    return least;
}
