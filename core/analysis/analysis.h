#pragma once

#include "core/lr/lr_table.h"
#include "core/operators/operator_table.h"

#include <chrono>
#include <mutex>

namespace parsewalk {

struct Verdict {
    /// Unknown past the state budget, unless a weaker method implies 0.
    std::optional<int> conflicts;
    /// Unknown for LL(1), and past the state budget.
    std::optional<int> states;
};

/// One piece of work that was done, for `--timings` and the statistics panel.
struct Phase {
    enum class Kind { Sets, Automaton, Table };
    Kind kind = Kind::Sets;
    Method method = Method::Ll1;
    std::chrono::duration<double, std::milli> time{};
    std::int64_t states = 0;
    std::int64_t items = 0;
    std::int64_t cells = 0;
};

/// Everything that follows from a grammar, each part computed when first asked for. Safe to share between threads.
class Analysis {
public:
    explicit Analysis(GrammarPtr grammar, int stateBudget = limits::defaultStates, StateOrder order = StateOrder::Book);

    const Grammar &grammar() const { return *grammar_; }
    const Sets &sets() const { return *sets_; }
    int stateBudget() const { return stateBudget_; }
    StateOrder stateOrder() const { return order_; }

    /// These throw LimitExceeded and Cancelled.
    TablePtr table(Method method, const std::stop_token &stop = {}) const;
    AutomatonPtr automaton(bool canonical, const std::stop_token &stop = {}) const;
    /// Fails with each rule that breaks the operator form.
    OperatorTableOrFaults operatorTable(const std::stop_token &stop = {}) const;

    /// Throws only Cancelled.
    Verdict verdict(Method method, const std::stop_token &stop = {}) const;
    /// Whether LALR(1) already shows that the grammar is LR(1).
    bool lalrImpliesLr1(const std::stop_token &stop = {}) const;
    std::vector<Phase> phases() const;

private:
    template <typename T> struct Lazy {
        std::mutex mutex;
        std::shared_ptr<const T> value;
        bool overBudget = false;
    };
    void record(Phase phase, std::chrono::steady_clock::time_point began) const;

    GrammarPtr grammar_;
    SetsPtr sets_;
    int stateBudget_;
    StateOrder order_;
    mutable std::array<Lazy<Automaton>, 2> automata_;
    mutable std::array<Lazy<ParseTable>, allMethods.size()> tables_;
    mutable Lazy<OperatorTableOrFaults> operators_;
    mutable std::mutex phasesMutex_;
    mutable std::vector<Phase> phases_;
};

using AnalysisPtr = std::shared_ptr<const Analysis>;

} // namespace parsewalk
