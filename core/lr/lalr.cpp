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
    std::vector<int> lookback; // for each goto and each rule of its symbol, the reduction that the rule leads to
    lookback.reserve(automaton_.itemCount());
    std::vector<StateId> firstStep(grammar.symbolCount()); // most rules are short, so this saves most searches
    // From its second state on, a rule mostly takes the path that it took the last time.
    std::vector<StateId> stateAt(grammar.itemCount(), none);
    std::vector<int> reductionOf(grammar.ruleCount());
    for (StateId origin = 0; origin < automaton_.stateCount(); ++origin) {
        throwIfStopped(stop);
        for (const auto &[symbol, target] : automaton_.transitions(origin)) firstStep[symbol] = target;
        int from = gotos_.offset(origin);
        for (const SymbolId head : gotos_[origin]) {
            for (const RuleId rule : grammar.rulesOf(head)) {
                const ItemId first = grammar.firstItem(rule);
                const ItemId last = grammar.lastItem(rule);
                ItemId item = first;
                for (StateId state = origin; stateAt[item] != state; ++item) {
                    stateAt[item] = state;
                    if (item == last) {
                        reductionOf[rule] =
                            automaton_.reductions().offset(state) + indexOf(automaton_.reductions()[state], rule);
                        break;
                    }
                    state = item == first ? firstStep[grammar.next(item)] : automaton_.go(state, grammar.next(item));
                }
                lookback.push_back(reductionOf[rule]);
                for (item = last - 1; item >= first && grammar.isNonterminal(grammar.next(item)); --item) {
                    includes.emplace_back(gotoIndex(stateAt[item], grammar.next(item)), from);
                    if (!automaton_.sets().nullable(grammar.next(item))) break;
                }
            }
            ++from;
        }
    }
    propagate({follow_.rowCount(), includes}, follow_);
    auto reduction = lookback.begin();
    for (int origin = 0, from = 0; origin < automaton_.stateCount(); ++origin)
        for (const SymbolId head : gotos_[origin]) {
            const ConstBits follow = follow_[from++];
            for (int left = count(grammar.rulesOf(head)); left > 0; --left) unite(reductions_[*reduction++], follow);
        }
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
