#include "tests/support/naive_language.h"

#include "tests/support/grammars.h"

namespace parsewalk::test {

std::set<std::string> naiveLanguage(const Grammar &grammar, int longest) {
    std::vector<std::set<Symbols>> derived(grammar.symbolCount());
    for (SymbolId terminal = 0; terminal < grammar.terminalCount(); ++terminal) derived[terminal] = {{terminal}};
    for (bool grew = true; grew;) {
        grew = false;
        for (const RuleId rule : grammar.writtenRules()) {
            std::set<Symbols> prefixes{{}};
            for (const SymbolId symbol : grammar.body(rule)) {
                std::set<Symbols> longer;
                for (const Symbols &prefix : prefixes)
                    for (const Symbols &part : derived[symbol]) {
                        if (count(prefix) + count(part) > longest) continue;
                        Symbols joined = prefix;
                        append(joined, part);
                        longer.insert(std::move(joined));
                    }
                prefixes = std::move(longer);
            }
            for (const Symbols &sentence : prefixes) grew |= derived[grammar.head(rule)].insert(sentence).second;
        }
    }
    std::set<std::string> language;
    for (const Symbols &sentence : derived[grammar.start()]) language.insert(namesOf(grammar, sentence));
    return language;
}

std::vector<Symbols> allStrings(const Grammar &grammar, int longest) {
    std::vector<Symbols> strings{{}};
    for (std::size_t i = 0; i < strings.size() && count(strings[i]) < longest; ++i)
        for (SymbolId terminal = 0; terminal < grammar.endMarker(); ++terminal) {
            Symbols longer = strings[i];
            longer.push_back(terminal);
            strings.push_back(std::move(longer));
        }
    return strings;
}

bool isDerivation(const Grammar &grammar, const ParseTree &tree) {
    if (tree.root() == none || tree[tree.root()].symbol != grammar.start()) return false;
    return std::ranges::all_of(tree.preorder(tree.root()), [&](NodeId node) {
        Symbols body;
        for (const NodeId child : tree.children(node)) body.push_back(tree[child].symbol);
        if (grammar.isTerminal(tree[node].symbol)) return body.empty();
        return std::ranges::any_of(grammar.rulesOf(tree[node].symbol),
                                   [&](RuleId rule) { return std::ranges::equal(grammar.body(rule), body); });
    });
}

} // namespace parsewalk::test
