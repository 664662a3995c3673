#include "core/transform/factoring.h"

namespace parsewalk {
namespace {

Symbols longestSharedPrefix(const Rewriter &grammar, SymbolId head) {
    Symbols longest;
    const Symbols *previous = nullptr;
    // In sorted order, the two right sides that share the most are neighbours.
    for (const auto &[body, rule] : grammar.alternatives(head)) {
        if (previous != nullptr) {
            const auto end = std::ranges::mismatch(body, *previous).in1;
            if (end - body.begin() > count(longest)) longest.assign(body.begin(), end);
        }
        previous = &body;
    }
    return longest;
}

/// The new nonterminal, or `none` if a known one serves.
SymbolId factorOut(Rewriter &grammar, SymbolId head, const Symbols &prefix, const KnownAlternatives &known) {
    std::vector<int> rules = grammar.rulesOf(head);
    std::erase_if(rules,
                  [&](int rule) { return std::ranges::mismatch(prefix, grammar.body(rule)).in1 != prefix.end(); });
    std::vector<Symbols> rests;
    for (const int rule : rules)
        rests.emplace_back(grammar.body(rule).begin() + count(prefix), grammar.body(rule).end());
    // The book writes ε last.
    if (std::erase(rests, Symbols()) > 0) rests.emplace_back();

    // Only a terminal in front makes it safe to define a nonterminal by itself.
    const auto found = grammar.isTerminal(prefix[0]) ? known.find({rests.begin(), rests.end()}) : known.end();
    const bool isNew = found == known.end();
    const SymbolId tail = isNew ? grammar.newNonterminal(head) : found->second;
    Symbols cited{tail};
    append(cited, prefix);
    grammar.step(isNew ? StepKind::Factor : StepKind::FactorIntoKnown, head, cited);
    for (const int rule : rules) grammar.remove(rule);
    Symbols body = prefix;
    body.push_back(tail);
    grammar.add(head, body, rules[0]);
    if (!isNew) return none;
    for (const Symbols &rest : rests) grammar.add(tail, rest);
    return tail;
}

} // namespace

Symbols factorNonterminal(Rewriter &grammar, SymbolId head, const KnownAlternatives &known) {
    Symbols made;
    for (Symbols prefix; !(prefix = longestSharedPrefix(grammar, head)).empty();)
        if (const SymbolId tail = factorOut(grammar, head, prefix, known); tail != none) made.push_back(tail);
    return made;
}

void leftFactor(Rewriter &grammar) {
    for (const SymbolId head : grammar.nonterminals()) factorNonterminal(grammar, head);
}

void expandInPlace(Rewriter &grammar, SymbolId symbol, SymbolId within) {
    std::vector<int> rules = grammar.rulesUsing(symbol);
    std::erase_if(
        rules, [&](int rule) { return within == none ? grammar.head(rule) == symbol : grammar.head(rule) != within; });
    const auto leads = [&](int rule) { return grammar.leader(rule) == symbol; };
    if (std::ranges::any_of(rules, leads)) std::erase_if(rules, [&](int rule) { return !leads(rule); });
    for (const int rule : rules) {
        grammar.step(StepKind::Expand, grammar.head(rule), {symbol});
        grammar.substitute(rule, indexOf(grammar.body(rule), symbol));
    }
}

} // namespace parsewalk
