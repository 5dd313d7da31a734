/* Runs the C verifier on many inputs in one process, for the comparison with the second verifier.
 *
 * Each input is a line with two lengths, then that many bytes of certificates and of the file for
 * --instance, which is not given if it is empty. Each answer is one line: the exit code, and the
 * verifier's output with a tab for each line end. */
#include "list_fives.h"
#include "verify.h"

#include <stdbool.h>
#include <stdlib.h>
#include <unistd.h>

enum { MOST_BYTES = 1 << 20 };

static void require(bool condition) {
    if (!condition)
        abort();
}

#ifdef REMEMBER_FIVES
/* The table of K5s would take nine tenths of a long run, so the linker sends its calls here. */
/* NOLINTBEGIN: the names are the linker's */
void __real_make_fives(fives_t *fives, family_t family);
void __wrap_make_fives(fives_t *fives, family_t family);

void __wrap_make_fives(fives_t *fives, family_t family) {
    enum { FAMILIES = 7 };
    static fives_t tables[FAMILIES];
    static bool made[FAMILIES];
    int index = family - NO_FAMILY;
    require(index < FAMILIES);
    if (!made[index])
        __real_make_fives(&tables[index], family);
    made[index] = true;
    *fives = tables[index];
}
/* NOLINTEND */
#endif

static void judge(char *bytes, size_t size, size_t instance_size, FILE *instances) {
    char name[32], *out;
    size_t out_size;
    if (instance_size > 0) {
        require(ftruncate(fileno(instances), 0) == 0);
        require(pwrite(fileno(instances), bytes + size, instance_size, 0) > 0);
        snprintf(name, sizeof name, "/dev/fd/%d", fileno(instances));
    }
    FILE *output = open_memstream(&out, &out_size);
    request_t request = {.names = (const char *[]){"-", NULL},
                         .instances = instance_size > 0 ? name : NULL,
                         .in = fmemopen(bytes, size, "r"),
                         .out = output,
                         .err = output,
                         .threads = 1};
    require(request.in && output);
    int status = verify(&request);
    fclose(request.in);
    fclose(output);
    for (size_t i = 0; i < out_size; i++)
        if (out[i] == '\n')
            out[i] = '\t';
    printf("%d\t%s\n", status, out);
    free(out);
}

int main(void) {
    static char bytes[MOST_BYTES];
    FILE *instances = tmpfile();
    require(instances != NULL);
    for (char line[64]; fgets(line, sizeof line, stdin);) {
        char *rest;
        size_t size = strtoul(line, &rest, 10), instance_size = strtoul(rest, NULL, 10);
        require(size + instance_size <= MOST_BYTES);
        require(fread(bytes, 1, size + instance_size, stdin) == size + instance_size);
        judge(bytes, size, instance_size, instances);
    }
    fclose(instances);
    return 0;
}
