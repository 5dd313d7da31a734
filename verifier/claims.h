/* The claims, and how to read a certificate of any of them. */
#pragma once

#include "certificate.h"
#include "reader.h"

/* Each list of keys ends at its first null. */
typedef struct {
    const char *name;
    int since;               /* the first format that has this row */
    bool only_with_edges;    /* whether the row is just for instances that list their edges */
    const char *sections[4]; /* required beside format, claim and instance */
    const char *optional[4]; /* allowed there too */
    const char *one_of[4];   /* the instance needs one of these, if there are any */
    const char *extras[4];   /* allowed in the instance too */
    bool (*check)(const certificate_t *certificate, verdict_t *verdict);
    /* If given, checks those rules F and I of the claim that a row cannot express. */
    bool (*check_form)(const certificate_t *certificate, verdict_t *verdict);
} claim_t;

/* claims.c. The last row that fits a certificate is its claim. A row without a name ends them. */
extern const claim_t CLAIMS[];
void read_section(reader_t *reader, mapping_t *keys, certificate_t *certificate);

/* read_certificate.c. Reads an open document, and returns null if it is refused. */
const claim_t *read_certificate(reader_t *reader, certificate_t *certificate);

/* read_required.c. Reads and checks the next instance, for the certificate of this number. */
bool read_required(reader_t *reader, uint64_t number, int format, instance_t *instance);

/* The readers of the sections. */
void read_format_2_section(reader_t *reader, mapping_t *keys, certificate_t *certificate);
drawing_t read_drawing(reader_t *reader);
obstruction_t read_obstruction(reader_t *reader);
rows_t read_solution(reader_t *reader);
witness_t read_witness(reader_t *reader);
void read_refutation(reader_t *reader, certificate_t *certificate);
void read_bounds(reader_t *reader, certificate_t *certificate);
sweep_t read_sweep(reader_t *reader);
class_part_t read_class_part(reader_t *reader);
complete_list_t read_lists(reader_t *reader);
