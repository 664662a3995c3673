#include "core/grammar/grammar.h"

#include "core/support/limits.h"

#include <stdexcept>

namespace parsewalk {

Grammar::Grammar(Draft draft) : draft_(std::move(draft)) {
    if (draft_.productions.empty()) throw std::invalid_argument("a grammar needs a production");
    if (count(draft_.productions) > limits::rules) throw LimitExceeded(Limit::Rules, limits::rules);
    if (draft_.start.empty()) draft_.start = draft_.productions[0].head.name;
    numberSymbols();
    if (std::int64_t{terminalCount_} * count(draft_.productions) > limits::setBits)
        throw LimitExceeded(Limit::SetBits, limits::setBits);
    start_ = findNonterminal(draft_.start);
    if (start_ == none) throw std::invalid_argument("the start symbol is no nonterminal");
    numberRules();
    assignPrecedence();
}

void Grammar::numberSymbols() {
    const auto note = [this](const Word &word, std::unordered_map<std::string, SymbolId> &ids) {
        if (ids.try_emplace(word.name, symbolCount()).second) {
            names_.push_back(word.name);
            spans_.push_back(word.span);
        }
    };
    const auto noteBodies = [&](bool terminal, std::unordered_map<std::string, SymbolId> &ids) {
        for (const Production &production : draft_.productions)
            for (const Word &word : production.body)
                if (word.terminal == terminal) note(word, ids);
    };
    noteBodies(true, terminalIds_);
    names_.emplace_back();
    spans_.emplace_back();
    terminalCount_ = symbolCount();
    for (const Production &production : draft_.productions) note(production.head, nonterminalIds_);
    noteBodies(false, nonterminalIds_);
    for (SymbolId symbol = terminalCount_; symbol < symbolCount(); ++symbol) nonterminals_.push_back(symbol);

    // A terminal named ε is shown in quotes, so the usual letter stays free.
    const bool epsilonFree = findTerminal(draft_.epsilon) == none && findNonterminal(draft_.epsilon) == none;
    epsilon_ = epsilonFree && !draft_.epsilon.empty() ? draft_.epsilon : "ε";
    if (findNonterminal(epsilon_) != none) epsilon_ = unusedName({"λ"});
    names_[endMarker()] = unusedName({draft_.endMarker, "$", "#", "⊣"});
}

std::string Grammar::unusedName(const std::vector<std::string> &wishes) const {
    const auto free = [this](const std::string &name) {
        return !name.empty() && name != epsilon_ && name != names_[endMarker()] && findTerminal(name) == none &&
               findNonterminal(name) == none;
    };
    for (const std::string &wish : wishes)
        if (free(wish)) return wish;
    std::string name = wishes.back();
    while (!free(name)) name += '\'';
    return name;
}

int Grammar::writtenAugmentingRule() const {
    if (draft_.alwaysAugment) return none;
    int found = none;
    for (int i = 0; i < count(draft_.productions); ++i) {
        const Production &production = draft_.productions[i];
        for (const Word &word : production.body)
            if (!word.terminal && word.name == draft_.start) return none;
        if (production.head.name != draft_.start) continue;
        if (found != none || production.body.size() != 1 || production.body[0].terminal) return none;
        found = i;
    }
    return found;
}

void Grammar::addRule(SymbolId head, const Symbols &body, Span span) {
    ruleOf_.insert(ruleOf_.end(), body.size() + 1, ruleCount());
    heads_.push_back(head);
    append(next_, body);
    next_.push_back(none);
    firstItems_.push_back(itemCount());
    ruleSpans_.push_back(span);
}

void Grammar::numberRules() {
    Symbols body;
    const auto add = [&](const Production &production) {
        body.clear();
        for (const Word &word : production.body) body.push_back(find(word));
        addRule(findNonterminal(production.head.name), body, production.span);
    };
    const int augmenting = writtenAugmentingRule();
    if (augmenting == none) {
        names_.push_back(unusedName({draft_.start + "'"}));
        spans_.emplace_back();
        addRule(symbolCount() - 1, {start_}, {});
    } else {
        add(draft_.productions[augmenting]);
    }
    for (int i = 0; i < count(draft_.productions); ++i) {
        written_.push_back(i == augmenting ? 0 : ruleCount());
        if (i != augmenting) add(draft_.productions[i]);
    }

    std::vector<std::pair<int, int>> pairs;
    pairs.reserve(itemCount());
    for (RuleId rule = 0; rule < ruleCount(); ++rule) pairs.emplace_back(head(rule), rule);
    rulesOf_ = {symbolCount(), pairs};
    pairs.clear();
    for (ItemId item = 0; item < itemCount(); ++item)
        if (next(item) != none) pairs.emplace_back(next(item), item);
    usesOf_ = {symbolCount(), pairs};
}

void Grammar::assignPrecedence() {
    // By name, since %prec may name a terminal that stands in no rule.
    std::unordered_map<std::string, Precedence> declared;
    int level = 0;
    for (const PrecedenceLevel &line : draft_.precedence) {
        ++level;
        for (const std::string &terminal : line.terminals) declared[terminal] = {level, line.associativity};
    }
    terminalPrecedence_.resize(terminalCount_);
    for (SymbolId terminal = 0; terminal < endMarker(); ++terminal)
        terminalPrecedence_[terminal] = declared[name(terminal)];
    rulePrecedence_.resize(ruleCount());
    for (int i = 0; i < count(written_); ++i) {
        Precedence &precedence = rulePrecedence_[written_[i]];
        if (const std::string &named = draft_.productions[i].precedence; !named.empty()) {
            precedence = declared[named];
        } else if (draft_.defaultPrecedence) {
            for (const SymbolId symbol : body(written_[i]))
                if (isTerminal(symbol)) precedence = terminalPrecedence_[symbol];
        }
    }
}

SymbolId Grammar::findTerminal(const std::string &name) const {
    const auto found = terminalIds_.find(name);
    return found == terminalIds_.end() ? none : found->second;
}

SymbolId Grammar::findNonterminal(const std::string &name) const {
    const auto found = nonterminalIds_.find(name);
    return found == nonterminalIds_.end() ? none : found->second;
}

std::string Grammar::label(SymbolId symbol) const {
    const std::string &text = names_[symbol];
    if (isNonterminal(symbol)) return text.contains(' ') ? "<" + text + ">" : text;
    return text == epsilon_ || text.contains(' ') || findNonterminal(text) != none ? "'" + text + "'" : text;
}

std::string Grammar::ruleText(RuleId rule) const {
    std::string text = label(head(rule)) + " →";
    for (const SymbolId symbol : body(rule)) text += " " + label(symbol);
    return body(rule).empty() ? text + " " + epsilon_ : text;
}

} // namespace parsewalk
