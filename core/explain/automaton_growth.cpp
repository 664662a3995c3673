#include "core/explain/automaton_growth.h"

namespace parsewalk {
namespace {

int countUpTo(std::span<const int> ascending, int value) {
    return static_cast<int>(std::ranges::upper_bound(ascending, value) - ascending.begin());
}

} // namespace

AutomatonGrowth::AutomatonGrowth(AutomatonPtr automaton, const std::stop_token &stop)
    : automaton_(std::move(automaton)) {
    const auto addState = [this](StateId state) {
        // Each item is either complete, or in the kernel of a successor.
        int items = count(automaton_->reductions()[state]);
        for (const StateId target : automaton_->successors(state)) items += count(automaton_->kernel(target));
        bornAt_.push_back(stepCount_);
        stepCount_ += items - count(automaton_->kernel(state));
        closedAt_.push_back(stepCount_);
    };
    addState(0);
    for (StateId state = 0; state < automaton_->stateCount(); ++state) {
        throwIfStopped(stop);
        firstGoto_.push_back(count(gotoSteps_));
        for (const StateId target : automaton_->successors(state)) {
            gotoSteps_.push_back(++stepCount_);
            if (target == count(bornAt_)) addState(target);
        }
    }
    ++stepCount_;
}

AutomatonGrowth::Step AutomatonGrowth::step(int index) const {
    if (index == 0) return {};
    const StateId newest = countUpTo(bornAt_, index) - 1;
    const int transition = countUpTo(gotoSteps_, index) - 1;
    if (transition < 0 || gotoSteps_[transition] != index) return {Step::Kind::AddItem, newest};
    const StateId from = countUpTo(firstGoto_, transition) - 1;
    return {bornAt_[newest] == index ? Step::Kind::NewState : Step::Kind::KnownState,
            automaton_->successors(from)[transition - firstGoto_[from]], from};
}

int AutomatonGrowth::itemsShown(int step, StateId state) const {
    if (step < bornAt_[state]) return 0;
    return count(automaton_->kernel(state)) + std::min(step, closedAt_[state]) - bornAt_[state];
}

int AutomatonGrowth::transitionsShown(int step, StateId state) const {
    return countUpTo(std::span(gotoSteps_).subspan(firstGoto_[state], automaton_->successors(state).size()), step);
}

} // namespace parsewalk
