#include "core/parsing/machine.h"

namespace parsewalk {

Machine::Machine(TablePtr table, Sentence sentence)
    : trace_{.table = std::move(table), .sentence = std::move(sentence)}, grammar_(trace_.grammar()),
      lastOnTop_(trace_.table->firstRow() + trace_.table->rowCount(), none) {
    trace_.nodes.push_back({.symbol = grammar_.endMarker(), .state = trace_.table->isLl() ? none : 0});
    if (trace_.table->isLl()) push(grammar_.start(), none);
    markToken();
}

void Machine::record(Action action, int value) {
    trace_.steps.push_back({top_, count(trace_.nodes), position_, lookahead(), value, action, inserted_ != none});
}

void Machine::push(SymbolId symbol, StateId state, Mend mend) {
    trace_.nodes.push_back({.symbol = symbol, .state = state, .below = top_, .depth = top().depth + 1, .mend = mend});
    top_ = count(trace_.nodes) - 1;
}

StackNode &Machine::pop() {
    StackNode &node = trace_.nodes[top_];
    node.leftAt = trace_.stepCount() - 1;
    top_ = node.below;
    return node;
}

void Machine::markToken() {
    lastToken_ = {trace_.stepCount(), count(trace_.nodes), top_};
    forgetRepeats();
}

void Machine::consume() {
    if (inserted_ == none) ++position_;
    inserted_ = none;
    markToken();
}

void Machine::rewindToLastToken() {
    trace_.steps.resize(lastToken_.stepCount);
    forgetRepeats();
    trace_.nodes.resize(lastToken_.nodeCount);
    std::erase_if(trace_.conflictSteps, [this](int step) { return step >= trace_.stepCount(); });
    top_ = lastToken_.top;
    for (NodeId node = top_; trace_.nodes[node].leftAt != StackNode::never; node = trace_.nodes[node].below) {
        trace_.nodes[node].leftAt = StackNode::never;
        if (!trace_.table->isLl()) trace_.nodes[node].parent = none;
    }
    std::ranges::fill(lastOnTop_, none);
    markToken();
}

void Machine::forgetRepeats() {
    for (const NodeId node : open_) lastOnTop_[trace_.nodes[node].symbol] = none;
    open_.clear();
    freshFrom_ = top_;
}

bool Machine::repeats() {
    if (trace_.table->isLl()) {
        for (; !open_.empty() && trace_.nodes[open_.back()].depth > top().depth; open_.pop_back())
            lastOnTop_[trace_.nodes[open_.back()].symbol] = none;
        return lastOnTop_[top().symbol] != none;
    }
    const NodeId earlier = std::exchange(lastOnTop_[top().state], top_);
    if (earlier < freshFrom_ || earlier == top_) return false;
    return trace_.nodes[earlier].leftAt == StackNode::never || trace_.nodes[earlier].below == top().below;
}

void Machine::apply(const Entry &entry) {
    if (entry.kind == EntryKind::Expand) {
        expand(entry.value);
    } else if (entry.kind == EntryKind::Reduce) {
        reduce(entry.value);
    } else {
        record(Action::Shift, entry.value);
        push(lookahead(), entry.value, inserted_ == none ? Mend::None : Mend::Inserted);
        consume();
    }
}

void Machine::expand(RuleId rule) {
    record(Action::Expand, rule);
    const NodeId parent = top_;
    lastOnTop_[top().symbol] = parent;
    open_.push_back(parent);
    pop();
    const SymbolSpan body = grammar_.body(rule);
    const NodeId first = count(trace_.nodes);
    for (int i = 0; i < count(body); ++i)
        trace_.nodes.push_back({.symbol = body[i],
                                .below = i + 1 < count(body) ? first + i + 1 : top_,
                                .parent = parent,
                                .depth = top().depth + count(body) - i});
    if (!body.empty()) top_ = first;
}

void Machine::reduce(RuleId rule) {
    record(Action::Reduce, rule);
    for (int i = count(grammar_.body(rule)); i > 0; --i) pop().parent = count(trace_.nodes);
    push(grammar_.head(rule), asLr(*trace_.table)->automaton().go(top().state, grammar_.head(rule)));
}

void Machine::match() {
    record(Action::Match);
    pop().mend = inserted_ == none ? Mend::None : Mend::Inserted;
    consume();
}

void Machine::skip() {
    record(Action::Skip);
    consume();
}

void Machine::insert(SymbolId terminal) {
    record(Action::Insert, terminal);
    inserted_ = terminal;
    markToken();
}

void Machine::replace(SymbolId terminal) {
    record(Action::Replace, terminal);
    ++position_;
    inserted_ = terminal;
    markToken();
}

void Machine::abandonTop() {
    record(Action::Pop);
    if (trace_.table->isLl())
        trace_.nodes[top_].mend = Mend::Abandoned;
    else
        abandoned_.push_back(top_);
    pop();
    markToken();
}

void Machine::assume(SymbolId symbol, StateId state) {
    record(Action::Assume, symbol);
    push(symbol, state, Mend::Abandoned);
    for (const NodeId node : abandoned_) trace_.nodes[node].parent = top_;
    abandoned_.clear();
    markToken();
}

} // namespace parsewalk
