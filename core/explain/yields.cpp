#include "core/explain/yields.h"

#include "core/explain/min_queue.h"

namespace parsewalk {
namespace {

constexpr Cost oneToken{1, 1};
constexpr Cost oneNode{0, 1};

} // namespace

Yields::Yields(const Sets &sets)
    : sets_(sets), costs_(grammar().symbolCount(), Cost::impossible()), before_(grammar().itemCount()),
      after_(grammar().itemCount()), rules_(grammar().symbolCount(), none) {
    findSmallest();
    for (ItemId item = 0; item < grammar().itemCount(); ++item)
        if (grammar().next(item) != none) before_[item + 1] = before_[item] + cost(grammar().next(item));
    for (ItemId item = grammar().itemCount() - 1; item >= 0; --item)
        if (grammar().next(item) != none) after_[item] = after_[item + 1] + cost(grammar().next(item));
}

void Yields::findSmallest() {
    std::vector<int> missing(grammar().ruleCount());
    std::vector<Cost> sums(grammar().ruleCount(), oneNode);
    MinQueue<Cost, RuleId> ready;
    const auto settle = [&](SymbolId symbol, Cost cost) {
        costs_[symbol] = cost;
        for (const ItemId use : grammar().usesOf(symbol)) {
            const RuleId user = grammar().ruleOf(use);
            sums[user] = sums[user] + cost;
            if (--missing[user] == 0) ready.emplace(sums[user], user);
        }
    };
    for (RuleId each = 0; each < grammar().ruleCount(); ++each) {
        missing[each] = count(grammar().body(each));
        if (missing[each] == 0) ready.emplace(oneNode, each);
    }
    for (SymbolId terminal = 0; terminal < grammar().terminalCount(); ++terminal) settle(terminal, oneToken);
    while (!ready.empty()) {
        const auto [sum, best] = ready.top();
        ready.pop();
        if (rules_[grammar().head(best)] != none) continue;
        rules_[grammar().head(best)] = best;
        settle(grammar().head(best), sum);
    }
}

Leads::Leads(const Yields &yields, SymbolId terminal)
    : yields_(yields), terminal_(terminal), costs_(yields.grammar().symbolCount(), Cost::impossible()),
      items_(yields.grammar().symbolCount(), none) {
    const Grammar &grammar = yields.grammar();
    MinQueue<Cost, ItemId> ready;
    const auto settle = [&](SymbolId symbol, Cost cost) {
        costs_[symbol] = cost;
        for (const ItemId use : grammar.usesOf(symbol)) {
            const Cost sum = oneNode + yields.before(use) + cost + yields.after(use + 1);
            if (yields.before(use).tokens == 0 && sum.possible()) ready.emplace(sum, use);
        }
    };
    settle(terminal, oneToken);
    while (!ready.empty()) {
        const auto [sum, use] = ready.top();
        ready.pop();
        if (canLead(grammar.headOf(use))) continue;
        items_[grammar.headOf(use)] = use;
        settle(grammar.headOf(use), sum);
    }
}

Leads::Choice Leads::cheapest(SymbolSpan symbols) const {
    // From the right: either this symbol leads, or it vanishes and the best choice so far stands.
    Choice best;
    Cost rest;
    for (int i = count(symbols) - 1; i >= 0; --i) {
        const Cost plain = yields_.cost(symbols[i]);
        best.cost = plain.tokens == 0 ? best.cost + plain : Cost::impossible();
        if (const Cost here = cost(symbols[i]) + rest; here <= best.cost) best = {here, i};
        rest = rest + plain;
    }
    return best.cost.possible() ? best : Choice{};
}

} // namespace parsewalk
