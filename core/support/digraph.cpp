#include "core/support/digraph.h"

#include <limits>

namespace parsewalk {

Jagged<int> components(const Graph &graph) {
    constexpr int finished = std::numeric_limits<int>::max();
    struct Visit {
        int node;
        int depth;
        int nextEdge;
    };
    Jagged<int> found;
    std::vector<int> low(graph.rowCount(), 0);
    std::vector<int> open;
    std::vector<Visit> path; // in place of recursion, which a long chain of rules would overflow
    const auto enter = [&](int node) {
        open.push_back(node);
        low[node] = count(open);
        path.push_back({node, count(open), 0});
    };
    for (int root = 0; root < graph.rowCount(); ++root) {
        if (low[root] == 0) enter(root);
        while (!path.empty()) {
            Visit &visit = path.back();
            if (visit.nextEdge < count(graph[visit.node])) {
                const int target = graph[visit.node][visit.nextEdge];
                if (low[target] == 0) {
                    enter(target);
                } else {
                    low[visit.node] = std::min(low[visit.node], low[target]);
                    ++visit.nextEdge;
                }
                continue;
            }
            if (low[visit.node] == visit.depth) {
                for (; count(open) >= visit.depth; open.pop_back()) {
                    low[open.back()] = finished;
                    found.add(open.back());
                }
                found.closeRow();
            }
            path.pop_back();
        }
    }
    return found;
}

std::vector<int> cyclicComponents(const Graph &graph) {
    std::vector<int> componentOf(graph.rowCount(), none);
    const Jagged<int> groups = components(graph);
    for (int group = 0; group < groups.rowCount(); ++group) {
        const auto nodes = groups[group];
        if (nodes.size() > 1 || has(graph[nodes[0]], nodes[0]))
            for (const int node : nodes) componentOf[node] = group;
    }
    return componentOf;
}

void propagate(const Graph &graph, BitMatrix &sets) {
    const Jagged<int> groups = components(graph);
    for (int group = 0; group < groups.rowCount(); ++group) {
        const auto nodes = groups[group];
        const Bits shared = sets[nodes[0]];
        for (const int node : nodes) {
            unite(shared, sets[node]);
            for (const int target : graph[node]) unite(shared, sets[target]);
        }
        for (const int node : nodes.subspan(1)) assign(sets[node], shared);
    }
}

} // namespace parsewalk
