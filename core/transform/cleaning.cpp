#include "core/transform/cleaning.h"

namespace parsewalk {
namespace {

Symbols notReachedFrom(const Rewriter &grammar, Symbols work) {
    std::vector<bool> reached(grammar.symbolCount());
    work.push_back(grammar.start());
    while (!work.empty()) {
        const SymbolId symbol = work.back();
        work.pop_back();
        if (reached[symbol]) continue;
        reached[symbol] = true;
        for (const int rule : grammar.rulesOf(symbol)) append(work, grammar.body(rule));
    }
    Symbols left = grammar.nonterminals();
    std::erase_if(left, [&](SymbolId symbol) { return reached[symbol]; });
    return left;
}

void removeRules(Rewriter &grammar, StepKind why, SymbolId subject, const std::vector<int> &rules) {
    if (rules.empty()) return;
    grammar.step(why, subject);
    for (const int rule : rules) grammar.remove(rule);
}

} // namespace

void removeDuplicates(Rewriter &grammar) {
    for (const int rule : grammar.allRules())
        if (grammar.alternatives(grammar.head(rule)).at(grammar.body(rule)) != rule)
            removeRules(grammar, StepKind::RemoveDuplicate, grammar.head(rule), {rule});
}

void removeSelfRules(Rewriter &grammar) {
    for (const int rule : grammar.allRules())
        if (grammar.isUnit(rule) && grammar.leader(rule) == grammar.head(rule))
            removeRules(grammar, StepKind::RemoveSelfRule, grammar.head(rule), {rule});
}

void removeRuleless(Rewriter &grammar) {
    Symbols work = grammar.history().nonterminals;
    for (int i = 0; i < count(work); ++i) {
        if (!grammar.alternatives(work[i]).empty()) continue;
        const std::vector<int> users = grammar.rulesUsing(work[i]);
        removeRules(grammar, StepKind::RemoveRuleless, work[i], users);
        for (const int rule : users) work.push_back(grammar.head(rule));
    }
}

Symbols unreachableNonterminals(const Rewriter &grammar) { return notReachedFrom(grammar, {}); }

void removeUnreachable(Rewriter &grammar, const Symbols &spared) {
    for (const SymbolId symbol : notReachedFrom(grammar, spared))
        removeRules(grammar, StepKind::RemoveUnreachable, symbol, grammar.rulesOf(symbol));
}

void removeUseless(Rewriter &grammar) {
    const Snapshot now(grammar);
    const std::vector<bool> productive = now.byOwnId(productiveSymbols(now.grammar()), true);
    for (const SymbolId symbol : grammar.history().nonterminals) {
        if (productive[symbol]) continue;
        std::vector<int> rules = grammar.rulesOf(symbol);
        append(rules, grammar.rulesUsing(symbol));
        removeRules(grammar, StepKind::RemoveUnproductive, symbol, rules);
    }
    removeUnreachable(grammar);
}

} // namespace parsewalk
