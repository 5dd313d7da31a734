/* index.html: the page of web/page, with a copy of the archive's claims and their pictures inside.
 * All of that is in base64, so no name or label can become markup. web/page/embedded.mjs reads it.
 */
#ifndef ATCERT_ARCHIVE_PAGE_H
#define ATCERT_ARCHIVE_PAGE_H

#include "present/archive/gallery.h"
#include "present/archive/sums.h"

/* Adds index.html to the folder and to the sums, which must have MANIFEST as their last. */
bool page_add(folder_t *folder, sums_t *sums, const gallery_t *gallery, fault_t *fault);

/* The page with no archive in it. */
void page_write_bare(FILE *file);

#endif
