/* A certificate's `meta`. Other programs may put anything there, so what does not have our shape is
 * passed over. */
#ifndef ATCERT_READ_FORMATS_META_H
#define ATCERT_READ_FORMATS_META_H

#include "io/read/text/table.h"
#include "io/read/tree/events.h"

/* Zeroed, it is empty. */
typedef struct {
    char *name;
    table_t labels, points, bends;
    bool has_bends; /* even if they had another shape, and were not kept */
} meta_text_t;

bool meta_read(events_t *events, meta_text_t *meta);

/* The value of `name`, in `meta` or beside the data. */
bool meta_read_name(events_t *events, meta_text_t *meta);

/* Fills in what the instance lacks. */
bool meta_give(const meta_text_t *meta, instance_t *instance, fault_t *fault);

void meta_text_free(meta_text_t *meta);

#endif
