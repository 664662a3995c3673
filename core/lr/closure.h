#pragma once

#include "core/sets/sets.h"

namespace parsewalk {

/// Closes kernels one after another, reusing its memory.
class Closure {
public:
    /// With `canonical`, items carry LR(1) lookaheads.
    Closure(const Sets &sets, bool canonical);

    /// `lookaheads` has a set for each kernel item, or is empty for LR(0).
    void close(std::span<const ItemId> kernel, std::span<const ConstBits> lookaheads = {});

    /// The kernel, then the rest in the order added.
    const std::vector<ItemId> &items() const { return items_; }
    /// Items that one nonterminal brought in share a group, and so their lookaheads.
    int groupOf(int index) const { return groups_[index]; }
    int groupCount() const { return groupCount_; }
    ConstBits lookaheads(int group) const { return lookaheads_[group]; }

private:
    void addRulesOf(SymbolId nonterminal);
    void spreadLookaheads(std::span<const ConstBits> kernelLookaheads);
    bool hasLookaheadFor(ItemId item) const;

    const Sets &sets_;
    const Grammar &grammar_;
    bool canonical_;
    std::vector<ItemId> items_;
    std::vector<int> groups_, groupOfSymbol_;
    Symbols added_;
    int groupCount_ = 0;
    BitMatrix lookaheads_;
    std::vector<std::pair<int, int>> inherits_;
};

} // namespace parsewalk
