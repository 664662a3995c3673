#pragma once

#include "core/transform/rewriter.h"

namespace parsewalk {

/// Afterwards only the start symbol may have an ε-rule, and it then stands on no right side.
void removeEpsilonRules(Rewriter &grammar);
void removeUnitRules(Rewriter &grammar);
/// Merges the nonterminals that derive each other. The ε-rules go first only if a cycle runs through them.
void removeCycles(Rewriter &grammar);
void toChomskyForm(Rewriter &grammar);

} // namespace parsewalk
