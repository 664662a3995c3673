#include "core/explain/merging.h"

namespace parsewalk {

bool isLr1Cheap(const Analysis &analysis, const std::stop_token &stop) {
    constexpr int mostLr0States = 1'000;
    try {
        return analysis.automaton(false, stop)->stateCount() <= mostLr0States && analysis.automaton(true, stop);
    } catch (const LimitExceeded &) {
        return false;
    }
}

Merging::Merging(const Analysis &analysis, const std::stop_token &stop)
    : lr1_(analysis.table(Method::Lr1, stop)), lalr_(analysis.table(Method::Lalr1, stop)),
      cores_(coresOf(lr1().automaton(), lalr().automaton())) {
    std::vector<std::pair<int, StateId>> pairs;
    for (StateId state = 0; state < count(cores_); ++state) pairs.emplace_back(cores_[state], state);
    merged_ = {lalr_->rowCount(), pairs};
}

std::optional<Merging> Merging::ifCheap(const Analysis &analysis, const std::stop_token &stop) {
    if (!isLr1Cheap(analysis, stop)) return std::nullopt;
    return Merging(analysis, stop);
}

bool Merging::madeConflict(CellRef cell) const {
    const auto states = merged(cell.row);
    return states.size() > 1 && lalr_->isConflict(cell) &&
           std::ranges::none_of(states, [&](StateId state) { return lr1_->isConflict({state, cell.symbol}); });
}

std::vector<CellRef> Merging::madeConflicts(StateId lalrState) const {
    std::vector<CellRef> made;
    for (const CellRef cell : std::ranges::equal_range(lalr_->conflicts(), lalrState, {}, &CellRef::row))
        if (madeConflict(cell)) made.push_back(cell);
    return made;
}

} // namespace parsewalk
