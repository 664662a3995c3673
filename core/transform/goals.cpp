#include "core/ll/ll_table.h"
#include "core/sets/findings.h"
#include "core/transform/transform.h"

#include <set>

namespace parsewalk {
namespace {

template <typename Test> SymbolId firstNonterminal(const Grammar &grammar, Test misses) {
    const auto found = std::ranges::find_if(grammar.nonterminals(), misses);
    return found == grammar.nonterminals().end() ? none : *found;
}

template <typename Test> SymbolId firstHead(const Grammar &grammar, Test misses) {
    const auto found = std::ranges::find_if(grammar.writtenRules(), misses);
    return found == grammar.writtenRules().end() ? none : grammar.head(*found);
}

SymbolId firstOnCycle(const Grammar &grammar, const Graph &graph) {
    const std::vector<int> cycles = cyclicComponents(graph);
    return firstNonterminal(grammar, [&](SymbolId symbol) { return cycles[symbol] != none; });
}

SymbolId firstUseless(const Grammar &grammar) {
    const std::vector<bool> productive = productiveSymbols(grammar);
    const std::vector<bool> reachable = reachableSymbols(grammar);
    return firstNonterminal(grammar, [&](SymbolId symbol) { return !productive[symbol] || !reachable[symbol]; });
}

SymbolId firstWithSharedPrefix(const Grammar &grammar) {
    std::set<std::pair<SymbolId, SymbolId>> openings;
    return firstHead(grammar, [&](RuleId rule) {
        return !openings.emplace(grammar.head(rule), grammar.next(grammar.firstItem(rule))).second;
    });
}

bool isForbiddenEmptyRule(const Grammar &grammar, RuleId rule) {
    const bool startIsUsed = count(grammar.usesOf(grammar.start())) > (grammar.addedRule() ? 1 : 0);
    return grammar.body(rule).empty() && (grammar.head(rule) != grammar.start() || startIsUsed);
}

bool isUnitRule(const Grammar &grammar, RuleId rule) {
    return count(grammar.body(rule)) == 1 && grammar.isNonterminal(grammar.body(rule)[0]);
}

bool isChomskyRule(const Grammar &grammar, RuleId rule) {
    const SymbolSpan body = grammar.body(rule);
    if (count(body) == 2) return grammar.isNonterminal(body[0]) && grammar.isNonterminal(body[1]);
    return count(body) < 2 && !isUnitRule(grammar, rule) && !isForbiddenEmptyRule(grammar, rule);
}

} // namespace

std::string_view goalKey(Goal goal) {
    constexpr std::array<std::string_view, allGoals.size()> keys{
        "left-recursion", "left-factor", "expand", "useless", "epsilon", "unit", "cycles", "cnf", "ll1"};
    return keys[static_cast<int>(goal)];
}

std::optional<Goal> goalFromKey(std::string_view key) {
    for (const Goal goal : allGoals)
        if (goalKey(goal) == key) return goal;
    return std::nullopt;
}

std::optional<Goal> goalThatMends(Problem problem) {
    switch (problem) {
    case Problem::Unreachable:
    case Problem::Unproductive: return Goal::Useless;
    case Problem::Cycle: return Goal::Cycles;
    case Problem::DirectLeftRecursion:
    case Problem::IndirectLeftRecursion:
    case Problem::HiddenLeftRecursion: return Goal::LeftRecursion;
    case Problem::CommonPrefix: return Goal::LeftFactor;
    default: return std::nullopt;
    }
}

SymbolId firstToMiss(Goal goal, const GrammarPtr &grammar) {
    const Grammar &rules = *grammar;
    switch (goal) {
    case Goal::LeftRecursion: return firstOnCycle(rules, leftCornerGraph(Sets(grammar)));
    case Goal::Cycles: return firstOnCycle(rules, unitGraph(Sets(grammar)));
    case Goal::LeftFactor: return firstWithSharedPrefix(rules);
    case Goal::Useless: return firstUseless(rules);
    case Goal::Epsilon: return firstHead(rules, [&](RuleId rule) { return isForbiddenEmptyRule(rules, rule); });
    case Goal::Unit: return firstHead(rules, [&](RuleId rule) { return isUnitRule(rules, rule); });
    case Goal::Cnf: return firstHead(rules, [&](RuleId rule) { return !isChomskyRule(rules, rule); });
    case Goal::Ll1: {
        const LlTable table(std::make_shared<Sets>(grammar));
        return table.conflicts().empty() ? none : table.conflicts()[0].row;
    }
    case Goal::Expand: break;
    }
    return none;
}

} // namespace parsewalk
