/* The files that the build puts into the program: the specification, the verifier's source, the
 * contents of template/ and the page. */
#ifndef ATCERT_ARCHIVE_EMBEDDED_H
#define ATCERT_ARCHIVE_EMBEDDED_H

#include <stddef.h>

typedef struct {
    const char *path;           /* inside an archive; NULL ends the table */
    const unsigned char *bytes; /* with a NUL after them */
    size_t size;
} embedded_t;

extern const embedded_t embedded_files[];
extern const embedded_t embedded_page;

#endif
