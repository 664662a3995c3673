#pragma once

#include "core/grammar/grammar.h"

#include <cstdint>

namespace parsewalk {

using NodeId = int;

/// How error recovery touched a node.
enum class Mend : std::uint8_t { None, Inserted, Abandoned };

/// A tree in one block of memory. Nothing about it recurses, since it can be as deep as its sentence is long.
class ParseTree {
public:
    struct Node {
        SymbolId symbol = none;
        NodeId parent = none;
        NodeId firstChild = none;
        NodeId lastChild = none;
        NodeId nextSibling = none;
        Mend mend = Mend::None;
    };

    /// A node with no parent yet. A nonterminal that gets no children stands for an ε-rule.
    NodeId add(SymbolId symbol, Mend mend = Mend::None);
    /// Makes `child` the last child of `parent`.
    void attach(NodeId parent, NodeId child);
    void setRoot(NodeId node) { root_ = node; }
    void reserve(int nodes) { nodes_.reserve(nodes); }

    NodeId root() const { return root_; }
    int size() const { return count(nodes_); }
    const Node &operator[](NodeId node) const { return nodes_[node]; }
    std::vector<NodeId> children(NodeId node) const;
    /// `top` and all below it, parents first, left to right.
    std::vector<NodeId> preorder(NodeId top) const;
    /// The terminals below the root, left to right.
    Symbols tokens(const Grammar &grammar) const;

private:
    std::vector<Node> nodes_;
    NodeId root_ = none;
};

} // namespace parsewalk
