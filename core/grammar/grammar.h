#pragma once

#include "core/grammar/draft.h"
#include "core/support/containers.h"

#include <memory>
#include <string_view>
#include <unordered_map>

namespace parsewalk {

/// Terminals come first, the end marker last among them; then nonterminals; then the added start symbol, if any.
using SymbolId = int;
/// The textbook's number: 0 is the augmenting rule.
using RuleId = int;
/// A rule with a dot. Adding 1 moves the dot one symbol to the right.
using ItemId = int;
using Symbols = std::vector<SymbolId>;
using SymbolSpan = std::span<const SymbolId>;

struct Precedence {
    /// 0 for none; a higher level binds tighter.
    int level = 0;
    Associativity associativity = Associativity::Unspecified;
};

/// An immutable, numbered and augmented grammar.
class Grammar {
public:
    /// The draft needs a production, and its start symbol must be a nonterminal. May throw LimitExceeded.
    explicit Grammar(Draft draft);

    const Draft &draft() const { return draft_; }

    int symbolCount() const { return count(names_); }
    /// Counts the end marker.
    int terminalCount() const { return terminalCount_; }
    bool isTerminal(SymbolId symbol) const { return symbol < terminalCount_; }
    bool isNonterminal(SymbolId symbol) const { return symbol >= terminalCount_; }
    /// The user's own, without an added start symbol.
    const Symbols &nonterminals() const { return nonterminals_; }
    SymbolId start() const { return start_; }
    SymbolId endMarker() const { return terminalCount_ - 1; }
    /// Yacc's `error`, or `none`.
    SymbolId errorToken() const { return findTerminal("error"); }
    const std::string &name(SymbolId symbol) const { return names_[symbol]; }
    /// The name, in quotes where a terminal could be taken for ε, a nonterminal or a gap.
    std::string label(SymbolId symbol) const;
    const std::string &epsilon() const { return epsilon_; }
    SymbolId findTerminal(const std::string &name) const;
    SymbolId findNonterminal(const std::string &name) const;
    SymbolId find(const Word &word) const {
        return word.terminal ? findTerminal(word.name) : findNonterminal(word.name);
    }
    /// Where a nonterminal is first defined, or any other symbol first used.
    Span symbolSpan(SymbolId symbol) const { return spans_[symbol]; }

    /// Counts rule 0.
    int ruleCount() const { return count(heads_); }
    /// Whether rule 0 was added rather than written.
    bool addedRule() const { return heads_[0] != start_; }
    /// The user's rules, in the order of the draft's productions.
    const std::vector<RuleId> &writtenRules() const { return written_; }
    SymbolId head(RuleId rule) const { return heads_[rule]; }
    SymbolSpan body(RuleId rule) const { return rest(firstItem(rule)); }
    std::span<const RuleId> rulesOf(SymbolId symbol) const { return rulesOf_[symbol]; }
    Span ruleSpan(RuleId rule) const { return ruleSpans_[rule]; }
    /// `A → x y`, in labels.
    std::string ruleText(RuleId rule) const;

    int itemCount() const { return count(next_); }
    ItemId firstItem(RuleId rule) const { return firstItems_[rule]; }
    ItemId lastItem(RuleId rule) const { return firstItems_[rule + 1] - 1; }
    RuleId ruleOf(ItemId item) const { return ruleOf_[item]; }
    SymbolId headOf(ItemId item) const { return head(ruleOf(item)); }
    int dotOf(ItemId item) const { return item - firstItem(ruleOf(item)); }
    /// The symbol after the dot, or `none`.
    SymbolId next(ItemId item) const { return next_[item]; }
    /// All symbols after the dot.
    SymbolSpan rest(ItemId item) const { return {next_.data() + item, next_.data() + lastItem(ruleOf(item))}; }
    /// The items that have this symbol after the dot.
    std::span<const ItemId> usesOf(SymbolId symbol) const { return usesOf_[symbol]; }

    bool hasPrecedence() const { return !draft_.precedence.empty(); }
    Precedence terminalPrecedence(SymbolId terminal) const { return terminalPrecedence_[terminal]; }
    Precedence rulePrecedence(RuleId rule) const { return rulePrecedence_[rule]; }

private:
    void numberSymbols();
    void numberRules();
    void addRule(SymbolId head, const Symbols &body, Span span);
    void assignPrecedence();
    int writtenAugmentingRule() const;
    std::string unusedName(const std::vector<std::string> &wishes) const;

    Draft draft_;
    std::vector<std::string> names_;
    std::vector<Span> spans_;
    std::unordered_map<std::string, SymbolId> terminalIds_, nonterminalIds_;
    std::string epsilon_;
    int terminalCount_ = 0;
    SymbolId start_ = none;
    Symbols nonterminals_, heads_, next_;
    std::vector<RuleId> written_, ruleOf_;
    std::vector<ItemId> firstItems_{0};
    std::vector<Span> ruleSpans_;
    Jagged<RuleId> rulesOf_;
    Jagged<ItemId> usesOf_;
    std::vector<Precedence> terminalPrecedence_, rulePrecedence_;
};

using GrammarPtr = std::shared_ptr<const Grammar>;

} // namespace parsewalk
