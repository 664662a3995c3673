#include "core/explain/table_filling.h"

namespace parsewalk {

TableFilling::TableFilling(TablePtr table) : table_(std::move(table)) {
    if (table_->isLl()) {
        firstSteps_.resize(table_->grammar().ruleCount());
        for (const RuleId rule : table_->grammar().writtenRules()) firstSteps_[rule] = stepCount_++;
        return;
    }
    const Automaton &automaton = asLr(*table_)->automaton();
    for (StateId state = 0; state < automaton.stateCount(); ++state) {
        firstSteps_.push_back(stepCount_);
        stepCount_ += count(automaton.successors(state)) + count(automaton.reductions()[state]);
    }
}

TableFilling::Step TableFilling::step(int index) const {
    const Grammar &grammar = table_->grammar();
    if (table_->isLl()) {
        const RuleId rule = grammar.writtenRules()[index - 1];
        return {grammar.head(rule), {EntryKind::Expand, rule}, members(table_->sets().select(rule))};
    }
    const Automaton &automaton = asLr(*table_)->automaton();
    const auto state = static_cast<StateId>(std::ranges::upper_bound(firstSteps_, index) - firstSteps_.begin() - 1);
    const int offset = index - firstSteps_[state];
    const auto targets = automaton.successors(state);
    if (offset < count(targets)) {
        const SymbolId symbol = automaton.symbolInto(targets[offset]);
        return {state, {grammar.isTerminal(symbol) ? EntryKind::Shift : EntryKind::Goto, targets[offset]}, {symbol}};
    }
    const RuleId rule = automaton.reductions()[state][offset - count(targets)];
    Step found{state, {rule == 0 ? EntryKind::Accept : EntryKind::Reduce, rule}};
    for (SymbolId terminal = 0; terminal < grammar.terminalCount(); ++terminal)
        for (const Entry &entry : table_->allEntries({state, terminal}))
            if (entry.kind == found.entry.kind && entry.value == rule) found.symbols.push_back(terminal);
    return found;
}

int TableFilling::stepOf(CellRef cell, const Entry &entry) const {
    if (table_->isLl()) return firstSteps_[entry.value];
    const Automaton &automaton = asLr(*table_)->automaton();
    const auto targets = automaton.successors(cell.row);
    if (entry.kind == EntryKind::Shift || entry.kind == EntryKind::Goto)
        return firstSteps_[cell.row] + indexOf(targets, entry.value);
    return firstSteps_[cell.row] + count(targets) + indexOf(automaton.reductions()[cell.row], entry.value);
}

} // namespace parsewalk
