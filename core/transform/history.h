#pragma once

#include "core/grammar/grammar.h"

#include <limits>

namespace parsewalk {

/// The comments say what a step's `subject` and `symbols` are.
enum class StepKind {
    // These only say what comes next, and change no rule.
    HiddenRecursionFound, // a nonterminal; the nullable symbols that hide its recursion
    CycleFound,           // a nonterminal that derives itself
    NullableFound,        // none; the nullable nonterminals
    OrderChosen,          // none; the left-recursive nonterminals in order
    // Removing
    RemoveDuplicate,    // the head
    RemoveSelfRule,     // the head
    RemoveUnproductive, // the nonterminal
    RemoveUnreachable,  // the nonterminal
    RemoveRuleless,     // the nonterminal
    RemoveEndless,      // a nonterminal whose rules all start with itself
    RemoveEmptyRule,    // the head
    // Rewriting
    Substitute,      // the head; the earlier nonterminal
    DirectRecursion, // the head; the new nonterminal
    Factor,          // the head; the new nonterminal, then the prefix
    FactorIntoKnown, // the head; the nonterminal that is used again, then the prefix
    Expand,          // the head; the nonterminal that is expanded
    NewStart,        // the old start symbol; the new one
    KeepEmpty,       // the start symbol
    OmitNullable,    // the head; the nullable symbols of the rule
    ReplaceUnits,    // the head; what it derives by unit rules
    MergeCycle,      // the nonterminal that stays; those that it replaces
    NameTerminal,    // the terminal; the new nonterminal
    SplitRule,       // the head; the nonterminals for its tails
};

struct TransformStep {
    StepKind kind = StepKind::OrderChosen;
    SymbolId subject = none;
    Symbols symbols;
    /// Indices of History::rules.
    std::vector<int> removed, added;
};

/// A rule and the versions of the grammar that have it. Version n is the grammar after n steps.
struct RuleLife {
    static constexpr int never = std::numeric_limits<int>::max();

    SymbolId head = none;
    Symbols body;
    int from = 0;
    int until = never;
    /// The head's next rule, of whatever version.
    int next = none;

    bool isIn(int version) const { return from <= version && version < until; }
};

/// Every version of a grammar, with each rule stored once. Symbols keep their ids in the source and new nonterminals
/// follow; the first rules are the source's productions.
struct History {
    GrammarPtr source;
    std::vector<std::string> names;
    std::vector<RuleLife> rules;
    /// By symbol.
    std::vector<int> firstRules;
    /// Each new nonterminal stands after the one that it came from.
    Symbols nonterminals;
    std::vector<TransformStep> steps;

    bool isTerminal(SymbolId symbol) const { return source->isTerminal(symbol); }
    bool isNew(SymbolId symbol) const { return symbol >= source->symbolCount(); }
    /// As Grammar::label().
    std::string label(SymbolId symbol) const;
    SymbolId startIn(int version) const;
    std::vector<int> rulesIn(int version, SymbolId head) const;
    /// With the source's end marker, ε and augmenting, and the precedence of the terminals and rules that are left.
    GrammarPtr grammarIn(int version) const;
};

} // namespace parsewalk
