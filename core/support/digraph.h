#pragma once

#include "core/support/bit_matrix.h"
#include "core/support/containers.h"

namespace parsewalk {

/// Row n lists the nodes that n has an edge to.
using Graph = Jagged<int>;
using Edges = std::vector<std::pair<int, int>>;

/// Strongly connected components (Tarjan, 1972), each after all those that it reaches.
Jagged<int> components(const Graph &graph);

/// For each node, the number of its component if it lies on a cycle, else `none`.
std::vector<int> cyclicComponents(const Graph &graph);

/// Adds to each node's set those of all nodes that it reaches: the digraph algorithm of DeRemer and Pennello (1982).
void propagate(const Graph &graph, BitMatrix &sets);

} // namespace parsewalk
