#pragma once

#include "core/explain/yields.h"
#include "core/parsing/parse_tree.h"

#include <array>
#include <deque>
#include <optional>

namespace parsewalk {

/// A whole sentence with its tree, and a point in its parse.
struct Example {
    ParseTree tree;
    /// How many tokens stand before the point.
    int position = 0;
    /// The node whose rule is expanded, reduced or shifted into at that point.
    NodeId node = none;
};

/// Whether one sentence has these two different trees.
bool provesAmbiguity(const Grammar &grammar, const ParseTree &one, const ParseTree &other);

/// Of two different trees of one sentence, the smallest subtrees outside which they are the same.
std::array<NodeId, 2> differingSubtrees(const ParseTree &one, const ParseTree &other);

/// Grows an example outwards from the dot of an item. What lies left of the dot gets its smallest tree at once; what
/// lies right of it is pending until it is expanded or settled. The first token there will be the terminal of `leads`.
class ExampleGrower {
public:
    ExampleGrower(const Leads &leads, ItemId item);

    /// Puts the tree so far under the symbol after this item's dot.
    void climb(ItemId item);
    /// The first pending symbol, or `none`.
    SymbolId front() const;
    void expandFront(RuleId rule);
    /// Gives it its smallest tree that still lets the terminal come first.
    void settleFront();
    /// After a climb to rule 0. Nothing if the example would be too large to show.
    std::optional<Example> finish();

private:
    std::vector<NodeId> addChildren(NodeId node, RuleId rule, ItemId topAt = none);
    bool afford(Cost cost);
    void fillSmallest(NodeId node);
    void fillLeading(NodeId node);

    const Leads &leads_;
    const Grammar &grammar_;
    Example example_;
    NodeId top_ = none;
    std::deque<NodeId> pending_;
    bool terminalDue_ = true;
    Cost spent_;
};

} // namespace parsewalk
