#include "core/explain/example.h"

#include "core/support/limits.h"

namespace parsewalk {
namespace {

constexpr int nodesPerToken = 20;

bool sameShape(const ParseTree &one, NodeId top, const ParseTree &other, NodeId otherTop) {
    for (std::vector<std::pair<NodeId, NodeId>> open{{top, otherTop}}; !open.empty();) {
        const auto [node, twin] = open.back();
        open.pop_back();
        if (one[node].symbol != other[twin].symbol) return false;
        NodeId left = one[node].firstChild;
        NodeId right = other[twin].firstChild;
        for (; left != none && right != none; left = one[left].nextSibling, right = other[right].nextSibling)
            open.emplace_back(left, right);
        if (left != none || right != none) return false;
    }
    return true;
}

} // namespace

bool provesAmbiguity(const Grammar &grammar, const ParseTree &one, const ParseTree &other) {
    return one.tokens(grammar) == other.tokens(grammar) && !sameShape(one, one.root(), other, other.root());
}

std::array<NodeId, 2> differingSubtrees(const ParseTree &one, const ParseTree &other) {
    std::array tops{one.root(), other.root()};
    for (;;) {
        const std::vector<NodeId> left = one.children(tops[0]);
        const std::vector<NodeId> right = other.children(tops[1]);
        if (left.size() != right.size()) return tops;
        int differing = none;
        for (int i = 0; i < count(left); ++i) {
            if (sameShape(one, left[i], other, right[i])) continue;
            if (differing != none || one[left[i]].symbol != other[right[i]].symbol) return tops;
            differing = i;
        }
        if (differing == none) return tops;
        tops = {left[differing], right[differing]};
    }
}

ExampleGrower::ExampleGrower(const Leads &leads, ItemId item) : leads_(leads), grammar_(leads.yields().grammar()) {
    climb(item);
    example_.node = top_;
}

std::vector<NodeId> ExampleGrower::addChildren(NodeId node, RuleId rule, ItemId topAt) {
    std::vector<NodeId> children;
    for (ItemId item = grammar_.firstItem(rule); item < grammar_.lastItem(rule); ++item) {
        children.push_back(item == topAt ? top_ : example_.tree.add(grammar_.next(item)));
        example_.tree.attach(node, children.back());
    }
    return children;
}

void ExampleGrower::climb(ItemId item) {
    const RuleId rule = grammar_.ruleOf(item);
    if (rule == 0 && grammar_.addedRule() && top_ != none) return;
    if (rule == 0 && grammar_.addedRule()) {
        // The added rule has no node. Only accepting starts from it, and any sentence does that.
        top_ = example_.tree.add(grammar_.start());
        example_.position = leads_.yields().cost(grammar_.start()).tokens;
        fillSmallest(top_);
        return;
    }
    const NodeId node = example_.tree.add(grammar_.head(rule));
    const std::vector<NodeId> children = addChildren(node, rule, top_ == none ? none : item);
    for (int i = 0; i < count(children); ++i) {
        if (i < grammar_.dotOf(item))
            fillSmallest(children[i]);
        else if (children[i] != top_)
            pending_.push_back(children[i]);
    }
    example_.position = (Cost{example_.position} + leads_.yields().before(item)).tokens;
    top_ = node;
}

SymbolId ExampleGrower::front() const { return pending_.empty() ? none : example_.tree[pending_.front()].symbol; }

void ExampleGrower::expandFront(RuleId rule) {
    const std::vector<NodeId> children = addChildren(pending_.front(), rule);
    pending_.pop_front();
    pending_.insert(pending_.begin(), children.begin(), children.end());
}

void ExampleGrower::settleFront() {
    if (terminalDue_ && leads_.canLead(front()))
        fillLeading(pending_.front());
    else
        fillSmallest(pending_.front());
    pending_.pop_front();
}

bool ExampleGrower::afford(Cost cost) {
    spent_ = spent_ + cost;
    return spent_.tokens <= limits::exampleTokens && spent_.nodes <= limits::exampleTokens * nodesPerToken;
}

void ExampleGrower::fillSmallest(NodeId node) {
    if (!afford(leads_.yields().cost(example_.tree[node].symbol))) return;
    for (std::vector<NodeId> open{node}; !open.empty();) {
        const NodeId next = open.back();
        open.pop_back();
        const SymbolId symbol = example_.tree[next].symbol;
        if (grammar_.isNonterminal(symbol)) append(open, addChildren(next, leads_.yields().rule(symbol)));
    }
}

void ExampleGrower::fillLeading(NodeId node) {
    terminalDue_ = false;
    while (afford({0, 1}) && grammar_.isNonterminal(example_.tree[node].symbol)) {
        const ItemId item = leads_.item(example_.tree[node].symbol);
        const std::vector<NodeId> children = addChildren(node, grammar_.ruleOf(item));
        node = children[grammar_.dotOf(item)];
        for (const NodeId child : children)
            if (child != node) fillSmallest(child);
    }
}

std::optional<Example> ExampleGrower::finish() {
    Symbols symbols;
    for (const NodeId node : pending_) symbols.push_back(example_.tree[node].symbol);
    const int leader = terminalDue_ ? leads_.cheapest(symbols).index : none;
    for (int i = 0; i < count(pending_); ++i) {
        if (i == leader)
            fillLeading(pending_[i]);
        else
            fillSmallest(pending_[i]);
    }
    if (!afford({})) return std::nullopt;
    example_.tree.setRoot(top_);
    return std::move(example_);
}

} // namespace parsewalk
