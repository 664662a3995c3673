#pragma once

#include "core/parsing/trace.h"

namespace parsewalk {

/// The stack and input of a table-driven parser, LL or LR. Each move records a step.
class Machine {
public:
    /// A configuration to come back to.
    struct Mark {
        int stepCount = 0;
        int nodeCount = 0;
        NodeId top = 0;
    };

    Machine(TablePtr table, Sentence sentence);

    Trace &trace() { return trace_; }
    NodeId topNode() const { return top_; }
    const StackNode &top() const { return trace_.nodes[top_]; }
    int position() const { return position_; }
    SymbolId lookahead() const { return inserted_ != none ? inserted_ : trace_.sentence.at(grammar_, position_); }
    bool hasInsertedToken() const { return inserted_ != none; }

    /// The configuration in which the lookahead was first seen.
    const Mark &lastToken() const { return lastToken_; }
    /// Takes back the moves made since then.
    void rewindToLastToken();

    /// Whether the parser has been here before with this lookahead, so that the same moves would never end.
    bool repeats();
    void forgetRepeats();

    /// A step that moves nothing.
    void record(Action action, int value = none);
    void apply(const Entry &entry);
    void match();
    void skip();
    void insert(SymbolId terminal);
    void replace(SymbolId terminal);
    void abandonTop();
    /// LR: pushes a symbol that stands for the nodes abandoned just before.
    void assume(SymbolId symbol, StateId state);

private:
    void expand(RuleId rule);
    void reduce(RuleId rule);
    void push(SymbolId symbol, StateId state, Mend mend = Mend::None);
    StackNode &pop();
    void consume();
    void markToken();

    Trace trace_;
    const Grammar &grammar_;
    NodeId top_ = 0;
    int position_ = 0;
    SymbolId inserted_ = none;
    Mark lastToken_;
    std::vector<NodeId> abandoned_;
    /// By row: the node last on top there. Only those from `freshFrom_` on, or still in `open_`, count.
    std::vector<NodeId> lastOnTop_;
    NodeId freshFrom_ = 0;
    /// LL: the nodes expanded since the last token whose symbols are not all gone.
    std::vector<NodeId> open_;
};

} // namespace parsewalk
