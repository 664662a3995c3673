#include "core/transform/normal_forms.h"

#include "core/sets/findings.h"
#include "core/transform/cleaning.h"

#include <set>

namespace parsewalk {
namespace {

Symbols nullableIn(const Symbols &symbols, const Snapshot &now) {
    Symbols found = symbols;
    std::erase_if(found, [&](SymbolId symbol) { return !now.nullable(symbol); });
    return found;
}

Symbols distinct(Symbols symbols) {
    std::set<SymbolId> seen;
    std::erase_if(symbols, [&](SymbolId symbol) { return !seen.insert(symbol).second; });
    return symbols;
}

/// Each way to leave out nullable symbols, from leaving out none.
std::vector<Symbols> omissions(const Rewriter &grammar, const Symbols &body, const Snapshot &now) {
    std::vector<Symbols> made{{}};
    for (const SymbolId symbol : body) {
        if (!now.nullable(symbol)) {
            for (Symbols &start : made) start.push_back(symbol);
            continue;
        }
        std::vector<Symbols> longer;
        std::set<Symbols> seen;
        std::int64_t size = 0;
        for (const Symbols &start : made) {
            Symbols with = start;
            with.push_back(symbol);
            for (const Symbols &each : {with, start}) {
                if (!seen.insert(each).second) continue;
                longer.push_back(each);
                size += count(each) + 1;
            }
            grammar.demandRoom(size);
        }
        made = std::move(longer);
    }
    return made;
}

void keepEmptySentence(Rewriter &grammar) {
    const SymbolId start = grammar.start();
    if (!grammar.rulesUsing(start).empty()) {
        const SymbolId fresh = grammar.newStart();
        grammar.step(StepKind::NewStart, start, {fresh});
        grammar.add(fresh, {start});
        grammar.add(fresh, {});
    } else if (!grammar.alternatives(start).contains({})) {
        grammar.step(StepKind::KeepEmpty, start);
        grammar.add(start, {});
    }
}

void addOmissions(Rewriter &grammar, int rule, const Snapshot &now) {
    const SymbolId head = grammar.head(rule);
    std::vector<Symbols> bodies = omissions(grammar, grammar.body(rule), now);
    std::erase_if(bodies, [&](const Symbols &body) {
        return body.empty() || body == Symbols{head} || grammar.alternatives(head).contains(body);
    });
    if (bodies.empty()) return;
    grammar.step(StepKind::OmitNullable, head, distinct(nullableIn(grammar.body(rule), now)));
    const int following = grammar.history().rules[rule].next;
    for (const Symbols &body : bodies) grammar.add(head, body, following);
}

Graph unitRuleGraph(const Rewriter &grammar) {
    Edges edges;
    for (const int rule : grammar.allRules())
        if (grammar.isUnit(rule)) edges.emplace_back(grammar.head(rule), grammar.leader(rule));
    return {grammar.symbolCount(), edges};
}

void replaceUnitRules(Rewriter &grammar, SymbolId head) {
    Symbols reached;
    std::set<SymbolId> seen{head};
    std::vector<std::pair<int, std::vector<int>>> replacements;
    for (const int unit : grammar.rulesOf(head)) {
        if (!grammar.isUnit(unit)) continue;
        std::vector<int> solid;
        std::vector<int> work{unit};
        for (int i = 0; i < count(work); ++i) {
            const SymbolId next = grammar.leader(work[i]);
            if (!seen.insert(next).second) continue;
            reached.push_back(next);
            for (const int rule : grammar.rulesOf(next)) (grammar.isUnit(rule) ? work : solid).push_back(rule);
        }
        replacements.emplace_back(unit, std::move(solid));
    }
    if (replacements.empty()) return;
    grammar.step(StepKind::ReplaceUnits, head, reached);
    for (const auto &[unit, solid] : replacements) {
        grammar.remove(unit);
        for (const int rule : solid) grammar.add(head, Symbols(grammar.body(rule)), unit);
    }
}

void mergeCycle(Rewriter &grammar, Symbols others) {
    std::ranges::sort(others);
    const SymbolId kept = has(others, grammar.start()) ? grammar.start() : others[0];
    std::erase(others, kept);
    grammar.step(StepKind::MergeCycle, kept, others);
    const auto renamed = [&](SymbolId symbol) { return std::ranges::binary_search(others, symbol) ? kept : symbol; };
    for (const SymbolId other : others) {
        for (const bool own : {true, false}) {
            for (const int rule : own ? grammar.rulesOf(other) : grammar.rulesUsing(other)) {
                const SymbolId head = renamed(grammar.head(rule));
                Symbols body = grammar.body(rule);
                std::ranges::transform(body, body.begin(), renamed);
                grammar.remove(rule);
                if (body != Symbols{head}) grammar.add(head, body, head == grammar.head(rule) ? rule : none);
            }
        }
    }
}

void mergeUnitCycles(Rewriter &grammar) {
    removeSelfRules(grammar);
    const Jagged<int> groups = components(unitRuleGraph(grammar));
    for (int group = 0; group < groups.rowCount(); ++group)
        if (count(groups[group]) > 1) mergeCycle(grammar, {groups[group].begin(), groups[group].end()});
    removeRuleless(grammar);
}

void nameTerminals(Rewriter &grammar) {
    for (SymbolId terminal = 0; grammar.isTerminal(terminal); ++terminal) {
        std::vector<int> rules = grammar.rulesUsing(terminal);
        std::erase_if(rules, [&](int rule) { return count(grammar.body(rule)) == 1; });
        if (rules.empty()) continue;
        const SymbolId name = grammar.newNonterminalFor(terminal);
        grammar.step(StepKind::NameTerminal, terminal, {name});
        grammar.add(name, {terminal});
        for (const int rule : rules) {
            Symbols body = grammar.body(rule);
            std::ranges::replace(body, terminal, name);
            grammar.replace(rule, body);
        }
    }
}

/// The nonterminal that was made for each pair of symbols, so that rules with one tail share its names.
using PairNames = std::map<Symbols, SymbolId>;

void splitRule(Rewriter &grammar, int rule, PairNames &names) {
    Symbols body = grammar.body(rule);
    Symbols tails;
    const auto foldLastPair = [&](SymbolId name) {
        body.pop_back();
        body.back() = name;
    };
    const auto lastPair = [&] { return Symbols(body.end() - 2, body.end()); };
    while (count(body) > 2 && names.contains(lastPair())) foldLastPair(names[lastPair()]);
    grammar.demandRoom(3 * count(body));
    while (count(tails) < count(body) - 2) tails.push_back(grammar.newNonterminal(grammar.head(rule)));
    grammar.step(StepKind::SplitRule, grammar.head(rule), tails);
    for (auto tail = tails.rbegin(); tail != tails.rend(); ++tail) {
        names[lastPair()] = *tail;
        grammar.add(*tail, lastPair());
        foldLastPair(*tail);
    }
    grammar.replace(rule, body);
}

} // namespace

void removeEpsilonRules(Rewriter &grammar) {
    const Snapshot now(grammar);
    const Symbols nullable = nullableIn(grammar.nonterminals(), now);
    const bool onlyStart = nullable == Symbols{grammar.start()} && grammar.rulesUsing(grammar.start()).empty();
    if (!nullable.empty() && !onlyStart) {
        grammar.step(StepKind::NullableFound, none, nullable);
        if (now.nullable(grammar.start())) keepEmptySentence(grammar);
        for (const int rule : grammar.allRules()) addOmissions(grammar, rule, now);
        for (const int rule : grammar.allRules()) {
            if (!grammar.body(rule).empty() || grammar.head(rule) == grammar.start()) continue;
            grammar.step(StepKind::RemoveEmptyRule, grammar.head(rule));
            grammar.remove(rule);
        }
    }
    removeRuleless(grammar);
}

void removeUnitRules(Rewriter &grammar) {
    removeSelfRules(grammar);
    // From the end of each chain backwards, so that a step mostly copies the rules of one nonterminal.
    const Jagged<int> groups = components(unitRuleGraph(grammar));
    for (int group = 0; group < groups.rowCount(); ++group)
        for (const SymbolId head : groups[group]) replaceUnitRules(grammar, head);
    removeRuleless(grammar);
}

void removeCycles(Rewriter &grammar) {
    mergeUnitCycles(grammar);
    const Snapshot now(grammar);
    const std::vector<int> cycles = now.byOwnId(cyclicComponents(unitGraph(*now.sets())), none);
    const auto cyclic = std::ranges::find_if(cycles, [](int component) { return component != none; });
    if (cyclic == cycles.end()) return;
    grammar.step(StepKind::CycleFound, static_cast<SymbolId>(cyclic - cycles.begin()));
    removeEpsilonRules(grammar);
    mergeUnitCycles(grammar);
}

void toChomskyForm(Rewriter &grammar) {
    // The book splits rules last. Splitting a rule first keeps its 2ⁿ omissions from being written out.
    constexpr int mostNullable = 4;
    removeUseless(grammar);
    const Snapshot now(grammar);
    PairNames early;
    for (const int rule : grammar.allRules())
        if (count(nullableIn(grammar.body(rule), now)) > mostNullable) splitRule(grammar, rule, early);
    removeEpsilonRules(grammar);
    removeUnitRules(grammar);
    removeUseless(grammar);
    nameTerminals(grammar);
    PairNames late;
    for (const int rule : grammar.allRules())
        if (count(grammar.body(rule)) > 2) splitRule(grammar, rule, late);
}

} // namespace parsewalk
