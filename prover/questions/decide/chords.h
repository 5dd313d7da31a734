/* Draws the chords of the disk, and lists the crossings along each edge. */
#ifndef ATCERT_DECIDE_CHORDS_H
#define ATCERT_DECIDE_CHORDS_H

#include "questions/decide/disk.h"

/* Makes `first` and `met` of a drawing that has its rotations; the drawing need not be simple. They
 * stay NULL if there are far more crossings than a simple drawing can have. */
bool cross_chords(drawing_t *drawing, const disk_t *disk, fault_t *fault);

#endif
