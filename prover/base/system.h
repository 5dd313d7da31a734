/* Every call that only Linux has, each with a fallback for macOS and the BSDs. Defining
 * ATCERT_PORTABLE for system.c selects the fallbacks on Linux too, so that they can be tested. */
#ifndef ATCERT_BASE_SYSTEM_H
#define ATCERT_BASE_SYSTEM_H

#include "base/buffer.h"

/* The cores that this process may use, at least 1. The fallback counts all cores of the machine,
 * so it does not see a cluster's allocation. */
unsigned system_cores(void);

/* A file that writes to the text of an empty buffer, and shows by ferror() that memory ran out.
 * The text and its length are up to date after fflush(). Returns NULL if there is no memory. */
FILE *system_memory_file(buffer_t *buffer);

/* These two are safe after a fork in a program with threads. Their fallbacks do nothing. */

/* Makes this process the parent of each descendant whose own parent ends. */
void system_adopt_orphans(void);

/* Kills the children of this process, which has one thread. Returns whether there was one. */
bool system_kill_children(void);

#endif
