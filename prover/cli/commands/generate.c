#include "questions/generate/generate.h"

#include "cli/output.h"
#include "cli/report.h"
#include "io/write/write.h"
#include "questions/generate/sparse.h"

#include <string.h>

typedef struct {
    size_t family; /* the sparse families follow the complete ones */
    uint32_t sizes[MAX_SIZES];
    size_t size_count;
    uint64_t count;
    bool relabel;
    random_t random;
} order_t;

enum { ALL_FAMILIES = (int)FAMILY_COUNT + (int)SPARSE_FAMILY_COUNT };

static bool read_family(order_t *order, const call_t *call, fault_t *fault) {
    const char *names[ALL_FAMILIES];
    memcpy(names, family_names, sizeof family_names);
    memcpy(names + FAMILY_COUNT, sparse_family_names, sizeof sparse_family_names);
    if (!parse_choice("the family", call->operands[0], names, ALL_FAMILIES, &order->family, fault))
        return false;
    bool complete = order->family < FAMILY_COUNT;
    if (complete && call->operand_count > 2)
        return FAIL(fault, FAULT_INPUT, "the family %s takes one size, and '%s' is one too many",
                    names[order->family], call->operands[2]);
    for (size_t i = 1; i < call->operand_count; i++) {
        uint64_t size;
        if (!parse_number("N", call->operands[i], 1, complete ? UINT64_MAX : INT32_MAX, &size,
                          fault) ||
            (complete && !check_complete_size(size, fault)))
            return false;
        order->sizes[order->size_count++] = (uint32_t)size;
    }
    return true;
}

static bool read_order(order_t *order, const call_t *call, fault_t *fault) {
    *order = (order_t){.count = 1, .relabel = option_given(call, "relabel"), .random = {1}};
    return read_family(order, call, fault) &&
           option_number(call, "seed", 0, UINT64_MAX, &order->random.state, fault) &&
           option_number(call, "count", 1, UINT64_MAX, &order->count, fault);
}

static bool make_member(order_t *order, instance_t *instance, fault_t *fault) {
    if (order->family < FAMILY_COUNT)
        return generate(instance, (family_t)order->family, order->sizes[0], &order->random, fault);
    return generate_sparse(instance, (sparse_family_t)(order->family - FAMILY_COUNT), order->sizes,
                           order->size_count, &order->random, fault);
}

static bool write_member(order_t *order, const output_t *output, fault_t *fault) {
    instance_t instance;
    bool done = make_member(order, &instance, fault) &&
                (!order->relabel || relabel_randomly(&instance, &order->random, fault)) &&
                write_instance(output->file, &instance, fault) && output_check(output, fault);
    instance_free(&instance);
    return done;
}

static int run(const call_t *call) {
    fault_t fault;
    order_t order;
    output_t output;
    if (!read_order(&order, call, &fault) ||
        !output_open(&output, option_text(call, "output"), NULL, &fault))
        return report(&fault);
    bool done = true;
    for (uint64_t i = 0; done && i < order.count; i++)
        done = write_member(&order, &output, &fault);
    return output_close(&output, done, &fault) ? EXIT_DONE : report(&fault);
}

const command_t generate_command = {
    .name = "generate",
    .usage = "FAMILY N... [--seed S] [-o OUT]",
    .summary = "write example instances",
    .description = "Writes an instance on N vertices. The same seed gives the same bytes.\n\n"
                   "Realizable, as rotations:\n"
                   "  convex         points in convex position\n"
                   "  twisted        edges cross where one is nested in the other\n"
                   "  cylindrical    Hill's drawing, with the fewest crossings known\n"
                   "  random         a random two-page drawing, with vertices doubled at random\n\n"
                   "Not realizable, at random:\n"
                   "  bad-rotations  rotations with an undrawable K4 or K5\n"
                   "  bad-crossings  the crossings of a drawing, with one pair changed\n"
                   "  bad-six        crossings in which every five vertices can be drawn\n\n"
                   "Graphs that are not complete, as crossing pairs:\n"
                   "  bipartite M N  a random straight-line drawing of K_M,N\n"
                   "  torus M N      the same for the product of two cycles\n"
                   "  thrackle N     a cycle in which all independent edges cross\n"
                   "  thrackle M N   the same for two cycles with a common vertex\n"
                   "  thrackle L M N the same for three paths between two vertices",
    .example = "atcert generate twisted 8 | atcert prove | atcert-verify\n"
               "atcert generate bad-six 12 --seed 7 --count 100 -o bad.yaml",
    .options =
        (const option_t[]){
            {"seed", "S", "the seed of the random choices (default: 1)", 0},
            {"count", "K", "write K instances", 0},
            {"relabel", NULL, "number the vertices at random", 0},
            {"output", "OUT", "write to this file, whole or not at all", 'o'},
            {0},
        },
    .min_operands = 2,
    .max_operands = 1 + MAX_SIZES,
    .run = run,
};
