/* The pictures that an archive's page shows. They are illustrations, and prove nothing. */
#ifndef ATCERT_ARCHIVE_GALLERY_H
#define ATCERT_ARCHIVE_GALLERY_H

#include "base/buffer.h"
#include "present/archive/tables.h"

enum { MAX_GALLERY_PICTURES = 100 };

typedef struct {
    source_t source; /* only its numbers last */
    buffer_t svg;
} illustration_t;

/* Starts zeroed. */
typedef struct {
    size_t count, attempts;
    size_t size; /* of all SVG */
    illustration_t illustrations[MAX_GALLERY_PICTURES];
} gallery_t;

/* Draws the claim, unless it is too large, has no picture, or the gallery is full. */
bool gallery_add(gallery_t *gallery, const source_t *source, const instance_t *instance,
                 const proof_t *proof, fault_t *fault);

void gallery_free(gallery_t *gallery);

#endif
