#pragma once

#include "core/lr/automaton.h"

namespace parsewalk {

/// LALR(1) lookaheads from the LR(0) automaton, after DeRemer and Pennello, "Efficient Computation of LALR(1)
/// Look-Ahead Sets" (TOPLAS, 1982). A "goto" here is a transition on a nonterminal.
class LalrLookaheads {
public:
    LalrLookaheads(const Automaton &lr0, const std::stop_token &stop);

    /// `reduction` counts through the values of Automaton::reductions().
    ConstBits ofReduction(int reduction) const { return reductions_[reduction]; }
    Symbols ofItem(StateId state, ItemId item) const;

private:
    int gotoIndex(StateId state, SymbolId nonterminal) const;
    void readDirectly();
    void includeAndLookBack(const std::stop_token &stop);

    const Automaton &automaton_;
    Jagged<SymbolId> gotos_;
    BitMatrix follow_, reductions_;
};

} // namespace parsewalk
