/* "The six tests" of spec/classes.md. */
#pragma once

#include "class_system.h"

/* The indices of the words of `class`. */
enum { CONVEX, H_CONVEX, GENERALIZED_TWISTED, CROSSING_MAXIMAL, MONOTONE, PSEUDOLINEAR };

enum { MAX_PART = 64 };

/* Every four vertices must be sound. There are at most MAX_COMPLETE, and for the monotone
 * class at most MAX_PART. */
/*@ requires places_ok(system) && (kind == MONOTONE ==> system.vertices <= MAX_PART);
    assigns \nothing; */
bool system_in_class(int kind, places_t system);

/* The last two tests, in class_orders.c. They need at least four vertices. */
/*@ requires places_ok(system) && system.vertices <= MAX_PART; assigns \nothing; */
bool passes_as_monotone(places_t system);
/*@ requires places_ok(system); assigns \nothing; */
bool passes_as_pseudolinear(places_t system);
