#include "present/picture/layout/circle.h"

#include "base/random.h"

double circle_angle(double i, uint32_t n) {
    return 2 * M_PI * (n % 2 ? i : i - 0.5) / n - M_PI / 2;
}

vector_t circle_place(uint32_t i, uint32_t n) {
    double shift = 0; /* in steps of 1 / n of the circle */
    if (n == 6)
        shift = i % 2 ? 0.09 : -0.09;
    else if (n % 2 == 0 && n > 6)
        shift = 0.3 * (random_below(&(random_t){i}, 1000) / 1000.0 - 0.5);
    return heading(circle_angle(i + shift, n));
}
