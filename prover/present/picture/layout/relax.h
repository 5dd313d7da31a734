/* Lowers the energy of a net, by moves during which no two of its parts touch. */
#ifndef ATCERT_PICTURE_LAYOUT_RELAX_H
#define ATCERT_PICTURE_LAYOUT_RELAX_H

#include "base/budget.h"
#include "present/picture/layout/net.h"

/* Takes at most `steps` steps, and fewer if the energy stops falling. Fails once the budget is
 * spent. */
bool relax(net_t *net, int steps, const budget_t *budget, fault_t *fault);

#endif
