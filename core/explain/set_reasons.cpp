#include "core/explain/set_reasons.h"

namespace parsewalk {
namespace {

/// For each symbol, its shortest chain down to one terminal: a breadth-first search up from the terminal.
class FirstChains {
public:
    FirstChains(const Sets &sets, SymbolId terminal)
        : sets_(sets), grammar_(sets.grammar()), lengths_(grammar_.symbolCount(), none),
          items_(grammar_.symbolCount(), none) {
        lengths_[terminal] = 0;
        Symbols reached{terminal};
        for (std::size_t i = 0; i < reached.size(); ++i)
            for (const ItemId use : grammar_.usesOf(reached[i])) {
                const SymbolId head = grammar_.headOf(use);
                const SymbolSpan before = grammar_.body(grammar_.ruleOf(use)).first(grammar_.dotOf(use));
                if (lengths_[head] != none || !sets.allNullable(before)) continue;
                lengths_[head] = lengths_[reached[i]] + 1;
                items_[head] = use;
                reached.push_back(head);
            }
    }

    ItemId itemOf(SymbolId nonterminal) const { return items_[nonterminal]; }
    int lengthAfter(ItemId item) const { return lengths_[grammar_.next(item)]; }

    /// The best dot at or after this one, with only nullable symbols between; or `none`.
    ItemId bestFrom(ItemId from) const {
        ItemId best = none;
        const ItemId end = from + count(sets_.leading(grammar_.rest(from)));
        for (ItemId item = from; item < end; ++item)
            if (lengthAfter(item) != none && (best == none || lengthAfter(item) < lengthAfter(best))) best = item;
        return best;
    }

    FirstChain chainFrom(ItemId item) const {
        FirstChain chain;
        for (; item != none; item = items_[grammar_.next(item)]) chain.push_back(item);
        return chain;
    }

private:
    const Sets &sets_;
    const Grammar &grammar_;
    std::vector<int> lengths_;
    std::vector<ItemId> items_;
};

class Deriver {
public:
    Deriver(const Sets &sets, SymbolId from) : sets_(sets), grammar_(sets.grammar()), derivation_{from} {}

    void expand(int at, ItemId item) { derivation_.steps.push_back({at, grammar_.ruleOf(item)}); }

    void erase(int at, SymbolSpan symbols) {
        for (const SymbolId symbol : symbols) {
            const RuleId rule = sets_.nullableWitness(symbol);
            derivation_.steps.push_back({at, grammar_.body(rule).empty() ? rule : none});
        }
    }

    void bringToFront(int at, std::span<const ItemId> chain) {
        for (const ItemId item : chain) {
            expand(at, item);
            erase(at, grammar_.body(grammar_.ruleOf(item)).first(grammar_.dotOf(item)));
        }
    }

    Derivation take() { return std::move(derivation_); }

private:
    const Sets &sets_;
    const Grammar &grammar_;
    Derivation derivation_;
};

/// The dots that lead from the start symbol down to a symbol. Empty for the start symbol and for an unreachable one.
std::vector<ItemId> pathFromStart(const Grammar &grammar, SymbolId goal) {
    std::vector<ItemId> via(grammar.symbolCount(), none);
    Symbols reached{grammar.start()};
    for (std::size_t i = 0; i < reached.size(); ++i)
        for (const RuleId rule : grammar.rulesOf(reached[i]))
            for (ItemId item = grammar.firstItem(rule); item < grammar.lastItem(rule); ++item) {
                const SymbolId symbol = grammar.next(item);
                if (symbol == grammar.start() || via[symbol] != none) continue;
                via[symbol] = item;
                reached.push_back(symbol);
            }
    std::vector<ItemId> path;
    for (ItemId item = via[goal]; item != none; item = via[grammar.headOf(item)]) path.push_back(item);
    std::ranges::reverse(path);
    return path;
}

} // namespace

void Rewrite::applyTo(Symbols &form, const Grammar &grammar) const {
    const auto place = form.erase(form.begin() + at);
    if (rule != none) form.insert(place, grammar.body(rule).begin(), grammar.body(rule).end());
}

std::vector<RuleId> nullableReason(const Sets &sets, SymbolId nonterminal) {
    std::vector<bool> cited(sets.grammar().symbolCount());
    std::vector<RuleId> rules{sets.nullableWitness(nonterminal)};
    for (std::size_t i = 0; i < rules.size(); ++i)
        for (const SymbolId symbol : sets.grammar().body(rules[i])) {
            if (!cited[symbol]) rules.push_back(sets.nullableWitness(symbol));
            cited[symbol] = true;
        }
    return rules;
}

Derivation nullableDerivation(const Sets &sets, SymbolId nonterminal) {
    constexpr int mostSingleSteps = 10; // spelt out in full, it can be exponentially long
    Derivation derivation{nonterminal};
    for (Symbols reversed{nonterminal}; !reversed.empty();) {
        const RuleId rule = count(derivation.steps) < mostSingleSteps ? sets.nullableWitness(reversed.back()) : none;
        reversed.pop_back();
        derivation.steps.push_back({0, rule});
        if (rule == none) continue;
        const SymbolSpan body = sets.grammar().body(rule);
        reversed.insert(reversed.end(), body.rbegin(), body.rend());
    }
    return derivation;
}

FirstChain firstReason(const Sets &sets, SymbolId nonterminal, SymbolId terminal) {
    const FirstChains chains(sets, terminal);
    return chains.chainFrom(chains.itemOf(nonterminal));
}

FirstChain bodyReason(const Sets &sets, RuleId rule, SymbolId terminal) {
    const FirstChains chains(sets, terminal);
    return chains.chainFrom(chains.bestFrom(sets.grammar().firstItem(rule)));
}

Derivation firstDerivation(const Sets &sets, const FirstChain &chain) {
    Deriver deriver(sets, sets.grammar().headOf(chain[0]));
    deriver.bringToFront(0, chain);
    return deriver.take();
}

std::optional<FollowReason> followReason(const Sets &sets, SymbolId nonterminal, SymbolId terminal) {
    if (!contains(sets.follow(nonterminal), terminal)) return std::nullopt;
    const Grammar &grammar = sets.grammar();
    const FirstChains chains(sets, terminal);
    const std::vector<bool> reachable = reachableSymbols(grammar);

    // Breadth first through the heads whose FOLLOW flows into this one.
    std::vector<ItemId> via(grammar.symbolCount(), none);
    std::vector<int> depths(grammar.symbolCount(), none);
    depths[nonterminal] = 0;
    FollowReason reason;
    std::optional<std::pair<bool, int>> best;
    Symbols reached{nonterminal};
    for (std::size_t i = 0; i < reached.size(); ++i)
        for (const ItemId use : grammar.usesOf(reached[i])) {
            const SymbolId head = grammar.headOf(use);
            if (const ItemId giver = chains.bestFrom(use + 1); giver != none) {
                const std::pair rank{!reachable[head], depths[reached[i]] + chains.lengthAfter(giver)};
                if (!best || rank < *best) {
                    best = rank;
                    reason.source = use;
                }
            }
            if (depths[head] != none || !sets.allNullable(grammar.rest(use + 1))) continue;
            depths[head] = depths[reached[i]] + 1;
            via[head] = use;
            reached.push_back(head);
        }

    if (best) reason.first = chains.chainFrom(chains.bestFrom(reason.source + 1));
    const SymbolId last = best ? grammar.next(reason.source) : grammar.start();
    for (ItemId item = via[last]; item != none; item = via[grammar.next(item)]) reason.ends.push_back(item);
    std::ranges::reverse(reason.ends);
    return reason;
}

Derivation followDerivation(const Sets &sets, const FollowReason &reason) {
    const Grammar &grammar = sets.grammar();
    std::vector<ItemId> path;
    if (reason.source != none) {
        path = pathFromStart(grammar, grammar.headOf(reason.source));
        path.push_back(reason.source);
    }
    Deriver deriver(sets, path.empty() ? grammar.start() : grammar.headOf(path[0]));
    int at = 0;
    const auto descend = [&](ItemId item) {
        deriver.expand(at, item);
        at += grammar.dotOf(item);
    };
    for (const ItemId item : path) descend(item);
    if (reason.source != none) {
        deriver.erase(at + 1, grammar.rest(reason.source + 1).first(reason.first[0] - reason.source - 1));
        deriver.bringToFront(at + 1, std::span(reason.first).subspan(1));
    }
    for (auto item = reason.ends.rbegin(); item != reason.ends.rend(); ++item) {
        descend(*item);
        deriver.erase(at + 1, grammar.rest(*item + 1));
    }
    return deriver.take();
}

} // namespace parsewalk
