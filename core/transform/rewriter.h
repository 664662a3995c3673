#pragma once

#include "core/sets/sets.h"
#include "core/support/limits.h"
#include "core/transform/history.h"
#include "core/transform/namer.h"

#include <map>

namespace parsewalk {

/// A grammar being rewritten, which records each edit in its history. A copy is a trial that can be thrown away.
/// Edits throw LimitExceeded and Cancelled.
class Rewriter {
public:
    Rewriter(const GrammarPtr &source, Naming naming, std::stop_token stop);

    const History &history() const { return history_; }
    int version() const { return count(history_.steps); }
    int symbolCount() const { return count(history_.names); }
    bool isTerminal(SymbolId symbol) const { return history_.isTerminal(symbol); }
    SymbolId start() const { return start_; }
    /// Those that have a rule now.
    Symbols nonterminals() const;
    std::vector<int> rulesOf(SymbolId head) const { return history_.rulesIn(version(), head); }
    std::vector<int> allRules() const;
    std::vector<int> rulesUsing(SymbolId symbol) const;
    /// The head's right sides in sorted order, each with its rule.
    const std::map<Symbols, int> &alternatives(SymbolId head) const { return alternatives_[head]; }
    SymbolId head(int rule) const { return history_.rules[rule].head; }
    /// Valid until the next add().
    const Symbols &body(int rule) const { return history_.rules[rule].body; }
    /// The first symbol of the right side, or `none`.
    SymbolId leader(int rule) const { return body(rule).empty() ? none : body(rule)[0]; }
    bool isUnit(int rule) const { return count(body(rule)) == 1 && !isTerminal(leader(rule)); }
    /// The symbols of all present rules, heads included.
    int size() const { return size_; }

    /// Opens a step, to which the edits that follow belong.
    void step(StepKind kind, SymbolId subject, Symbols symbols = {});
    /// Adds nothing if the head has this right side. The rule goes before the rule `before`, or last.
    void add(SymbolId head, const Symbols &body, int before = none);
    void remove(int rule);
    void replace(int rule, const Symbols &body);
    /// Replaces a rule by one for each rule of the nonterminal at `position`.
    void substitute(int rule, int position);
    /// Throws unless the grammar can take this many more symbols.
    void demandRoom(std::int64_t symbols) const;

    SymbolId newNonterminal(SymbolId parent);
    SymbolId newNonterminalFor(SymbolId terminal);
    SymbolId newStart();

private:
    SymbolId newSymbol(std::string name, int place);
    void link(SymbolId head, const Symbols &body, int before);
    void spend(int symbols);

    History history_;
    Namer namer_;
    std::stop_token stop_;
    SymbolId start_;
    std::vector<std::map<Symbols, int>> alternatives_;
    std::vector<std::vector<int>> uses_;
    std::vector<int> previousRules_, lastRules_;
    /// For each nonterminal, the newest one made from it.
    Symbols youngest_;
    int size_ = 0;
    std::int64_t spent_ = 0;
};

/// The rewriter's present grammar, numbered and analysed.
class Snapshot {
public:
    explicit Snapshot(const Rewriter &rewriter);

    const Grammar &grammar() const { return sets_->grammar(); }
    const SetsPtr &sets() const { return sets_; }
    /// From the rewriter's id to the grammar's, or `none` for a symbol that is gone.
    SymbolId idOf(SymbolId symbol) const { return symbol < count(ids_) ? ids_[symbol] : none; }
    bool nullable(SymbolId symbol) const { return idOf(symbol) != none && sets_->nullable(idOf(symbol)); }

    /// Turns a vector by the grammar's symbols into one by the rewriter's.
    template <typename T> std::vector<T> byOwnId(const std::vector<T> &values, T forGone) const {
        std::vector<T> result;
        for (const SymbolId id : ids_) result.push_back(id == none ? forGone : values[id]);
        return result;
    }

private:
    SetsPtr sets_;
    Symbols ids_;
};

} // namespace parsewalk
