#include "core/transform/history.h"

#include <unordered_set>

namespace parsewalk {
namespace {

void forgetUnusedTerminals(Draft &draft) {
    std::unordered_set<std::string> used;
    for (const Production &production : draft.productions) {
        used.insert(production.precedence);
        for (const Word &word : production.body)
            if (word.terminal) used.insert(word.name);
    }
    for (PrecedenceLevel &level : draft.precedence)
        std::erase_if(level.terminals, [&](const std::string &name) { return !used.contains(name); });
    std::erase_if(draft.precedence, [](const PrecedenceLevel &level) { return level.terminals.empty(); });
    std::erase_if(draft.aliases, [&](const auto &alias) { return !used.contains(alias.second); });
}

} // namespace

std::string History::label(SymbolId symbol) const {
    if (!isNew(symbol)) return source->label(symbol);
    return names[symbol].contains(' ') ? "<" + names[symbol] + ">" : names[symbol];
}

SymbolId History::startIn(int version) const {
    for (int step = version - 1; step >= 0; --step)
        if (steps[step].kind == StepKind::NewStart) return steps[step].symbols[0];
    return source->start();
}

std::vector<int> History::rulesIn(int version, SymbolId head) const {
    std::vector<int> found;
    for (int rule = firstRules[head]; rule != none; rule = rules[rule].next)
        if (rules[rule].isIn(version)) found.push_back(rule);
    return found;
}

GrammarPtr History::grammarIn(int version) const {
    if (version == 0) return source;
    const Draft &old = source->draft();
    Draft draft{.start = names[startIn(version)],
                .precedence = old.precedence,
                .aliases = old.aliases,
                .endMarker = old.endMarker,
                .epsilon = old.epsilon,
                .alwaysAugment = old.alwaysAugment,
                .defaultPrecedence = old.defaultPrecedence};
    for (const SymbolId head : nonterminals) {
        for (const int rule : rulesIn(version, head)) {
            Production production{.head = {names[head]}};
            for (const SymbolId symbol : rules[rule].body)
                production.body.push_back({names[symbol], isTerminal(symbol)});
            if (rule < count(old.productions)) production.precedence = old.productions[rule].precedence;
            draft.productions.push_back(std::move(production));
        }
    }
    forgetUnusedTerminals(draft);
    return std::make_shared<Grammar>(std::move(draft));
}

} // namespace parsewalk
