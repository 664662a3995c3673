#include "core/parsing/trace.h"

namespace parsewalk {

std::vector<NodeId> Trace::stack(int step, int most) const {
    std::vector<NodeId> found;
    for (NodeId node = steps[step].top; node != none && count(found) < most; node = nodes[node].below)
        found.push_back(node);
    std::ranges::reverse(found);
    return found;
}

CellRef Trace::cell(int step) const {
    const Step &at = steps[step];
    const StackNode &top = nodes[at.top];
    if (at.lookahead == none || (table->isLl() && grammar().isTerminal(top.symbol))) return {};
    return {table->isLl() ? top.symbol : top.state, at.lookahead};
}

std::vector<int> Trace::ruleSteps() const {
    std::vector<int> found;
    for (int step = 0; step < stepCount(); ++step)
        if (steps[step].action == Action::Expand || steps[step].action == Action::Reduce) found.push_back(step);
    return found;
}

ParseTree Trace::tree() const {
    ParseTree result;
    result.reserve(count(nodes) + 1);
    for (const StackNode &node : nodes) result.add(node.symbol, node.mend);
    // Both parsers number siblings from left to right.
    for (NodeId node = 0; node < count(nodes); ++node)
        if (nodes[node].parent != none) result.attach(nodes[node].parent, node);
    const Step &last = steps.back();
    if (table->isLl()) {
        result.setRoot(1);
    } else if (last.action == Action::Accept || last.action == Action::Finish) {
        // Accepting stands for the reduction by rule 0, which shows if the user wrote that rule.
        result.setRoot(grammar().addedRule() ? last.top : result.add(grammar().start()));
        if (!grammar().addedRule()) result.attach(result.root(), last.top);
    }
    return result;
}

} // namespace parsewalk
