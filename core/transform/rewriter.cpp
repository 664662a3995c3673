#include "core/transform/rewriter.h"

namespace parsewalk {

Rewriter::Rewriter(const GrammarPtr &source, Naming naming, std::stop_token stop)
    : history_{.source = source, .nonterminals = source->nonterminals()}, namer_(*source, naming),
      stop_(std::move(stop)), start_(source->start()) {
    for (SymbolId symbol = 0; symbol < source->symbolCount(); ++symbol) newSymbol(source->name(symbol), none);
    for (const RuleId rule : source->writtenRules())
        link(source->head(rule), {source->body(rule).begin(), source->body(rule).end()}, none);
}

Symbols Rewriter::nonterminals() const {
    Symbols found = history_.nonterminals;
    std::erase_if(found, [this](SymbolId symbol) { return alternatives_[symbol].empty(); });
    return found;
}

std::vector<int> Rewriter::allRules() const {
    std::vector<int> found;
    for (const SymbolId symbol : history_.nonterminals) append(found, rulesOf(symbol));
    return found;
}

std::vector<int> Rewriter::rulesUsing(SymbolId symbol) const {
    std::vector<int> found = uses_[symbol];
    std::erase_if(found, [this](int rule) { return !history_.rules[rule].isIn(version()); });
    return found;
}

void Rewriter::step(StepKind kind, SymbolId subject, Symbols symbols) {
    spend(count(symbols));
    history_.steps.push_back({kind, subject, std::move(symbols)});
}

void Rewriter::add(SymbolId head, const Symbols &body, int before) {
    if (alternatives_[head].contains(body)) return;
    demandRoom(count(body) + 1);
    spend(count(body) + 1);
    history_.steps.back().added.push_back(count(history_.rules));
    link(head, body, before);
}

void Rewriter::link(SymbolId head, const Symbols &body, int before) {
    const int rule = count(history_.rules);
    size_ += count(body) + 1;
    alternatives_[head].try_emplace(body, rule);
    for (const SymbolId symbol : body)
        if (uses_[symbol].empty() || uses_[symbol].back() != rule) uses_[symbol].push_back(rule);
    history_.rules.push_back({.head = head, .body = body, .from = version(), .next = before});

    const int previous = std::exchange(before == none ? lastRules_[head] : previousRules_[before], rule);
    previousRules_.push_back(previous);
    (previous == none ? history_.firstRules[head] : history_.rules[previous].next) = rule;
}

void Rewriter::remove(int rule) {
    if (!history_.rules[rule].isIn(version())) return;
    history_.rules[rule].until = version();
    history_.steps.back().removed.push_back(rule);
    size_ -= count(body(rule)) + 1;
    std::map<Symbols, int> &present = alternatives_[head(rule)];
    // A duplicate in the source is not the one listed.
    if (const auto found = present.find(body(rule)); found != present.end() && found->second == rule)
        present.erase(found);
}

void Rewriter::replace(int rule, const Symbols &body) {
    remove(rule);
    add(head(rule), body, rule);
}

void Rewriter::substitute(int rule, int position) {
    const Symbols old = body(rule);
    const std::vector<int> replacements = rulesOf(old[position]);
    remove(rule);
    for (const int replacement : replacements) {
        Symbols made(old.begin(), old.begin() + position);
        append(made, body(replacement));
        append(made, SymbolSpan(old).subspan(position + 1));
        add(head(rule), made, rule);
    }
}

void Rewriter::demandRoom(std::int64_t symbols) const {
    throwIfStopped(stop_);
    if (size_ + symbols > limits::transformSymbols)
        throw LimitExceeded(Limit::TransformSymbols, limits::transformSymbols);
}

// The history has a bound too, since a small grammar can be rewritten many times over.
void Rewriter::spend(int symbols) {
    constexpr int allowed = 10 * limits::transformSymbols;
    throwIfStopped(stop_);
    spent_ += symbols;
    if (spent_ > allowed) throw LimitExceeded(Limit::TransformSymbols, allowed);
}

SymbolId Rewriter::newSymbol(std::string name, int place) {
    const SymbolId symbol = symbolCount();
    history_.names.push_back(std::move(name));
    history_.firstRules.push_back(none);
    lastRules_.push_back(none);
    youngest_.push_back(symbol);
    alternatives_.emplace_back();
    uses_.emplace_back();
    if (place != none) history_.nonterminals.insert(history_.nonterminals.begin() + place, symbol);
    return symbol;
}

SymbolId Rewriter::newNonterminal(SymbolId parent) {
    const int place = indexOf(history_.nonterminals, youngest_[parent]) + 1;
    const SymbolId symbol = newSymbol(namer_.after(history_.names[parent]), place);
    youngest_[parent] = symbol;
    return symbol;
}

SymbolId Rewriter::newNonterminalFor(SymbolId terminal) {
    return newSymbol(namer_.forTerminal(history_.names[terminal]), count(history_.nonterminals));
}

SymbolId Rewriter::newStart() {
    start_ = newSymbol(namer_.after(history_.names[start_]), 0);
    return start_;
}

Snapshot::Snapshot(const Rewriter &rewriter)
    : sets_(std::make_shared<Sets>(rewriter.history().grammarIn(rewriter.version()))),
      ids_(rewriter.symbolCount(), none) {
    const History &history = rewriter.history();
    for (SymbolId terminal = 0; terminal < history.source->endMarker(); ++terminal)
        ids_[terminal] = grammar().findTerminal(history.names[terminal]);
    for (const SymbolId symbol : history.nonterminals) ids_[symbol] = grammar().findNonterminal(history.names[symbol]);
}

} // namespace parsewalk
