#include "core/transform/left_recursion.h"

#include "core/sets/findings.h"
#include "core/transform/cleaning.h"
#include "core/transform/normal_forms.h"

namespace parsewalk {
namespace {

/// For each symbol, the number that it shares with those that it is left-recursive through, or `none`.
std::vector<int> recursiveGroups(const Snapshot &now) {
    return now.byOwnId(cyclicComponents(leftCornerGraph(*now.sets())), none);
}

/// The algorithm sees only first symbols, so ε-rules must go if recursion hides behind them. Other ε-rules are
/// harmless.
void exposeHiddenRecursion(Rewriter &grammar) {
    const Snapshot now(grammar);
    const std::vector<int> groups = recursiveGroups(now);
    for (const int rule : grammar.allRules()) {
        const Symbols &body = grammar.body(rule);
        const int group = groups[grammar.head(rule)];
        for (int i = 1; group != none && i < count(body) && now.nullable(body[i - 1]); ++i) {
            if (groups[body[i]] != group) continue;
            grammar.step(StepKind::HiddenRecursionFound, grammar.head(rule), {body.begin(), body.begin() + i});
            removeEpsilonRules(grammar);
            return;
        }
    }
}

void removeDirectRecursion(Rewriter &grammar, SymbolId head) {
    const std::vector<int> rules = grammar.rulesOf(head);
    const auto recursive = [&](int rule) { return grammar.leader(rule) == head; };
    if (std::ranges::none_of(rules, recursive)) return;
    if (std::ranges::all_of(rules, recursive)) {
        grammar.step(StepKind::RemoveEndless, head);
        for (const int rule : rules) grammar.remove(rule);
        for (const int rule : grammar.rulesUsing(head)) grammar.remove(rule);
        return;
    }
    const SymbolId tail = grammar.newNonterminal(head);
    grammar.step(StepKind::DirectRecursion, head, {tail});
    for (const int rule : rules) {
        Symbols body = grammar.body(rule);
        body.push_back(tail);
        grammar.remove(rule);
        if (recursive(rule))
            grammar.add(tail, {body.begin() + 1, body.end()});
        else
            grammar.add(head, body, rule);
    }
    grammar.add(tail, {});
}

/// `ranks` has the place of each nonterminal that is done, and `none` for the rest.
void substituteEarlier(Rewriter &grammar, SymbolId head, const std::vector<int> &groups,
                       const std::vector<int> &ranks) {
    for (;;) {
        const std::vector<int> rules = grammar.rulesOf(head);
        SymbolId earliest = none;
        for (const int rule : rules) {
            const SymbolId first = grammar.leader(rule);
            if (first == none || first >= count(ranks) || ranks[first] == none || groups[first] != groups[head])
                continue;
            if (earliest == none || ranks[first] < ranks[earliest]) earliest = first;
        }
        if (earliest == none) return;
        grammar.step(StepKind::Substitute, head, {earliest});
        for (const int rule : rules)
            if (grammar.leader(rule) == earliest) grammar.substitute(rule, 0);
    }
}

} // namespace

void removeLeftRecursion(Rewriter &grammar, const Symbols &order) {
    if (!isLeftRecursive(*Snapshot(grammar).sets())) return;
    const Symbols spared = unreachableNonterminals(grammar);
    removeCycles(grammar);
    exposeHiddenRecursion(grammar);
    removeCycles(grammar);

    const std::vector<int> groups = recursiveGroups(Snapshot(grammar));
    Symbols wished = order;
    append(wished, grammar.nonterminals());
    Symbols heads;
    std::map<int, int> groupSizes;
    std::vector<bool> listed(groups.size());
    for (const SymbolId symbol : wished) {
        if (groups[symbol] == none || listed[symbol]) continue;
        listed[symbol] = true;
        heads.push_back(symbol);
        ++groupSizes[groups[symbol]];
    }
    if (count(groupSizes) < count(heads)) grammar.step(StepKind::OrderChosen, none, heads);

    std::vector<int> ranks(groups.size(), none);
    for (int rank = 0; rank < count(heads); ++rank) {
        substituteEarlier(grammar, heads[rank], groups, ranks);
        removeDirectRecursion(grammar, heads[rank]);
        ranks[heads[rank]] = rank;
    }
    removeRuleless(grammar);
    removeUnreachable(grammar, spared);
}

} // namespace parsewalk
