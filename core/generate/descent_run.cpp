#include "core/generate/descent_run.h"

namespace parsewalk {

DescentRun::DescentRun(TracePtr trace, Language language)
    : trace_(std::move(trace)), code_(generateDescent(trace_->table->sets(), language)) {
    const Grammar &grammar = trace_->grammar();
    for (const StackNode &node : trace_->nodes)
        depths_.push_back((node.parent == none ? 0 : depths_[node.parent]) + int{grammar.isNonterminal(node.symbol)});
    for (const Step &step : trace_->steps) {
        const StackNode &top = trace_->nodes[step.top];
        ++totals_.tableSteps;
        ++(grammar.isNonterminal(top.symbol) ? totals_.calls : totals_.matches);
        totals_.deepestCalls = std::max(totals_.deepestCalls, depths_[step.top]);
        totals_.deepestStack = std::max(totals_.deepestStack, top.depth);
        if (step.action == Action::Expand || step.action == Action::Match) continue;
        totals_.returns = totals_.calls - depths_[step.top];
        break;
    }
}

DescentRun::Frame DescentRun::callerOf(NodeId node) const {
    const NodeId parent = trace_->nodes[node].parent;
    if (parent == none) return {none, code_.startLine};
    // An expansion numbers its children in order, from the count of nodes before it.
    const Step &expansion = trace_->steps[trace_->nodes[parent].leftAt];
    const ItemId item = trace_->grammar().firstItem(expansion.value) + node - expansion.nodeCount;
    return {trace_->nodes[parent].symbol, code_.itemLines[item]};
}

std::vector<DescentRun::Frame> DescentRun::callStack(int step, int most) const {
    const Step &now = stepAt(step);
    if (now.top == 0) return {{none, now.action == Action::Accept ? code_.acceptLine : code_.endTestLine}};
    std::vector<Frame> frames;
    if (const SymbolId symbol = trace_->nodes[now.top].symbol; trace_->grammar().isNonterminal(symbol))
        frames.push_back(
            {symbol, now.action == Action::Expand ? code_.ruleLines[now.value] : code_.failureLines[symbol]});
    for (NodeId node = now.top; node != none && count(frames) < most; node = trace_->nodes[node].parent)
        frames.push_back(callerOf(node));
    std::ranges::reverse(frames);
    return frames;
}

} // namespace parsewalk
