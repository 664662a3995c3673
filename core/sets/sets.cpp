#include "core/sets/sets.h"

#include "core/support/digraph.h"

namespace parsewalk {
namespace {

/// Marks the head of each rule whose symbols are all marked, and returns the rule that marked each.
std::vector<RuleId> markHeads(const Grammar &grammar, bool terminalsMarked) {
    std::vector<RuleId> witnesses(grammar.symbolCount(), none);
    std::vector<int> missing(grammar.ruleCount());
    std::vector<RuleId> ready;
    for (RuleId rule = 0; rule < grammar.ruleCount(); ++rule) {
        for (const SymbolId symbol : grammar.body(rule))
            if (!terminalsMarked || grammar.isNonterminal(symbol)) ++missing[rule];
        if (missing[rule] == 0) ready.push_back(rule);
    }
    for (std::size_t i = 0; i < ready.size(); ++i) {
        const SymbolId head = grammar.head(ready[i]);
        if (witnesses[head] != none) continue;
        witnesses[head] = ready[i];
        for (const ItemId use : grammar.usesOf(head))
            if (--missing[grammar.ruleOf(use)] == 0) ready.push_back(grammar.ruleOf(use));
    }
    return witnesses;
}

} // namespace

std::vector<RuleId> nullableWitnesses(const Grammar &grammar) { return markHeads(grammar, false); }

std::vector<bool> productiveSymbols(const Grammar &grammar) {
    const std::vector<RuleId> witnesses = markHeads(grammar, true);
    std::vector<bool> productive(grammar.symbolCount());
    for (SymbolId symbol = 0; symbol < grammar.symbolCount(); ++symbol)
        productive[symbol] = grammar.isTerminal(symbol) || witnesses[symbol] != none;
    return productive;
}

std::vector<bool> reachableSymbols(const Grammar &grammar) {
    std::vector<bool> reached(grammar.symbolCount());
    Symbols work{grammar.head(0)};
    reached[work[0]] = true;
    for (std::size_t i = 0; i < work.size(); ++i)
        for (const RuleId rule : grammar.rulesOf(work[i]))
            for (const SymbolId symbol : grammar.body(rule))
                if (!reached[symbol]) {
                    reached[symbol] = true;
                    work.push_back(symbol);
                }
    return reached;
}

Sets::Sets(GrammarPtr grammar)
    : grammar_(std::move(grammar)), witnesses_(nullableWitnesses(*grammar_)),
      first_(row(grammar_->symbolCount()), grammar_->terminalCount()), follow_(first_),
      select_(grammar_->ruleCount(), grammar_->terminalCount()) {
    computeFirst();
    computeFollow();
    for (RuleId rule = 0; rule < grammar_->ruleCount(); ++rule)
        if (addFirst(grammar_->body(rule), select_[rule])) unite(select_[rule], follow(grammar_->head(rule)));
}

void Sets::computeFirst() {
    Edges startsWith;
    for (RuleId rule = 0; rule < grammar_->ruleCount(); ++rule) {
        const int head = row(grammar_->head(rule));
        for (const SymbolId symbol : leading(grammar_->body(rule))) {
            if (grammar_->isTerminal(symbol))
                insert(first_[head], symbol);
            else
                startsWith.emplace_back(head, row(symbol));
        }
    }
    propagate({first_.rowCount(), startsWith}, first_);
}

void Sets::computeFollow() {
    Edges ends;
    BitMatrix scratch(1, grammar_->terminalCount());
    const Bits after = scratch[0];
    insert(follow_[row(grammar_->head(0))], grammar_->endMarker());
    for (RuleId rule = 0; rule < grammar_->ruleCount(); ++rule) {
        const SymbolSpan body = grammar_->body(rule);
        bool atEnd = true;
        clear(after);
        for (int i = count(body) - 1; i >= 0; --i) {
            if (grammar_->isNonterminal(body[i])) {
                unite(follow_[row(body[i])], after);
                if (atEnd) ends.emplace_back(row(body[i]), row(grammar_->head(rule)));
            }
            if (!nullable(body[i])) {
                atEnd = false;
                clear(after);
            }
            addFirst(body.subspan(i, 1), after);
        }
    }
    propagate({follow_.rowCount(), ends}, follow_);
}

bool Sets::allNullable(SymbolSpan symbols) const {
    return std::ranges::all_of(symbols, [this](SymbolId symbol) { return nullable(symbol); });
}

SymbolSpan Sets::leading(SymbolSpan symbols) const {
    for (std::size_t i = 0; i < symbols.size(); ++i)
        if (!nullable(symbols[i])) return symbols.first(i + 1);
    return symbols;
}

bool Sets::addFirst(SymbolSpan symbols, Bits set) const {
    const SymbolSpan front = leading(symbols);
    for (const SymbolId symbol : front) {
        if (grammar_->isTerminal(symbol))
            insert(set, symbol);
        else
            unite(set, first(symbol));
    }
    return front.empty() || nullable(front.back());
}

Symbols Sets::firstOf(SymbolSpan symbols) const {
    BitMatrix scratch(1, grammar_->terminalCount());
    addFirst(symbols, scratch[0]);
    return members(scratch[0]);
}

bool Sets::canStart(SymbolId symbol, SymbolId terminal) const {
    return grammar_->isTerminal(symbol) ? symbol == terminal : contains(first(symbol), terminal);
}

bool Sets::canStart(SymbolSpan symbols, SymbolId terminal) const {
    return std::ranges::any_of(leading(symbols), [&](SymbolId symbol) { return canStart(symbol, terminal); });
}

} // namespace parsewalk
