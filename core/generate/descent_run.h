#pragma once

#include "core/generate/descent_code.h"
#include "core/parsing/trace.h"

namespace parsewalk {

/// What a generated parser does while the table-driven one takes the steps of a recorded LL(1) parse. It does not
/// recover, so it stays where the first error stops it.
class DescentRun {
public:
    /// A call in progress, and the line that it is at.
    struct Frame {
        /// `none` for main.
        SymbolId nonterminal = none;
        int line = none;

        bool operator==(const Frame &) const = default;
    };

    struct Totals {
        int calls = 0;
        int matches = 0;
        int returns = 0;
        /// Of calls in progress, main aside.
        int deepestCalls = 0;
        /// The table-driven parser's steps up to the same point, and its fullest stack, the end marker aside.
        int tableSteps = 0;
        int deepestStack = 0;
    };

    DescentRun(TracePtr trace, Language language);

    const Trace &trace() const { return *trace_; }
    const DescentCode &code() const { return code_; }
    const Totals &totals() const { return totals_; }
    int line(int step) const { return callStack(step, 1).back().line; }
    /// The innermost `most` frames, from the outside in; main counts.
    std::vector<Frame> callStack(int step, int most = StackNode::never) const;
    /// How many frames there are in all.
    int frameCount(int step) const { return depths_[stepAt(step).top] + 1; }

private:
    const Step &stepAt(int step) const { return trace_->steps[std::min(step, totals_.tableSteps - 1)]; }
    Frame callerOf(NodeId node) const;

    TracePtr trace_;
    DescentCode code_;
    /// By node: the calls in progress while it is on top of the stack.
    std::vector<int> depths_;
    Totals totals_;
};

} // namespace parsewalk
