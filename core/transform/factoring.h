#pragma once

#include "core/transform/rewriter.h"

#include <set>

namespace parsewalk {

/// Sets of right sides, each with a nonterminal that is known to derive just what they do.
using KnownAlternatives = std::map<std::set<Symbols>, SymbolId>;

/// Factors out the longest common prefix until none is left (Dragon Book, algorithm 4.21). Returns the new
/// nonterminals.
Symbols factorNonterminal(Rewriter &grammar, SymbolId head, const KnownAlternatives &known = {});
void leftFactor(Rewriter &grammar);

/// Replaces `symbol` by its alternatives where it starts a rule of `within`, or else where it first stands in each.
/// With `within` as `none`, the rules are those of all other nonterminals.
void expandInPlace(Rewriter &grammar, SymbolId symbol, SymbolId within);

} // namespace parsewalk
