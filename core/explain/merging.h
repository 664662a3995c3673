#pragma once

#include "core/analysis/analysis.h"

namespace parsewalk {

/// Whether the grammar is small enough to build its LR(1) automaton just for a remark.
bool isLr1Cheap(const Analysis &analysis, const std::stop_token &stop = {});

/// Which LR(1) states each LALR(1) state stands for.
class Merging {
public:
    /// Throws LimitExceeded and Cancelled.
    explicit Merging(const Analysis &analysis, const std::stop_token &stop = {});
    /// Nothing where the LR(1) automaton is costly or past the budget.
    static std::optional<Merging> ifCheap(const Analysis &analysis, const std::stop_token &stop = {});

    const LrTable &lr1() const { return *asLr(*lr1_); }
    const LrTable &lalr() const { return *asLr(*lalr_); }
    StateId coreOf(StateId lr1State) const { return cores_[lr1State]; }
    /// Ascending.
    std::span<const StateId> merged(StateId lalrState) const { return merged_[lalrState]; }
    /// Whether this LALR(1) cell is a conflict that none of the merged states has.
    bool madeConflict(CellRef cell) const;
    std::vector<CellRef> madeConflicts(StateId lalrState) const;

private:
    TablePtr lr1_, lalr_;
    std::vector<StateId> cores_;
    Jagged<StateId> merged_;
};

} // namespace parsewalk
