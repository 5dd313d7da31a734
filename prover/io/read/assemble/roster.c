#include "io/read/assemble/roster.h"

#include "base/memory.h"

#include <stdio.h>
#include <strings.h>

/* 7, 07 and 7.0 are one vertex. */
static word_t plain_name(word_t name, char digits[16]) {
    uint32_t number = 0;
    if (!word_number(name, &number) || number == UINT32_MAX)
        return name;
    snprintf(digits, 16, "%u", number);
    return word_of(digits);
}

static slot_t find_slot(const roster_t *roster, word_t name) {
    return hash_table_find(&roster->slots, name.text, name.length);
}

static bool check_name(reading_t *reading, word_t name, size_t line) {
    uint32_t number = 0;
    if (name.length == 0)
        return REFUSE(reading, line, "a vertex is missing");
    if (name.length > MAX_NAME_BYTES)
        return REFUSE_SIZE(reading, line, "the vertex name '%s' is past the limit of %d bytes",
                           shown(name).text, MAX_NAME_BYTES);
    if (!word_is_utf8(name))
        return REFUSE(reading, line, "the vertex name '%s' is not UTF-8; save the file as UTF-8",
                      shown(name).text);
    if (word_is_numeric(name) && !word_number(name, &number))
        return REFUSE(reading, line,
                      "'%s' is no vertex: it is neither a whole number from 0 nor "
                      "a name",
                      shown(name).text);
    return true;
}

bool roster_enter(reading_t *reading, roster_t *roster, word_t name, size_t line, slot_t *slot) {
    char digits[16];
    *slot = find_slot(roster, name);
    if (*slot == NO_KEY) {
        name = plain_name(name, digits);
        *slot = find_slot(roster, name);
    }
    if (*slot != NO_KEY)
        return true;
    if (roster->names.row_count == MAX_GRAPH_VERTICES)
        return REFUSE_SIZE(reading, line, "vertex %s is past the limit of %d vertices",
                           shown(name).text, MAX_GRAPH_VERTICES);
    return check_name(reading, name, line) && table_add_row(&roster->names, line, reading->fault) &&
           table_add_word(&roster->names, name, reading->fault) &&
           hash_table_enter(&roster->slots, name.text, name.length, slot, reading->fault);
}

static size_t first_line(const roster_t *roster, slot_t slot) {
    return roster->names.rows[slot].line;
}

bool check_vertex_count(reading_t *reading, uint64_t vertices, size_t line) {
    return vertices <= MAX_GRAPH_VERTICES ||
           REFUSE_SIZE(reading, line,
                       "the number of vertices is past the limit: %d for a complete graph, %d for "
                       "any other",
                       MAX_COMPLETE_VERTICES, MAX_GRAPH_VERTICES);
}

static bool set_size(reading_t *reading, roster_t *roster, uint64_t vertices, size_t line) {
    if (!check_vertex_count(reading, vertices, line))
        return false;
    if (vertices == 0)
        return REFUSE(reading, line, "nothing tells the number of vertices; pass %s",
                      SPELL(reading, "vertices", "N"));
    roster->vertices = (uint32_t)vertices;
    return true;
}

static bool make_labels(roster_t *roster, fault_t *fault) {
    roster->labels = allocate(roster->vertices, sizeof *roster->labels, fault);
    return roster->labels != NULL;
}

static bool set_label(char **labels, vertex_t v, word_t name, fault_t *fault) {
    labels[v] = copy_text(name.text, name.length, fault);
    return labels[v] != NULL;
}

static bool count_from_one(char **labels, uint32_t count, fault_t *fault) {
    for (vertex_t v = 0; v < count; v++) {
        char number[16];
        snprintf(number, sizeof number, "%u", v + 1);
        if (!set_label(labels, v, word_of(number), fault))
            return false;
    }
    return true;
}

bool label_from_one(instance_t *instance, fault_t *fault) {
    instance->meta.labels = allocate(instance->graph.vertices, sizeof(char *), fault);
    return instance->meta.labels &&
           count_from_one(instance->meta.labels, instance->graph.vertices, fault);
}

/* `vertex_of` holds the user's numbers, of which `top` is the slot of the greatest. */
static bool settle_numbers(reading_t *reading, roster_t *roster, const declared_t *declared,
                           slot_t top) {
    size_t slots = roster->names.row_count;
    uint64_t greatest = slots ? roster->vertex_of[top] : 0;
    bool has_zero = find_slot(roster, word_of("0")) != NO_KEY;
    /* Where neither 0 nor n occurs, the two ways to count differ only in what they call a vertex
     * that is never mentioned. */
    uint32_t base = !has_zero && !declared->from_zero && greatest >= declared->count;
    uint64_t size = declared->count ? declared->count : greatest + 1 - base;
    if (!set_size(reading, roster, size, declared->count || !slots ? 0 : first_line(roster, top)))
        return false;
    for (slot_t slot = 0; slot < slots; slot++) {
        roster->vertex_of[slot] -= base;
        if (roster->vertex_of[slot] >= roster->vertices)
            return REFUSE(reading, first_line(roster, slot),
                          "unknown vertex %s: the %u vertices are %u to %u",
                          shown(roster_name(roster, slot)).text, roster->vertices, base,
                          roster->vertices - 1 + base);
    }
    remark(reading, base ? SAW_ONE_BASED : SAW_ZERO_BASED);
    return base == 0 || (make_labels(roster, reading->fault) &&
                         count_from_one(roster->labels, roster->vertices, reading->fault));
}

typedef struct {
    word_t name;
    slot_t slot;
} named_t;

/* Shorter names first, so that v2 comes before v10. */
static int compare_names(const void *left, const void *right) {
    word_t a = ((const named_t *)left)->name;
    word_t b = ((const named_t *)right)->name;
    return a.length != b.length ? (int)a.length - (int)b.length : memcmp(a.text, b.text, a.length);
}

static int compare_without_case(const void *left, const void *right) {
    word_t a = ((const named_t *)left)->name;
    word_t b = ((const named_t *)right)->name;
    return a.length != b.length ? (int)a.length - (int)b.length
                                : strncasecmp(a.text, b.text, a.length);
}

static bool number_names(reading_t *reading, roster_t *roster) {
    size_t slots = roster->names.row_count;
    named_t *names = allocate(slots, sizeof *names, reading->fault);
    if (!names)
        return false;
    for (slot_t slot = 0; slot < slots; slot++)
        names[slot] = (named_t){roster_name(roster, slot), slot};
    qsort(names, slots, sizeof *names, compare_without_case);
    for (size_t i = 1; i < slots; i++)
        if (compare_without_case(&names[i - 1], &names[i]) == 0)
            remark(reading, SAW_CASE_TWINS);
    qsort(names, slots, sizeof *names, compare_names);
    bool fine = true;
    for (vertex_t v = 0; fine && v < slots; v++) {
        roster->vertex_of[names[v].slot] = v;
        fine = set_label(roster->labels, v, names[v].name, reading->fault);
    }
    free(names);
    return fine;
}

static bool label_unmentioned(roster_t *roster, fault_t *fault) {
    unsigned serial = 0;
    for (vertex_t v = (vertex_t)roster->names.row_count; v < roster->vertices; v++) {
        char name[32];
        do
            snprintf(name, sizeof name, "unnamed%u", ++serial);
        while (find_slot(roster, word_of(name)) != NO_KEY);
        if (!set_label(roster->labels, v, word_of(name), fault))
            return false;
    }
    return true;
}

static bool settle_names(reading_t *reading, roster_t *roster, uint32_t count) {
    size_t slots = roster->names.row_count;
    if (count > 0 && slots > count)
        return REFUSE(reading, first_line(roster, count),
                      "unknown vertex %s: %u other vertices are already named",
                      shown(roster_name(roster, count)).text, count);
    if (!set_size(reading, roster, count ? count : slots, 0) ||
        !make_labels(roster, reading->fault))
        return false;
    if (!number_names(reading, roster))
        return false;
    remark(reading, SAW_NAMES);
    return label_unmentioned(roster, reading->fault);
}

static void free_labels(roster_t *roster) {
    free_texts(roster->labels, roster->vertices);
    roster->labels = NULL;
}

/* The listed names enter the roster too, which finds those that are listed twice. */
static bool settle_listed(reading_t *reading, roster_t *roster, const table_t *names) {
    if (!set_size(reading, roster, names->row_count, 0) || !make_labels(roster, reading->fault))
        return false;
    memset(roster->vertex_of, 0xff,
           (roster->names.row_count + names->row_count) * sizeof *roster->vertex_of);
    bool from_zero = true;
    for (vertex_t v = 0; v < roster->vertices; v++) {
        slot_t slot = 0;
        uint32_t number = 0;
        word_t name = table_cell(names, v);
        if (!roster_enter(reading, roster, name, names->rows[v].line, &slot) ||
            !set_label(roster->labels, v, name, reading->fault))
            return false;
        if (roster->vertex_of[slot] != UINT32_MAX)
            return REFUSE(reading, names->rows[v].line, "vertex %s is listed twice",
                          shown(name).text);
        roster->vertex_of[slot] = v;
        from_zero = from_zero && word_number(name, &number) && number == v;
    }
    for (slot_t slot = 0; slot < roster->names.row_count; slot++)
        if (roster->vertex_of[slot] == UINT32_MAX)
            return REFUSE(reading, first_line(roster, slot),
                          "unknown vertex %s: it is not among the listed vertices",
                          shown(roster_name(roster, slot)).text);
    if (from_zero)
        free_labels(roster);
    remark(reading, from_zero ? SAW_ZERO_BASED : SAW_NAMES);
    return true;
}

static bool settle_unlisted(reading_t *reading, roster_t *roster, const declared_t *declared) {
    size_t numbers = 0;
    slot_t top = 0;
    slot_t named = 0;
    for (slot_t slot = (slot_t)roster->names.row_count; slot-- > 0;) {
        if (!word_number(roster_name(roster, slot), &roster->vertex_of[slot]))
            named = slot;
        else if (numbers++ == 0 || roster->vertex_of[slot] > roster->vertex_of[top])
            top = slot;
    }
    /* A stray name among numbers is a typing error more often than a vertex. */
    if (numbers < roster->names.row_count && (numbers > 0 || declared->from_zero))
        return REFUSE(reading, first_line(roster, named),
                      "unknown vertex '%s': the vertices here are numbers",
                      shown(roster_name(roster, named)).text);
    if (numbers < roster->names.row_count ||
        (numbers > 0 && declared->any_numbers && roster->vertex_of[top] > MAX_SMALL_VERTICES &&
         roster->vertex_of[top] > (declared->count ? declared->count : numbers)))
        return settle_names(reading, roster, declared->count);
    return settle_numbers(reading, roster, declared, top);
}

bool roster_settle(reading_t *reading, roster_t *roster, const declared_t *declared) {
    roster->vertex_of =
        allocate(roster->names.row_count + (declared->names ? declared->names->row_count : 0),
                 sizeof *roster->vertex_of, reading->fault);
    if (!roster->vertex_of)
        return false;
    if (declared->names)
        return settle_listed(reading, roster, declared->names);
    if (!settle_unlisted(reading, roster, declared))
        return false;
    if (declared->count > 0)
        return true;
    remark_inferred(reading, roster->vertices);
    if (reading->titled_vertices <= roster->vertices)
        return true;
    char count[16];
    snprintf(count, sizeof count, "%u", reading->titled_vertices);
    warn(reading, "a title or comment speaks of %s vertices, but fewer occur; for so many, pass %s",
         count, SPELL(reading, "vertices", count));
    return true;
}

void roster_give_labels(roster_t *roster, instance_t *instance) {
    instance->meta.labels = roster->labels;
    roster->labels = NULL;
}

bool label_from_list(reading_t *reading, const table_t *names, instance_t *instance) {
    roster_t roster = {0};
    bool fine = roster_settle(reading, &roster, &(declared_t){.names = names});
    if (fine) {
        char **old = instance->meta.labels;
        instance->meta.labels = roster.labels;
        roster.labels = old;
    }
    roster_free(&roster);
    return fine;
}

void roster_free(roster_t *roster) {
    free_labels(roster);
    free(roster->vertex_of);
    table_free(&roster->names);
    hash_table_free(&roster->slots);
    *roster = (roster_t){0};
}
