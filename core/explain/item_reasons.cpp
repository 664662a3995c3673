#include "core/explain/item_reasons.h"

namespace parsewalk {

Symbols shortestPrefix(const Automaton &automaton, StateId state) {
    Symbols prefix;
    for (const StateId each : automaton.pathTo(state))
        if (each != 0) prefix.push_back(automaton.symbolInto(each));
    return prefix;
}

std::vector<Place> lookaheadReason(const LrTable &table, Place place, SymbolId terminal, const std::stop_token &stop) {
    const Grammar &grammar = table.grammar();
    ItemGraph graph(table);
    Interner<int> places;
    std::vector<int> from;
    const auto reach = [&](StateId state, ItemId item, int at) {
        if (places.intern(std::array{state, item}) == count(from)) from.push_back(at);
    };
    const auto chainTo = [&](int at, std::vector<Place> chain) {
        for (; at != none; at = from[at]) chain.push_back({places[at][0], places[at][1]});
        std::ranges::reverse(chain);
        return chain;
    };
    reach(place.state, place.item, none);
    for (int at = 0; at < count(from); ++at) {
        throwIfStopped(stop);
        const StateId state = places[at][0];
        const ItemId item = places[at][1];
        if (item == grammar.firstItem(0) && terminal == grammar.endMarker()) return chainTo(at, {});
        if (grammar.dotOf(item) > 0) {
            for (const StateId earlier : graph.predecessors(state)) reach(earlier, item - 1, at);
            continue;
        }
        for (const ItemId parent : graph.itemsBefore(state, grammar.headOf(item))) {
            if (table.sets().canStart(grammar.rest(parent + 1), terminal)) return chainTo(at, {{state, parent}});
            if (table.sets().allNullable(grammar.rest(parent + 1))) reach(state, parent, at);
        }
    }
    return {};
}

std::vector<StateId> inadequateStates(const Automaton &automaton, bool strict) {
    std::vector<StateId> states;
    for (StateId state = 0; state < automaton.stateCount(); ++state) {
        const auto rules = automaton.reductions()[state];
        const auto moves = automaton.transitions(state);
        const bool shifts = !moves.empty() && automaton.grammar().isTerminal(moves[0].symbol);
        if (rules.size() > 1 || (rules.size() == 1 && shifts && (strict || rules[0] != 0))) states.push_back(state);
    }
    return states;
}

} // namespace parsewalk
