#pragma once

#include "core/grammar/grammar.h"
#include "core/support/step_budget.h"

#include <array>
#include <expected>
#include <optional>

namespace parsewalk {

namespace limits {
/// Each cell of an operator table, each reason for a relation and each member offered to a set is a step.
inline constexpr std::int64_t operatorSteps = 10'000'000;
} // namespace limits

/// Why a grammar is no operator grammar.
struct OperatorFault {
    RuleId rule = none;
    /// Where the first of two neighbouring nonterminals stands in the right side; `none` for an ε-rule.
    int position = none;
};

/// FIRSTVT or LASTVT.
enum class VtSide { First, Last };

struct VtMember {
    SymbolId terminal = none;
    /// Round 1 takes terminals from the rules themselves; each later one passes on what the round before it found.
    int round = 1;
    RuleId rule = none;
    /// The nonterminal at that end of the rule whose set had it, or `none` in round 1.
    SymbolId from = none;
};

/// ⋖, ≐ and ⋗.
enum class Relation : std::uint8_t { Yields, Equals, Takes };
inline constexpr std::array allRelations{Relation::Yields, Relation::Equals, Relation::Takes};

struct RelationReason {
    Relation relation = Relation::Equals;
    /// `none` for `$ S $`.
    RuleId rule = none;
    /// The nonterminal whose FIRSTVT (for ⋖) or LASTVT (for ⋗) has the terminal, or that stands between the two (for
    /// ≐, if any).
    SymbolId through = none;

    bool operator==(const RelationReason &) const = default;
};

struct TerminalPair {
    SymbolId left = none;
    SymbolId right = none;
};

class OperatorTable;
using OperatorTablePtr = std::shared_ptr<const OperatorTable>;
using OperatorTableOrFaults = std::expected<OperatorTablePtr, std::vector<OperatorFault>>;

/// The precedence relations of an operator grammar (Floyd, 1963), with the end marker related as in `$ S $`.
class OperatorTable {
public:
    /// Fails with each rule that breaks the operator form. Throws LimitExceeded and Cancelled.
    static OperatorTableOrFaults of(GrammarPtr grammar, const std::stop_token &stop = {});

    const Grammar &grammar() const { return *grammar_; }

    /// In the order of the terminals.
    std::span<const VtMember> set(VtSide side, SymbolId nonterminal) const {
        return sets_[static_cast<int>(side)][nonterminal];
    }
    /// The members that are known after so many rounds.
    Symbols terminals(VtSide side, SymbolId nonterminal, int rounds) const;
    /// The last round that adds a member.
    int roundCount(VtSide side) const { return rounds_[static_cast<int>(side)]; }

    std::span<const RelationReason> reasons(TerminalPair pair) const { return reasons_[cellOf(pair)]; }
    bool holds(TerminalPair pair, Relation relation) const { return (cells_[cellOf(pair)] & bitOf(relation)) != 0; }
    bool isConflict(TerminalPair pair) const;
    std::vector<Relation> relations(TerminalPair pair) const;
    /// The cells with several relations, row by row.
    const std::vector<TerminalPair> &conflicts() const { return conflicts_; }

private:
    OperatorTable(GrammarPtr grammar, const std::stop_token &stop);
    static unsigned bitOf(Relation relation) { return 1U << static_cast<unsigned>(relation); }
    int cellOf(TerminalPair pair) const { return pair.left * grammar_->terminalCount() + pair.right; }
    void computeSets(VtSide side, StepBudget &budget);
    void computeRelations(StepBudget &budget);

    GrammarPtr grammar_;
    /// By side, then by symbol.
    std::array<std::vector<std::vector<VtMember>>, 2> sets_;
    std::array<int, 2> rounds_{};
    Jagged<RelationReason> reasons_;
    std::vector<std::uint8_t> cells_;
    std::vector<TerminalPair> conflicts_;
};

} // namespace parsewalk
