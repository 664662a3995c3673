#pragma once

#include "core/explain/item_graph.h"
#include "core/explain/yields.h"

namespace parsewalk {

/// Counts the steps of a search against an allowance.
class Effort {
public:
    Effort(std::int64_t allowed, std::stop_token stop) : left_(allowed), stop_(std::move(stop)) {}

    /// Throws Cancelled.
    void spend(std::int64_t steps) {
        throwIfStopped(stop_);
        left_ -= steps;
    }
    std::int64_t left() const { return std::max<std::int64_t>(left_, 0); }
    bool exhausted() const { return left_ <= 0; }

private:
    std::int64_t left_;
    std::stop_token stop_;
};

/// Finds the cheapest way to embed an item in a whole sentence: A* from the item back to the start item.
class ContextSearch {
public:
    struct Start {
        Place place;
        /// Whether the terminal must come right after the item's rule.
        bool terminalDue = false;
        Cost cost;
    };

    ContextSearch(ItemGraph &graph, const Yields &yields);

    /// The item started from, then each item around it, out to rule 0. Empty if there is no way, or if the effort
    /// ran out.
    std::vector<ItemId> find(const std::vector<Start> &starts, const Leads &leads, Effort &effort);
    /// The starts for which the terminal comes right after the dot of one of these places.
    std::vector<Start> startsAt(const std::vector<Place> &places, const Leads &leads) const;
    /// The cheapest stack that reaches a state.
    Cost prefixCost(StateId state) const { return prefixCosts_[state]; }

private:
    class Run;

    ItemGraph &graph_;
    const Yields &yields_;
    std::vector<Cost> prefixCosts_;
};

} // namespace parsewalk
