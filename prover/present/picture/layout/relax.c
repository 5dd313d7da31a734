/* L-BFGS, with the stiffness matrix as its first guess of the second derivative. One factorisation
 * serves many steps, and costs an eighth of one for x and y together. */
#include "present/picture/layout/relax.h"

#include "base/memory.h"
#include "present/picture/layout/energy.h"

#include <string.h>

enum { MEMORY = 8, STEPS_PER_MATRIX = 25 };

static const double STALE = 0.1; /* the share of energy saved that outdates the matrix */

/* A past step, and how it changed the gradient. */
typedef struct {
    vector_t *move, *change;
    double product;
} lesson_t;

typedef struct {
    net_t *net;
    sparse_t *stiffness;
    double energy;
    vector_t *gradient, *move, *trial, *trial_gradient;
    lesson_t lessons[MEMORY]; /* the latest first */
    int lesson_count;
} descent_t;

static double inner(const descent_t *descent, const vector_t *a, const vector_t *b) {
    double sum = 0;
    for (uint32_t i = 0; i < descent->net->joints; i++)
        sum += dot(a[i], b[i]);
    return sum;
}

static void add_to_move(const descent_t *descent, double factor, const vector_t *a) {
    for (uint32_t i = 0; i < descent->net->joints; i++)
        descent->move[i] = moved(descent->move[i], factor, a[i]);
}

static void choose_move(const descent_t *descent) {
    double weights[MEMORY];
    int count = descent->lesson_count;
    memset(descent->move, 0, descent->net->joints * sizeof *descent->move);
    add_to_move(descent, -1, descent->gradient);
    for (int i = 0; i < count; i++) {
        const lesson_t *lesson = &descent->lessons[i];
        weights[i] = inner(descent, lesson->move, descent->move) / lesson->product;
        add_to_move(descent, -weights[i], lesson->change);
    }
    sparse_solve(descent->stiffness, descent->move);
    for (int i = count; i-- > 0;) {
        const lesson_t *lesson = &descent->lessons[i];
        double excess = inner(descent, lesson->change, descent->move) / lesson->product;
        add_to_move(descent, weights[i] - excess, lesson->move);
    }
}

/* Goes to the trial places. */
static void accept(descent_t *descent) {
    lesson_t lesson = descent->lessons[MEMORY - 1];
    for (uint32_t i = 0; i < descent->net->joints; i++) {
        lesson.move[i] = minus(descent->trial[i], descent->net->places[i]);
        lesson.change[i] = minus(descent->trial_gradient[i], descent->gradient[i]);
        descent->net->places[i] = descent->trial[i];
        descent->gradient[i] = descent->trial_gradient[i];
    }
    lesson.product = inner(descent, lesson.move, lesson.change);
    memmove(descent->lessons + 1, descent->lessons, (MEMORY - 1) * sizeof lesson);
    descent->lessons[0] = lesson;
    descent->lesson_count = lesson.product > 0 ? descent->lesson_count + 1 : 0;
    if (descent->lesson_count > MEMORY)
        descent->lesson_count = MEMORY;
}

/* Returns the share of the energy that the step has saved. */
static double step(descent_t *descent) {
    const net_t *net = descent->net;
    choose_move(descent);
    double slope = inner(descent, descent->gradient, descent->move);
    double share = slope < 0 ? safe_share(net, descent->move) : 0;
    for (int tries = 0; tries < 20 && share > 0; tries++) {
        for (uint32_t i = 0; i < net->joints; i++)
            descent->trial[i] = moved(net->places[i], share, descent->move[i]);
        double before = descent->energy;
        double after = energy(net, descent->trial, descent->trial_gradient);
        if (after < before + 1e-4 * share * slope) {
            accept(descent);
            descent->energy = after;
            return 1 - after / before;
        }
        share /= 2;
    }
    descent->lesson_count = 0;
    return 0;
}

static bool descend(descent_t *descent, int steps, const budget_t *budget, fault_t *fault) {
    descent->energy = energy(descent->net, descent->net->places, descent->gradient);
    if (!isfinite(descent->energy))
        return FAIL_INTERNAL(fault, "the first layout is degenerate");
    /* The eye notices a small drawing that is not quite symmetric. */
    double enough = lesser(1e-6 * descent->net->joints, 2e-3);
    double saved = 1; /* since the matrix was made */
    for (int i = 0, age = 0; i < steps; i++, age++) {
        if (budget_spent(budget))
            return FAIL(fault, FAULT_RESOURCE, "the layout was stopped before its end");
        if (age == STEPS_PER_MATRIX && saved < enough)
            break;
        if (age == STEPS_PER_MATRIX || saved > STALE) {
            if (!energy_stiffness(descent->net, descent->stiffness, fault))
                return false;
            if (saved > STALE)
                descent->lesson_count = 0;
            saved = age = 0;
        }
        saved += step(descent);
    }
    return true;
}

bool relax(net_t *net, int steps, const budget_t *budget, fault_t *fault) {
    size_t joints = net->joints;
    vector_t *room = allocate((4 + 2 * MEMORY) * joints, sizeof *room, fault);
    if (!room)
        return false;
    descent_t descent = {.net = net,
                         .stiffness = sparse_make(net->joints, fault),
                         .gradient = room,
                         .move = room + joints,
                         .trial = room + 2 * joints,
                         .trial_gradient = room + 3 * joints};
    for (size_t i = 0; i < MEMORY; i++)
        descent.lessons[i] =
            (lesson_t){.move = room + (4 + 2 * i) * joints, .change = room + (5 + 2 * i) * joints};
    bool ok = descent.stiffness && descend(&descent, steps, budget, fault);
    sparse_free(descent.stiffness);
    free(room);
    return ok;
}
