/* Spelling, crossings and canonical texts of small rotation systems. */
#include "list_system.h"

static const char digits[LIST_VERTICES + 1] = "0123456789abcdef";

/* The vertex below n that a character stands for, or -1. */
/*@ requires n <= LIST_VERTICES; assigns \nothing; ensures \result < LIST_VERTICES; */
static int vertex_of(char digit, int n) {
    /*@ loop invariant 0 <= v; loop assigns v; */
    for (int v = 0; v < n; v++)
        if (digits[v] == digit)
            return v;
    return -1;
}

/* With the space that follows it, each word takes n characters. */
bool system_from_spelling(system_t *system, int n, const char *text, size_t length) {
    *system = (system_t){.n = n};
    /*@ assert 1 <= n * n <= 256; */
    if (length != (size_t)n * (size_t)n - 1)
        return false;
    /*@ assert length == n * n - 1; */
    /*@ loop invariant 0 <= v; loop assigns v, ANY_BYTES; */
    for (int v = 0; v < n; v++) {
        /*@ assert v <= v * n <= n * n - n; */
        if (v > 0 && text[v * n - 1] != ' ')
            return false;
        bool seen[LIST_VERTICES] = {false};
        /*@ loop invariant 0 <= i; loop assigns i, seen[0 .. 15], ANY_BYTES; */
        for (int i = 0; i < n - 1; i++) {
            int w = vertex_of(text[v * n + i], n);
            if (w < 0 || w == v || seen[w])
                return false;
            seen[w] = true;
            system->place[v][w] = (uint8_t)i;
        }
    }
    return true;
}

/* Each index is below n * n, so the byte that it passes through for the proof changes nothing. */
void system_spell(const system_t *system, char text[SPELLING_SIZE]) {
    int n = system->n;
    /*@ loop invariant 0 <= i; loop assigns i, text[0 .. 255]; */
    for (int i = 0; i < SPELLING_SIZE; i++)
        text[i] = ' ';
    /*@ loop invariant 0 <= v; loop assigns v, text[0 .. 255]; */
    for (int v = 0; v < n; v++)
        /*@ loop invariant 0 <= w; loop assigns w, text[0 .. 255]; */
        for (int w = 0; w < n; w++)
            if (w != v)
                text[(uint8_t)(v * n + system->place[v][w])] = digits[w];
    text[n * n - 1] = '\0';
}

void add_crossings_up_to(const system_t *system, int z, loads_t *loads) {
    /*@ loop invariant 0 <= a; loop assigns a, ANY_SHORTS; */
    for (int a = 0; a < z; a++)
        /*@ loop invariant 0 <= b; loop assigns b, ANY_SHORTS; */
        for (int b = a + 1; b < z; b++)
            /*@ loop invariant 0 <= c; loop assigns c, ANY_SHORTS; */
            for (int c = b + 1; c < z; c++) {
                uint16_t crossing = has_crossing(system, a, b, c, z);
                loads->crossings += crossing;
                loads->load[a] += crossing;
                loads->load[b] += crossing;
                loads->load[c] += crossing;
                loads->load[z] += crossing;
            }
}

loads_t system_loads(const system_t *system) {
    loads_t loads = {0};
    /*@ loop invariant 0 <= z; loop assigns z, ANY_SHORTS; */
    for (int z = 0; z < system->n; z++)
        add_crossings_up_to(system, z, &loads);
    return loads;
}

int greatest_load(const loads_t *loads) {
    int greatest = 0;
    /*@ loop invariant 0 <= v && 0 <= greatest <= 65535; loop assigns v, greatest; */
    for (int v = 0; v < LIST_VERTICES; v++)
        if (loads->load[v] > greatest)
            greatest = loads->load[v];
    return greatest;
}

/* How many steps lead from a to b in the rotation of v, clockwise or, if mirrored, against that. */
/*@ requires listed_ok(system) && in_16(v) && in_16(a) && in_16(b);
    assigns \nothing; ensures -255 <= \result <= 255; */
static int steps(const system_t *system, int v, int a, int b, bool mirrored) {
    int forward = system->place[v][b] - system->place[v][a];
    int count = mirrored ? -forward : forward;
    return count < 0 ? count + system->n - 1 : count;
}

/* The text of the view from v that starts at its neighbour `first`. Each index is below
 * (n-1)(n-2), so the byte that it passes through for the proof changes nothing. */
/*@ requires listed_ok(system) && in_16(v) && in_16(first);
    requires \valid(text + (0 .. CANONICAL_SIZE - 1)); assigns text[0 .. CANONICAL_SIZE - 1]; */
static void view_text(const system_t *system, int v, int first, bool mirrored,
                      uint8_t text[CANONICAL_SIZE]) {
    int n = system->n;
    uint8_t name[LIST_VERTICES] = {0};
    /*@ loop invariant 0 <= w; loop assigns w, name[0 .. 15]; */
    for (int w = 0; w < n; w++)
        if (w != v)
            name[w] = (uint8_t)(1 + steps(system, v, first, w, mirrored));
    /*@ loop invariant 0 <= w; loop assigns w, text[0 .. 255]; */
    for (int w = 0; w < n; w++)
        /*@ loop invariant 0 <= x; loop assigns x, text[0 .. 255]; */
        for (int x = 0; x < n; x++)
            if (w != v && x != v && x != w) {
                int at = (name[w] - 1) * (n - 2) + steps(system, w, v, x, mirrored) - 1;
                text[(uint8_t)at] = name[x];
            }
}

size_t canonical_size(int n) {
    return (size_t)(n - 1) * (size_t)(n - 2);
}

int order_of_texts(const uint8_t *one, const uint8_t *other, size_t size) {
    /*@ loop assigns i; */
    for (size_t i = 0; i < size; i++)
        if (one[i] != other[i])
            return one[i] - other[i];
    return 0;
}

void copy_text(uint8_t *to, const uint8_t *from, size_t size) {
    /*@ loop assigns i, to[0 .. size - 1]; */
    for (size_t i = 0; i < size; i++)
        to[i] = from[i];
}

void canonical_text(const system_t *system, const loads_t *loads, uint8_t text[CANONICAL_SIZE]) {
    size_t size = canonical_size(system->n);
    int greatest = greatest_load(loads);
    uint8_t other[CANONICAL_SIZE] = {0};
    /*@ loop invariant 0 <= i; loop assigns i, text[0 .. 255]; */
    for (int i = 0; i < CANONICAL_SIZE; i++)
        text[i] = UINT8_MAX; /* more than the text of any view */
    /*@ loop invariant 0 <= v; loop assigns v, text[0 .. 255], other[0 .. 255]; */
    for (int v = 0; v < system->n; v++)
        /*@ loop invariant 0 <= first; loop assigns first, text[0 .. 255], other[0 .. 255]; */
        for (int first = 0; first < system->n; first++) {
            if (loads->load[v] < greatest || first == v)
                continue;
            /*@ loop assigns mirrored, text[0 .. 255], other[0 .. 255]; */
            for (int mirrored = 0; mirrored < 2; mirrored++) {
                view_text(system, v, first, mirrored, other);
                if (order_of_texts(other, text, size) < 0)
                    copy_text(text, other, size);
            }
        }
}
