#include "present/archive/gallery.h"

#include "base/memory.h"
#include "present/picture/file/file.h"
#include "present/picture/picture.h"

/* The time that a picture takes grows with its size, so these limits keep all of them to a few
 * seconds. A picture's weight counts its crossings, vertices and edges. */
enum { MAX_ILLUSTRATION_WEIGHT = 1000, FULL_GALLERY_SIZE = 1 << 20 };

static bool keep(gallery_t *gallery, const source_t *source, const scene_t *scene, fault_t *fault) {
    illustration_t *illustration = &gallery->illustrations[gallery->count];
    illustration->source = *source;
    if (!buffer_open(&illustration->svg, fault))
        return false;
    gallery->count++;
    write_svg(illustration->svg.file, scene);
    bool written = buffer_close(&illustration->svg, fault);
    gallery->size += illustration->svg.length;
    return written;
}

bool gallery_add(gallery_t *gallery, const source_t *source, const instance_t *instance,
                 const proof_t *proof, fault_t *fault) {
    const graph_t *graph = &instance->graph;
    if (gallery->attempts == MAX_GALLERY_PICTURES || gallery->size >= FULL_GALLERY_SIZE ||
        picture_weight(instance, proof) + graph->vertices + graph->edges > MAX_ILLUSTRATION_WEIGHT)
        return true;
    gallery->attempts++;
    picture_t *picture = allocate(1, sizeof *picture, fault);
    if (!picture)
        return false;
    /* A false proof has no picture. Refusing it is the verifiers' job. */
    bool ok = picture_single(picture, instance, proof, fault)
                  ? keep(gallery, source, &picture->scene, fault)
                  : !picture->scene.failed;
    scene_free(&picture->scene);
    free(picture);
    return ok;
}

void gallery_free(gallery_t *gallery) {
    for (size_t i = 0; i < gallery->count; i++)
        free(gallery->illustrations[i].svg.text);
    gallery->count = 0;
}
