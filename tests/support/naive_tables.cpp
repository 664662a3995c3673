#include "tests/support/naive_tables.h"

namespace parsewalk::test {
namespace {

using Items = std::set<std::pair<ItemId, SymbolId>>;

template <typename Set> bool addAll(Set &to, const Set &more) {
    const std::size_t before = to.size();
    to.insert(more.begin(), more.end());
    return to.size() > before;
}

Items closed(const Grammar &grammar, const NaiveSets &sets, Items items) {
    for (bool grew = true; grew;) {
        Items more;
        for (const auto &[item, after] : items) {
            if (!grammar.isNonterminal(grammar.next(item))) continue;
            for (const SymbolId look : after == none ? std::set{none} : sets.firstOf(grammar.rest(item + 1), {after}))
                for (const RuleId rule : grammar.rulesOf(grammar.next(item)))
                    more.emplace(grammar.firstItem(rule), look);
        }
        grew = addAll(items, more);
    }
    return items;
}

std::vector<NaiveState> collection(const Grammar &grammar, const NaiveSets &sets, bool canonical) {
    std::vector<NaiveState> states{{.items = closed(grammar, sets, {{0, canonical ? grammar.endMarker() : none}})}};
    for (std::size_t n = 0; n < states.size(); ++n) {
        std::map<SymbolId, Items> kernels;
        for (const auto &[item, after] : states[n].items)
            if (grammar.next(item) != none) kernels[grammar.next(item)].emplace(item + 1, after);
        for (const auto &[symbol, kernel] : kernels) {
            const Items items = closed(grammar, sets, kernel);
            const auto target = static_cast<int>(std::ranges::find(states, items, &NaiveState::items) - states.begin());
            if (target == count(states)) states.push_back({.items = items});
            states[n].moves[symbol] = target;
        }
    }
    return states;
}

std::vector<NaiveState> merged(const std::vector<NaiveState> &states) {
    std::map<std::set<ItemId>, int> numbers;
    std::vector<int> numberOf;
    for (const NaiveState &state : states) {
        std::set<ItemId> core;
        for (const auto &item : state.items) core.insert(item.first);
        numberOf.push_back(numbers.try_emplace(core, count(numbers)).first->second);
    }
    std::vector<NaiveState> result(numbers.size());
    for (std::size_t n = 0; n < states.size(); ++n) {
        addAll(result[numberOf[n]].items, states[n].items);
        for (const auto &[symbol, target] : states[n].moves) result[numberOf[n]].moves[symbol] = numberOf[target];
    }
    return result;
}

} // namespace

NaiveSets::NaiveSets(const Grammar &grammar) {
    for (SymbolId symbol = 0; symbol < grammar.symbolCount(); ++symbol) {
        first[symbol] = grammar.isTerminal(symbol) ? std::set{symbol} : std::set<SymbolId>{};
        follow[symbol] = {};
    }
    follow[grammar.start()] = {grammar.endMarker()};
    for (bool grew = true; grew;) {
        grew = false;
        for (const RuleId rule : grammar.writtenRules()) {
            const SymbolId head = grammar.head(rule);
            const SymbolSpan body = grammar.body(rule);
            if (std::ranges::all_of(body, [this](SymbolId symbol) { return nullable.contains(symbol); }))
                grew |= nullable.insert(head).second;
            grew |= addAll(first[head], firstOf(body, {}));
            for (std::size_t i = 0; i < body.size(); ++i)
                grew |= addAll(follow[body[i]], firstOf(body.subspan(i + 1), follow[head]));
        }
    }
}

std::set<SymbolId> NaiveSets::firstOf(SymbolSpan symbols, const std::set<SymbolId> &after) const {
    std::set<SymbolId> found;
    for (const SymbolId symbol : symbols) {
        addAll(found, first.at(symbol));
        if (!nullable.contains(symbol)) return found;
    }
    addAll(found, after);
    return found;
}

std::vector<NaiveState> naiveLr(const Grammar &grammar, Method method) {
    const NaiveSets sets(grammar);
    std::vector<NaiveState> states = collection(grammar, sets, method >= Method::Lalr1);
    if (method == Method::Lalr1) states = merged(states);
    for (NaiveState &state : states)
        for (const auto &[item, after] : state.items)
            for (SymbolId look = 0; grammar.next(item) == none && look < grammar.terminalCount(); ++look) {
                const RuleId rule = grammar.ruleOf(item);
                bool reduces = method == Method::Lr0 || look == after;
                if (method == Method::Slr1) reduces = sets.follow.at(grammar.head(rule)).contains(look);
                if (rule == 0) reduces = look == grammar.endMarker();
                if (reduces) state.reductions[look].insert(rule);
            }
    return states;
}

} // namespace parsewalk::test
