#pragma once

#include "core/grammar/grammar.h"
#include "core/support/bit_matrix.h"

namespace parsewalk {

/// For each symbol, a rule that derives ε from it in the fewest levels, or `none`.
std::vector<RuleId> nullableWitnesses(const Grammar &grammar);
std::vector<bool> productiveSymbols(const Grammar &grammar);
std::vector<bool> reachableSymbols(const Grammar &grammar);

/// Nullable, FIRST, FOLLOW and SELECT. The sets hold terminals only, never ε.
class Sets {
public:
    explicit Sets(GrammarPtr grammar);

    const Grammar &grammar() const { return *grammar_; }
    bool nullable(SymbolId symbol) const { return witnesses_[symbol] != none; }
    bool allNullable(SymbolSpan symbols) const;
    RuleId nullableWitness(SymbolId symbol) const { return witnesses_[symbol]; }
    ConstBits first(SymbolId nonterminal) const { return first_[row(nonterminal)]; }
    ConstBits follow(SymbolId nonterminal) const { return follow_[row(nonterminal)]; }
    ConstBits select(RuleId rule) const { return select_[rule]; }

    /// Adds FIRST of the string to `set`, and returns whether the string is nullable.
    bool addFirst(SymbolSpan symbols, Bits set) const;
    Symbols firstOf(SymbolSpan symbols) const;
    bool canStart(SymbolId symbol, SymbolId terminal) const;
    bool canStart(SymbolSpan symbols, SymbolId terminal) const;
    /// The symbols that can come first: all up to and including the first one that is not nullable.
    SymbolSpan leading(SymbolSpan symbols) const;

private:
    int row(SymbolId nonterminal) const { return nonterminal - grammar_->terminalCount(); }
    void computeFirst();
    void computeFollow();

    GrammarPtr grammar_;
    std::vector<RuleId> witnesses_;
    BitMatrix first_, follow_, select_;
};

using SetsPtr = std::shared_ptr<const Sets>;

} // namespace parsewalk
