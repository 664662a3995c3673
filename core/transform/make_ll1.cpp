#include "core/transform/make_ll1.h"

#include "core/ll/ll_table.h"
#include "core/sets/findings.h"
#include "core/transform/cleaning.h"
#include "core/transform/factoring.h"
#include "core/transform/left_recursion.h"

namespace parsewalk {
namespace {

constexpr int mostRounds = 12;
/// How many symbols a try may add.
constexpr int mostGrowth = 400;
/// How many symbols all tries together may analyse.
constexpr int searchBudget = 200'000;

std::vector<CellRef> conflictsOf(const Snapshot &now) { return LlTable(now.sets()).conflicts(); }

/// Among the nonterminals that start clashing rules of `head`, one that starts none of the others; or `none`.
SymbolId leaderToExpand(const Rewriter &grammar, SymbolId head, const Snapshot &now, const std::vector<int> &heights) {
    const std::vector<int> rules = grammar.rulesOf(head);
    BitMatrix firsts(count(rules) + 2, now.grammar().terminalCount());
    const Bits seen = firsts[count(rules)];
    const Bits twice = firsts[count(rules) + 1];
    for (int i = 0; i < count(rules); ++i) {
        Symbols body = grammar.body(rules[i]);
        for (SymbolId &symbol : body) symbol = now.idOf(symbol);
        now.sets()->addFirst(body, firsts[i]);
        uniteNotingRepeats(seen, twice, firsts[i]);
    }
    SymbolId best = none;
    for (int i = 0; i < count(rules); ++i) {
        const SymbolId leader = grammar.leader(rules[i]);
        if (leader == none || grammar.isTerminal(leader) || (best != none && heights[leader] <= heights[best]))
            continue;
        if (std::ranges::any_of(members(firsts[i]), [&](SymbolId terminal) { return contains(twice, terminal); }))
            best = leader;
    }
    return best;
}

/// A symbol is higher than all that it can start with.
std::vector<int> heightsOf(const Snapshot &now) {
    const Jagged<int> groups = components(leftCornerGraph(*now.sets()));
    std::vector<int> heights(now.grammar().symbolCount());
    for (int group = 0; group < groups.rowCount(); ++group)
        for (const SymbolId symbol : groups[group]) heights[symbol] = group;
    return now.byOwnId(heights, none);
}

class ConflictSearch {
public:
    explicit ConflictSearch(Rewriter &grammar) : grammar_(grammar) {}

    void run() {
        std::set<SymbolId> tried;
        for (bool improved = true; improved;) {
            improved = false;
            const Snapshot now = analyse(grammar_);
            const std::vector<CellRef> conflicts = conflictsOf(now);
            conflicts_ = count(conflicts);
            for (const SymbolId head : grammar_.nonterminals()) {
                if (spent_ > searchBudget) return;
                if (!std::ranges::binary_search(conflicts, now.idOf(head), {}, &CellRef::row)) continue;
                if (!tried.insert(head).second) continue;
                improved = attempt(head, false) || (now.nullable(head) && attempt(head, true));
                if (improved) break;
            }
        }
    }

private:
    Snapshot analyse(const Rewriter &grammar) {
        spent_ += grammar.size();
        return Snapshot(grammar);
    }

    /// A conflict with what follows a nullable symbol becomes a common prefix once the symbol is expanded in its users.
    static Symbols expandInUsers(Rewriter &trial, SymbolId symbol) {
        Symbols users;
        for (const int rule : trial.rulesUsing(symbol))
            if (!has(users, trial.head(rule))) users.push_back(trial.head(rule));
        if (has(users, symbol)) return {};
        for (const SymbolId user : users) expandInPlace(trial, symbol, user);
        for (const SymbolId user : Symbols(users)) append(users, factorNonterminal(trial, user));
        return users;
    }

    /// Expands and factors until no two rules of one of these nonterminals can start alike.
    void separate(Rewriter &trial, Symbols family) {
        KnownAlternatives known;
        for (int round = 0; round < mostRounds && !family.empty() && spent_ <= searchBudget; ++round) {
            const Snapshot now = analyse(trial);
            const std::vector<int> heights = heightsOf(now);
            std::vector<std::pair<SymbolId, SymbolId>> expansions;
            for (const SymbolId head : std::exchange(family, {}))
                if (const SymbolId leader = leaderToExpand(trial, head, now, heights); leader != none)
                    expansions.emplace_back(head, leader);
            for (const auto &[head, leader] : expansions) {
                if (trial.size() > grammar_.size() + mostGrowth) return;
                std::set<Symbols> bodies;
                for (const auto &alternative : trial.alternatives(head)) bodies.insert(alternative.first);
                known.try_emplace(std::move(bodies), head);
                expandInPlace(trial, leader, head);
                family.push_back(head);
                append(family, factorNonterminal(trial, head, known));
            }
        }
    }

    bool attempt(SymbolId head, bool inUsers) {
        Rewriter trial = grammar_;
        spent_ += count(trial.history().rules);
        try {
            separate(trial, inUsers ? expandInUsers(trial, head) : Symbols{head});
        } catch (const LimitExceeded &) {
            return false;
        }
        if (trial.version() == grammar_.version()) return false;
        removeUnreachable(trial);
        const Snapshot after = analyse(trial);
        const std::vector<CellRef> conflicts = conflictsOf(after);
        // A try that only hands its conflict on to a new nonterminal would do so for ever.
        for (SymbolId made = grammar_.symbolCount(); made < trial.symbolCount(); ++made)
            if (std::ranges::binary_search(conflicts, after.idOf(made), {}, &CellRef::row)) return false;
        if (count(conflicts) >= conflicts_ || isLeftRecursive(*after.sets())) return false;
        grammar_ = std::move(trial);
        return true;
    }

    Rewriter &grammar_;
    int conflicts_ = 0;
    int spent_ = 0;
};

} // namespace

void makeLl1(Rewriter &grammar, const Symbols &order) {
    const Snapshot now(grammar);
    if (conflictsOf(now).empty() && !isLeftRecursive(*now.sets())) return;
    removeUseless(grammar);
    removeLeftRecursion(grammar, order);
    removeUseless(grammar);
    leftFactor(grammar);
    ConflictSearch(grammar).run();
}

Ll1Conflict explainLl1Conflict(const ParseTable &table, CellRef cell) {
    std::vector<RuleId> starting;
    std::vector<RuleId> vanishing;
    for (const Entry &entry : table.entries(cell))
        (table.sets().canStart(table.grammar().body(entry.value), cell.symbol) ? starting : vanishing)
            .push_back(entry.value);
    if (count(starting) > 1) return {cell, ConflictCause::SameStart, starting[0], starting[1]};
    if (starting.empty()) return {cell, ConflictCause::BothVanish, vanishing[0], vanishing[1]};
    return {cell, ConflictCause::StartAndFollow, starting[0], vanishing[0]};
}

} // namespace parsewalk
