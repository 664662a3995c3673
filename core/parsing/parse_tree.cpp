#include "core/parsing/parse_tree.h"

namespace parsewalk {

NodeId ParseTree::add(SymbolId symbol, Mend mend) {
    nodes_.push_back({.symbol = symbol, .mend = mend});
    return size() - 1;
}

void ParseTree::attach(NodeId parent, NodeId child) {
    Node &above = nodes_[parent];
    (above.lastChild == none ? above.firstChild : nodes_[above.lastChild].nextSibling) = child;
    above.lastChild = child;
    nodes_[child].parent = parent;
}

std::vector<NodeId> ParseTree::children(NodeId node) const {
    std::vector<NodeId> found;
    for (NodeId child = nodes_[node].firstChild; child != none; child = nodes_[child].nextSibling)
        found.push_back(child);
    return found;
}

std::vector<NodeId> ParseTree::preorder(NodeId top) const {
    std::vector<NodeId> order;
    for (NodeId node = top; node != none;) {
        order.push_back(node);
        if (nodes_[node].firstChild != none) {
            node = nodes_[node].firstChild;
            continue;
        }
        while (node != top && nodes_[node].nextSibling == none) node = nodes_[node].parent;
        node = node == top ? none : nodes_[node].nextSibling;
    }
    return order;
}

Symbols ParseTree::tokens(const Grammar &grammar) const {
    Symbols found;
    for (const NodeId node : preorder(root_))
        if (grammar.isTerminal(nodes_[node].symbol)) found.push_back(nodes_[node].symbol);
    return found;
}

} // namespace parsewalk
