/* First places for a connected map that may have cut nodes, where Tutte's method alone would fold
 * parts of it flat. */
#ifndef ATCERT_PICTURE_LAYOUT_SCAFFOLD_H
#define ATCERT_PICTURE_LAYOUT_SCAFFOLD_H

#include "present/picture/layout/map.h"
#include "present/picture/vector.h"

/* The map has at least three nodes, and its outer face. Straight segments between the places
 * would be plane in exact arithmetic. But each cycle that surrounds a part shrinks it by some
 * factor, and the places are `crushed` if some are too close to start from. */
bool scaffold_layout(const map_t *map, const faces_t *faces, vector_t *places, bool *crushed,
                     fault_t *fault);

#endif
