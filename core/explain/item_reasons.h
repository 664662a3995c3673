#pragma once

#include "core/explain/item_graph.h"

namespace parsewalk {

/// A shortest string of symbols that leads to the state.
Symbols shortestPrefix(const Automaton &automaton, StateId state);

/// A shortest way by which an LR(1) or LALR(1) item gets a lookahead. It starts with the item itself. Each next place
/// is the item before its dot moved or, if the dot is in front, one whose closure adds it. The last has the terminal in
/// FIRST of what follows its nonterminal, or is the start item. Empty if the item does not have that lookahead.
std::vector<Place> lookaheadReason(const LrTable &table, Place place, SymbolId terminal,
                                   const std::stop_token &stop = {});

/// The states that hold a complete item beside another, or beside a shift: those that need a lookahead. With `strict`,
/// as some courses have it, the accept item counts as a complete item beside a shift too.
std::vector<StateId> inadequateStates(const Automaton &automaton, bool strict);

} // namespace parsewalk
