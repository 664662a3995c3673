#pragma once

#include "core/grammar/diagnostic.h"
#include "core/support/limits.h"
#include "core/table/parse_table.h"
#include "core/transform/history.h"
#include "core/transform/namer.h"

#include <expected>

namespace parsewalk {

enum class Goal { LeftRecursion, LeftFactor, Expand, Useless, Epsilon, Unit, Cycles, Cnf, Ll1 };
inline constexpr std::array allGoals{Goal::LeftRecursion, Goal::LeftFactor, Goal::Expand, Goal::Useless, Goal::Epsilon,
                                     Goal::Unit,          Goal::Cycles,     Goal::Cnf,    Goal::Ll1};

/// As on the command line: `left-recursion`, `cnf`.
std::string_view goalKey(Goal goal);
std::optional<Goal> goalFromKey(std::string_view key);
/// The transformation that mends a finding, if one does.
std::optional<Goal> goalThatMends(Problem problem);

/// A nonterminal whose rules still miss the goal, or `none`. Every grammar meets Goal::Expand.
SymbolId firstToMiss(Goal goal, const GrammarPtr &grammar);

struct Operation {
    Goal goal = Goal::Ll1;
    /// For Goal::Expand: the nonterminal, and the one in whose rules it is expanded (empty for all others).
    std::string symbol, within;
};

struct TransformOptions {
    /// For removing left recursion. Nonterminals left out follow in the grammar's order.
    std::vector<std::string> order;
    Naming naming = Naming::Primes;
};

struct TransformError {
    enum class Kind { EmptyLanguage, UnknownNonterminal };
    Kind kind = Kind::EmptyLanguage;
    std::string name;
};

struct Transformation {
    History history;
    GrammarPtr result;
    /// The result's table, if Goal::Ll1 was among the operations.
    TablePtr ll1Table;

    int stepCount() const { return count(history.steps); }
};

using TransformationPtr = std::shared_ptr<const Transformation>;

/// Does the operations one after another. Throws LimitExceeded and Cancelled.
std::expected<TransformationPtr, TransformError> transform(const GrammarPtr &grammar,
                                                           const std::vector<Operation> &operations,
                                                           const TransformOptions &options = {},
                                                           const std::stop_token &stop = {});

} // namespace parsewalk
