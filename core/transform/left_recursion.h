#pragma once

#include "core/transform/rewriter.h"

namespace parsewalk {

/// Ordered substitution (Dragon Book, algorithm 4.19), among the nonterminals that are left-recursive through each
/// other. Those that `order` leaves out follow it, in the grammar's order.
void removeLeftRecursion(Rewriter &grammar, const Symbols &order);

} // namespace parsewalk
