#pragma once

#include "core/sets/sets.h"

#include <optional>

namespace parsewalk {

/// One step of a derivation.
struct Rewrite {
    /// Where the nonterminal stands in the form.
    int at = 0;
    /// With `none`, a nullable symbol vanishes in several steps.
    RuleId rule = none;

    void applyTo(Symbols &form, const Grammar &grammar) const;
};

struct Derivation {
    SymbolId from = none;
    std::vector<Rewrite> steps;
};

/// The rules by which a nullable symbol vanishes: its own first, and one for each symbol that they use.
std::vector<RuleId> nullableReason(const Sets &sets, SymbolId nonterminal);
Derivation nullableDerivation(const Sets &sets, SymbolId nonterminal);

/// Items whose dots lead down to a terminal: only nullable symbols stand before each dot, and each later item is a rule
/// of the symbol after the dot before it.
using FirstChain = std::vector<ItemId>;

/// A shortest chain that starts with a rule of the nonterminal, or with this rule. Empty if the terminal cannot come
/// first.
FirstChain firstReason(const Sets &sets, SymbolId nonterminal, SymbolId terminal);
FirstChain bodyReason(const Sets &sets, RuleId rule, SymbolId terminal);
/// A ⇒* a …
Derivation firstDerivation(const Sets &sets, const FirstChain &chain);

struct FollowReason {
    /// Dots before the nonterminal, then before that rule's head, and so on, with only nullable symbols after.
    std::vector<ItemId> ends;
    /// The dot before the last such head, in a rule that brings the terminal; `none` for the end marker.
    ItemId source = none;
    /// Starts with the dot further right in the rule of `source`.
    FirstChain first;
};

/// A shortest chain, through reachable rules if there is one. Nothing if the terminal is not in FOLLOW.
std::optional<FollowReason> followReason(const Sets &sets, SymbolId nonterminal, SymbolId terminal);
/// S ⇒* … A a …, or S ⇒* … A for the end marker. It starts from the source's head if S does not reach that.
Derivation followDerivation(const Sets &sets, const FollowReason &reason);

} // namespace parsewalk
