#pragma once

#include "core/transform/rewriter.h"

namespace parsewalk {

// All passes need a start symbol that derives a sentence, and all but the first a grammar without duplicate rules.

void removeDuplicates(Rewriter &grammar);
/// Rules A → A.
void removeSelfRules(Rewriter &grammar);
/// Removes each nonterminal that has no rule, with every rule that uses it.
void removeRuleless(Rewriter &grammar);
/// The nonterminals that the start symbol does not reach.
Symbols unreachableNonterminals(const Rewriter &grammar);
/// What `spared` reaches stays too, so that a pass removes only what it has itself left useless.
void removeUnreachable(Rewriter &grammar, const Symbols &spared = {});
/// First the unproductive nonterminals, then the unreachable ones.
void removeUseless(Rewriter &grammar);

} // namespace parsewalk
