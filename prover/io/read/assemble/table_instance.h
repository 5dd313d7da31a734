/* Makes the instance that a table of a known kind stands for. */
#ifndef ATCERT_READ_ASSEMBLE_TABLE_INSTANCE_H
#define ATCERT_READ_ASSEMBLE_TABLE_INSTANCE_H

#include "io/read/assemble/kind.h"

/* For any kind but pairs, which are never held as a table. May regroup the table. */
bool table_to_instance(reading_t *reading, table_t *table, const kind_t *kind,
                       const declared_t *declared, instance_t *instance);

/* networkx calls the vertices of a grid (0, 0), (0, 1) and so on. */
void warn_of_tuples(reading_t *reading);

#endif
