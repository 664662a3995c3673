#include "core/lr/closure.h"

namespace parsewalk {

Closure::Closure(const Sets &sets, bool canonical)
    : sets_(sets), grammar_(sets.grammar()), canonical_(canonical), groupOfSymbol_(grammar_.symbolCount(), none),
      lookaheads_(0, grammar_.terminalCount()) {}

void Closure::close(std::span<const ItemId> kernel, std::span<const ConstBits> lookaheads) {
    for (const SymbolId symbol : added_) groupOfSymbol_[symbol] = none;
    added_.clear();
    items_.assign(kernel.begin(), kernel.end());
    groups_.resize(kernel.size());
    std::iota(groups_.begin(), groups_.end(), 0);
    groupCount_ = count(kernel);
    for (int i = 0; i < count(items_); ++i) {
        const SymbolId next = grammar_.next(items_[i]);
        if (grammar_.isNonterminal(next) && groupOfSymbol_[next] == none && (!canonical_ || hasLookaheadFor(items_[i])))
            addRulesOf(next);
    }
    if (canonical_) spreadLookaheads(lookaheads);
}

// An unproductive symbol can leave FIRST(β a) empty, and the textbook's closure then adds no item.
bool Closure::hasLookaheadFor(ItemId item) const {
    const SymbolSpan after = sets_.leading(grammar_.rest(item + 1));
    return sets_.allNullable(after) || std::ranges::any_of(after, [this](SymbolId symbol) {
               return grammar_.isTerminal(symbol) || !isEmpty(sets_.first(symbol));
           });
}

void Closure::addRulesOf(SymbolId nonterminal) {
    added_.push_back(nonterminal);
    groupOfSymbol_[nonterminal] = groupCount_;
    for (const RuleId rule : grammar_.rulesOf(nonterminal)) {
        items_.push_back(grammar_.firstItem(rule));
        groups_.push_back(groupCount_);
    }
    ++groupCount_;
}

void Closure::spreadLookaheads(std::span<const ConstBits> kernelLookaheads) {
    lookaheads_.resize(0);
    lookaheads_.resize(groupCount_);
    for (int i = 0; i < count(kernelLookaheads); ++i) assign(lookaheads_[i], kernelLookaheads[i]);
    inherits_.clear();
    for (int i = 0; i < count(items_); ++i) {
        const SymbolId next = grammar_.next(items_[i]);
        if (!grammar_.isNonterminal(next) || groupOfSymbol_[next] == none) continue;
        if (sets_.addFirst(grammar_.rest(items_[i] + 1), lookaheads_[groupOfSymbol_[next]]))
            inherits_.emplace_back(groupOfSymbol_[next], groups_[i]);
    }
    // The edges stand in breadth-first order, so this seldom takes more than two rounds.
    for (bool grew = true; grew;) {
        grew = false;
        for (const auto &[heir, source] : inherits_) grew |= unite(lookaheads_[heir], lookaheads_[source]);
    }
}

} // namespace parsewalk
