#include "advice.h"

#include <string.h>

/* It is the one with which the word shares the most pairs of neighbouring letters. */
const char *nearest_option(const char *word, const struct option *options) {
    const char *nearest = options->name;
    int most = 0;
    for (; options->name; options++) {
        int shared = 0;
        for (const char *letter = options->name; letter[1]; letter++)
            shared += strstr(word, (char[]){letter[0], letter[1], '\0'}) != NULL;
        if (shared > most) {
            most = shared;
            nearest = options->name;
        }
    }
    return nearest;
}

/* A file that had something in it, but nothing that belongs there, is probably the wrong file. */
void advise_on_wrong_file(const reader_t *reader, bool is_for_instances, verdict_t *verdict) {
    if (reader->stopped && !reader->recognized && reader->bytes_before + reader->chunk_size > 0 &&
        outcome_of(verdict) == MALFORMED)
        advise(verdict,
               is_for_instances
                   ? "--instance takes a strict instance file; make one from your input with: "
                     "atcert convert --to instance FILE"
                   : "this is not a certificate; to make one from an input file and check it, run: "
                     "atcert prove FILE | atcert-verify");
}
