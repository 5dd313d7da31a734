/* A complete-list certificate is read as the stream of its last list. */
#ifndef ATCERT_READ_FORMATS_COMPLETE_LIST_H
#define ATCERT_READ_FORMATS_COMPLETE_LIST_H

#include "io/read/formats/node.h"
#include "model/list_conditions.h"

/* Goes from the start of `lists` to the start of the last of them. `vertices` is 0 if unknown. */
bool enter_last_list(events_t *events, uint32_t vertices);

/* The current event is the item. */
bool read_list_item(events_t *events, uint32_t vertices, instance_t *instance);

/* For `lists` that were kept on a tape: counts them, and finds the first item of the last. */
bool enter_kept_lists(tape_t *tape, uint32_t vertices, list_outline_t *outline, node_t *item);
bool read_kept_item(node_t item, uint32_t vertices, instance_t *instance);

/* Goes from the end of the last list to the end of `lists`. */
bool leave_last_list(events_t *events);

/* Reads the key `max-crossings` or `class`, which is the current event, and its value. */
bool read_list_condition(events_t *events, list_conditions_t *conditions);

/* In place of the stream: counts the items of all `lists`, of which the current event is the start.
 */
bool read_list_lengths(events_t *events, uint32_t vertices, list_outline_t *outline);

/* Makes a record of K_n whose proof has a copy of the outline as its data. */
bool finish_list_outline(reading_t *reading, const list_outline_t *outline, record_t *record);

#endif
