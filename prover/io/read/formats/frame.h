/* A data frame as pandas writes it in JSON or as a dict. The forms are:
 *
 *     {column: {row: value}}  or  {row: {column: value}}
 *     {column: [value]}
 *     [{column: value}]
 *     {column: value}, once for each row
 *     {"columns": [column], "index": [row], "data": [[value]]}
 *     {"schema": ..., "data": [{column: value}]}
 */
#ifndef ATCERT_READ_FORMATS_FRAME_H
#define ATCERT_READ_FORMATS_FRAME_H

#include "io/read/text/table.h"
#include "io/read/tree/events.h"

typedef enum {
    FRAME_OF_MAPPINGS, /* its rows may be the columns */
    FRAME_OF_LISTS,    /* its rows are the columns */
    FRAME_OF_RECORDS,
    FRAME_OF_LINES, /* each row is a document */
    FRAME_WITH_DATA,
} frame_form_t;

/* A zeroed frame is empty. */
typedef struct {
    frame_form_t form;
    table_t columns, index; /* a row for each name; the index may have none */
    table_t values;         /* its rows are equally long */
} frame_t;

/* Reads the document that the current event starts. False if it has none of the forms; the reading
 * then has a fault. */
bool frame_read(events_t *events, frame_t *frame);

/* Adds the rows that follow the first of a FRAME_OF_LINES, up to the end or a line "---". */
bool frame_read_lines(events_t *events, frame_t *frame);

/* Swaps rows and columns. */
bool frame_transpose(frame_t *frame, fault_t *fault);

void frame_free(frame_t *frame);

#endif
