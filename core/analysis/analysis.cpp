#include "core/analysis/analysis.h"

#include "core/ll/ll_table.h"

namespace parsewalk {

using Clock = std::chrono::steady_clock;

Analysis::Analysis(GrammarPtr grammar, int stateBudget, StateOrder order)
    : grammar_(std::move(grammar)), stateBudget_(stateBudget), order_(order) {
    const auto began = Clock::now();
    sets_ = std::make_shared<Sets>(grammar_);
    record({}, began);
}

void Analysis::record(Phase phase, Clock::time_point began) const {
    phase.time = Clock::now() - began;
    const std::scoped_lock lock(phasesMutex_);
    phases_.push_back(phase);
}

std::vector<Phase> Analysis::phases() const {
    const std::scoped_lock lock(phasesMutex_);
    return phases_;
}

AutomatonPtr Analysis::automaton(bool canonical, const std::stop_token &stop) const {
    Lazy<Automaton> &slot = automata_[canonical ? 1 : 0];
    const std::scoped_lock lock(slot.mutex);
    if (slot.overBudget) throw LimitExceeded(Limit::States, stateBudget_);
    if (!slot.value) {
        const auto began = Clock::now();
        Phase phase{.kind = Phase::Kind::Automaton, .method = canonical ? Method::Lr1 : Method::Lr0};
        try {
            slot.value = std::make_shared<Automaton>(sets_, canonical, stateBudget_, stop, order_);
        } catch (const LimitExceeded &) {
            slot.overBudget = true;
            record(phase, began);
            throw;
        }
        phase.states = slot.value->stateCount();
        phase.items = slot.value->itemCount();
        record(phase, began);
    }
    return slot.value;
}

TablePtr Analysis::table(Method method, const std::stop_token &stop) const {
    const AutomatonPtr states = method == Method::Ll1 ? nullptr : automaton(method == Method::Lr1, stop);
    Lazy<ParseTable> &slot = tables_[static_cast<int>(method)];
    const std::scoped_lock lock(slot.mutex);
    if (!slot.value) {
        const auto began = Clock::now();
        if (states)
            slot.value = std::make_shared<LrTable>(method, sets_, states, stop);
        else
            slot.value = std::make_shared<LlTable>(sets_);
        record({.kind = Phase::Kind::Table,
                .method = method,
                .cells = std::int64_t{slot.value->rowCount()} * slot.value->columnCount()},
               began);
    }
    return slot.value;
}

OperatorTableOrFaults Analysis::operatorTable(const std::stop_token &stop) const {
    const std::scoped_lock lock(operators_.mutex);
    if (!operators_.value)
        operators_.value = std::make_shared<OperatorTableOrFaults>(OperatorTable::of(grammar_, stop));
    return *operators_.value;
}

bool Analysis::lalrImpliesLr1(const std::stop_token &stop) const {
    try {
        return asLr(*table(Method::Lalr1, stop))->provesStrongerMethods();
    } catch (const LimitExceeded &) {
        return false;
    }
}

Verdict Analysis::verdict(Method method, const std::stop_token &stop) const {
    Verdict verdict;
    try {
        const TablePtr found = table(method, stop);
        verdict.conflicts = count(found->conflicts());
        if (!found->isLl()) verdict.states = found->rowCount();
    } catch (const LimitExceeded &) {
        // Without precedence, a grammar that is LL(1) is LR(1) too.
        const auto isLl1 = [&] {
            return !grammar().hasPrecedence() && table(Method::Ll1)->conflicts().empty() &&
                   !has(productiveSymbols(grammar()), false);
        };
        if (method == Method::Lr1 && (lalrImpliesLr1(stop) || isLl1())) verdict.conflicts = 0;
    }
    return verdict;
}

} // namespace parsewalk
