#include "core/lr/lalr.h"

#include "core/support/digraph.h"
#include "core/support/interner.h"

namespace parsewalk {
namespace {

/// Follows rules through the automaton. A rule mostly joins the path that it took the last time, and stops there.
class RuleWalker {
public:
    explicit RuleWalker(const Automaton &automaton)
        : automaton_(automaton), grammar_(automaton.grammar()), firstStep_(grammar_.symbolCount()),
          stateAt_(grammar_.itemCount(), none), reductionOf_(grammar_.ruleCount()) {}

    void startAt(StateId origin) {
        origin_ = origin;
        for (const auto &[symbol, target] : automaton_.transitions(origin)) firstStep_[symbol] = target;
    }

    /// The reduction that the rule ends in.
    int walk(RuleId rule) {
        const ItemId first = grammar_.firstItem(rule);
        StateId state = origin_;
        for (ItemId item = first; stateAt_[item] != state; ++item) {
            stateAt_[item] = state;
            const SymbolId next = grammar_.next(item);
            if (next == none) {
                reductionOf_[rule] =
                    automaton_.reductions().offset(state) + indexOf(automaton_.reductions()[state], rule);
                break;
            }
            state = item == first ? firstStep_[next] : automaton_.go(state, next);
        }
        return reductionOf_[rule];
    }

    /// On the last walk of the item's rule.
    StateId stateAt(ItemId item) const { return stateAt_[item]; }

private:
    const Automaton &automaton_;
    const Grammar &grammar_;
    StateId origin_ = none;
    std::vector<StateId> firstStep_, stateAt_;
    std::vector<int> reductionOf_;
};

} // namespace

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
    RuleWalker walker(automaton_);
    Edges includes;
    // Many gotos lead to the same list of reductions, such as those of a nonterminal that lists keywords.
    Interner<int> lists;
    std::vector<int> listOfGoto;
    std::vector<int> list;
    for (StateId origin = 0; origin < automaton_.stateCount(); ++origin) {
        throwIfStopped(stop);
        walker.startAt(origin);
        for (const SymbolId head : gotos_[origin]) {
            list.clear();
            for (const RuleId rule : grammar.rulesOf(head)) {
                list.push_back(walker.walk(rule));
                for (ItemId item = grammar.lastItem(rule) - 1; item >= grammar.firstItem(rule); --item) {
                    const SymbolId symbol = grammar.next(item);
                    if (grammar.isTerminal(symbol)) break;
                    includes.emplace_back(gotoIndex(walker.stateAt(item), symbol), count(listOfGoto));
                    if (!automaton_.sets().nullable(symbol)) break;
                }
            }
            listOfGoto.push_back(lists.intern(list));
        }
    }
    propagate({follow_.rowCount(), includes}, follow_);
    BitMatrix ofList(lists.size(), grammar.terminalCount());
    for (int from = 0; from < count(listOfGoto); ++from) unite(ofList[listOfGoto[from]], follow_[from]);
    for (int index = 0; index < lists.size(); ++index)
        for (const int reduction : lists[index]) unite(reductions_[reduction], ofList[index]);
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
