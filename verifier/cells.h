/* A table of n rows and n columns, kept row by row in one array. */
#pragma once

#include <stdint.h>

/*@ requires 0 <= n <= 65536; assigns \nothing; ensures 0 <= \result == n * n <= 1LL << 32; */
static inline int64_t cells(int64_t n) {
    return n * n;
}

/*@ requires 0 <= row < n && 0 <= column < n && n <= 65536;
    assigns \nothing; ensures 0 <= \result < n * n; */
static inline int64_t cell(int64_t n, int64_t row, int64_t column) {
    return row * n + column;
}
