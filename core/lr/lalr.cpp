#include "core/lr/lalr.h"

#include "core/support/digraph.h"

namespace parsewalk {

LalrLookaheads::LalrLookaheads(const Automaton &lr0, const std::stop_token &stop) : automaton_(lr0) {
    const Grammar &grammar = lr0.grammar();
    for (StateId state = 0; state < lr0.stateCount(); ++state) {
        Symbols symbols;
        for (const auto &transition : lr0.transitions(state))
            if (grammar.isNonterminal(transition.symbol)) symbols.push_back(transition.symbol);
        // Rule 0's head gets a goto of its own, whose Follow is the end marker.
        if (state == 0) symbols.insert(std::ranges::lower_bound(symbols, grammar.head(0)), grammar.head(0));
        for (const SymbolId symbol : symbols) gotos_.add(symbol);
        gotos_.closeRow();
    }
    follow_ = {gotos_.valueCount(), grammar.terminalCount()};
    reductions_ = {lr0.reductions().valueCount(), grammar.terminalCount()};
    readDirectly();
    includeAndLookBack(stop);
}

int LalrLookaheads::gotoIndex(StateId state, SymbolId nonterminal) const {
    const auto row = gotos_[state];
    return gotos_.offset(state) + static_cast<int>(std::ranges::lower_bound(row, nonterminal) - row.begin());
}

// Read(p, A) depends only on the state that the goto leads to, so it is computed for states.
void LalrLookaheads::readDirectly() {
    const Grammar &grammar = automaton_.grammar();
    BitMatrix read(automaton_.stateCount(), grammar.terminalCount());
    Edges reads;
    for (StateId state = 1; state < automaton_.stateCount(); ++state) {
        if (grammar.isTerminal(automaton_.symbolInto(state))) continue;
        for (const auto &[symbol, target] : automaton_.transitions(state)) {
            if (grammar.isTerminal(symbol))
                insert(read[state], symbol);
            else if (automaton_.sets().nullable(symbol))
                reads.emplace_back(state, target);
        }
    }
    propagate({automaton_.stateCount(), reads}, read);
    for (StateId state = 0; state < automaton_.stateCount(); ++state)
        for (const SymbolId symbol : gotos_[state]) {
            const Bits follow = follow_[gotoIndex(state, symbol)];
            if (symbol == grammar.head(0))
                insert(follow, grammar.endMarker());
            else
                assign(follow, read[automaton_.go(state, symbol)]);
        }
}

void LalrLookaheads::includeAndLookBack(const std::stop_token &stop) {
    const Grammar &grammar = automaton_.grammar();
    Edges includes;
    Edges lookback;
    std::vector<StateId> path;
    std::vector<StateId> firstStep(grammar.symbolCount()); // most rules are short, so this saves most searches
    for (StateId origin = 0; origin < automaton_.stateCount(); ++origin) {
        throwIfStopped(stop);
        for (const auto &[symbol, target] : automaton_.transitions(origin)) firstStep[symbol] = target;
        int from = gotos_.offset(origin);
        for (const SymbolId head : gotos_[origin]) {
            for (const RuleId rule : grammar.rulesOf(head)) {
                const SymbolSpan body = grammar.body(rule);
                path.assign(1, origin);
                for (const SymbolId symbol : body)
                    path.push_back(path.size() == 1 ? firstStep[symbol] : automaton_.go(path.back(), symbol));
                const auto complete = automaton_.reductions()[path.back()];
                lookback.emplace_back(automaton_.reductions().offset(path.back()) + indexOf(complete, rule), from);
                for (int i = count(body) - 1; i >= 0 && grammar.isNonterminal(body[i]); --i) {
                    includes.emplace_back(gotoIndex(path[i], body[i]), from);
                    if (!automaton_.sets().nullable(body[i])) break;
                }
            }
            ++from;
        }
    }
    propagate({follow_.rowCount(), includes}, follow_);
    for (const auto &[reduction, from] : lookback) unite(reductions_[reduction], follow_[from]);
}

Symbols LalrLookaheads::ofItem(StateId state, ItemId item) const {
    const Grammar &grammar = automaton_.grammar();
    std::vector<StateId> origins{state};
    for (int back = grammar.dotOf(item); back > 0; --back) {
        std::vector<StateId> earlier;
        for (const StateId each : origins) append(earlier, automaton_.predecessors(each));
        origins = std::move(earlier); // no repeats: a state has one successor on a symbol
    }
    BitMatrix found(1, grammar.terminalCount());
    for (const StateId origin : origins) unite(found[0], follow_[gotoIndex(origin, grammar.headOf(item))]);
    return members(found[0]);
}

} // namespace parsewalk
