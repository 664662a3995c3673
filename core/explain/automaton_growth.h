#pragma once

#include "core/lr/automaton.h"

namespace parsewalk {

/// The automaton as it is drawn by hand: each goto in turn, and after one that makes a state, its closure item by item.
class AutomatonGrowth {
public:
    struct Step {
        enum class Kind { Start, AddItem, NewState, KnownState };
        Kind kind = Kind::Start;
        /// The state that is closed or reached.
        StateId state = 0;
        /// Where a goto comes from.
        StateId from = none;
    };

    /// Throws Cancelled.
    explicit AutomatonGrowth(AutomatonPtr automaton, const std::stop_token &stop = {});

    int stepCount() const { return stepCount_; }
    Step step(int index) const;
    /// How many of the state's items show, in the order of its closure; 0 while the state is hidden.
    int itemsShown(int step, StateId state) const;
    /// How many of the state's transitions show, in the order of Automaton::successors().
    int transitionsShown(int step, StateId state) const;

private:
    AutomatonPtr automaton_;
    std::vector<int> bornAt_, closedAt_;
    /// The step of each transition, state after state, and so ascending; and where each state's begin.
    std::vector<int> gotoSteps_, firstGoto_;
    int stepCount_ = 0;
};

} // namespace parsewalk
