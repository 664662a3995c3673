#pragma once

#include "core/sets/sets.h"

#include <compare>

namespace parsewalk {

/// The size of a tree: its tokens, then its nodes. Sums saturate, since a shortest sentence can be exponentially long.
struct Cost {
    static constexpr int saturated = 100'000'000;
    static constexpr Cost impossible() { return {saturated + 1, 0}; }

    int tokens = 0;
    int nodes = 0;

    bool possible() const { return tokens <= saturated; }
    Cost operator+(Cost more) const {
        if (!possible() || !more.possible()) return impossible();
        return {std::min(tokens + more.tokens, saturated), std::min(nodes + more.nodes, saturated)};
    }
    auto operator<=>(const Cost &) const = default;
};

/// Each symbol's smallest tree, after Knuth, "A Generalization of Dijkstra's Algorithm" (1977). That of a nullable
/// symbol has no token.
class Yields {
public:
    explicit Yields(const Sets &sets);

    const Sets &sets() const { return sets_; }
    const Grammar &grammar() const { return sets_.grammar(); }
    Cost cost(SymbolId symbol) const { return costs_[symbol]; }
    /// Of the symbols before the dot, and of those after it.
    Cost before(ItemId item) const { return before_[item]; }
    Cost after(ItemId item) const { return after_[item]; }
    RuleId rule(SymbolId nonterminal) const { return rules_[nonterminal]; }

private:
    void findSmallest();

    const Sets &sets_;
    std::vector<Cost> costs_, before_, after_;
    std::vector<RuleId> rules_;
};

/// Each symbol's smallest tree among those whose first token is one given terminal.
class Leads {
public:
    struct Choice {
        Cost cost = Cost::impossible();
        /// The symbol that gives the terminal; those before it vanish.
        int index = none;
    };

    Leads(const Yields &yields, SymbolId terminal);

    const Yields &yields() const { return yields_; }
    SymbolId terminal() const { return terminal_; }
    bool canLead(SymbolId symbol) const { return costs_[symbol].possible(); }
    Cost cost(SymbolId symbol) const { return costs_[symbol]; }
    /// The rule at the top of that tree, with the dot before the symbol that gives the terminal.
    ItemId item(SymbolId nonterminal) const { return items_[nonterminal]; }
    Choice cheapest(SymbolSpan symbols) const;

private:
    const Yields &yields_;
    SymbolId terminal_;
    std::vector<Cost> costs_;
    std::vector<ItemId> items_;
};

} // namespace parsewalk
