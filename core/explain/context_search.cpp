#include "core/explain/context_search.h"

#include "core/explain/min_queue.h"

namespace parsewalk {

class ContextSearch::Run {
public:
    Run(ContextSearch &search, const Leads &leads)
        : search_(search), yields_(search.yields_), grammar_(yields_.grammar()), leads_(leads) {}

    std::vector<ItemId> find(const std::vector<Start> &starts, Effort &effort) {
        for (const Start &start : starts) reach(start, none);
        while (!open_.empty() && !effort.exhausted()) {
            const int at = -open_.top().second;
            open_.pop();
            const Start step = nodes_[at].step;
            if (cheapest_[nodes_[at].key] < step.cost) continue;
            if (step.place.item != grammar_.firstItem(0))
                effort.spend(grammar_.dotOf(step.place.item) > 0 ? stepBack(step, at) : climb(step, at));
            else if (!step.terminalDue || leads_.terminal() == grammar_.endMarker())
                return spineTo(at);
        }
        return {};
    }

private:
    struct Node {
        Start step;
        int from = none;
        int key = none;
    };

    void reach(const Start &step, int from) {
        const Cost estimate = step.cost + search_.prefixCost(step.place.state);
        if (!estimate.possible()) return;
        if (step.terminalDue && !contains(yields_.sets().follow(grammar_.headOf(step.place.item)), leads_.terminal()))
            return;
        const int key = keys_.intern(std::array{step.place.state, step.place.item, int{step.terminalDue}});
        if (key == count(cheapest_)) cheapest_.push_back(Cost::impossible());
        if (cheapest_[key] <= step.cost) return;
        cheapest_[key] = step.cost;
        open_.emplace(estimate, -count(nodes_)); // the newest of equals first, which heads straight for the goal
        nodes_.push_back({step, from, key});
    }

    int stepBack(const Start &step, int at) {
        const ItemId item = step.place.item - 1;
        const Cost cost = step.cost + yields_.cost(grammar_.next(item));
        const auto states = search_.graph_.predecessors(step.place.state);
        for (const StateId state : states) reach({{state, item}, step.terminalDue, cost}, at);
        return count(states);
    }

    int climb(const Start &step, int at) {
        const auto parents = search_.graph_.itemsBefore(step.place.state, grammar_.headOf(step.place.item));
        const Cost cost = step.cost + Cost{0, 1};
        for (const ItemId item : parents) {
            const Place place{step.place.state, item};
            const Cost rest = yields_.after(item + 1);
            if (!step.terminalDue || rest.tokens == 0) reach({place, step.terminalDue, cost + rest}, at);
            if (step.terminalDue) reach({place, false, cost + leads_.cheapest(grammar_.rest(item + 1)).cost}, at);
        }
        return count(parents);
    }

    std::vector<ItemId> spineTo(int at) const {
        std::vector<ItemId> spine;
        for (; at != none; at = nodes_[at].from) {
            const int from = nodes_[at].from;
            if (from == none || grammar_.dotOf(nodes_[from].step.place.item) == 0)
                spine.push_back(nodes_[at].step.place.item);
        }
        std::ranges::reverse(spine);
        return spine;
    }

    ContextSearch &search_;
    const Yields &yields_;
    const Grammar &grammar_;
    const Leads &leads_;
    Interner<int> keys_;
    std::vector<Cost> cheapest_;
    std::vector<Node> nodes_;
    MinQueue<Cost> open_;
};

ContextSearch::ContextSearch(ItemGraph &graph, const Yields &yields) : graph_(graph), yields_(yields), prefixCosts_(1) {
    const Automaton *automaton = graph.automaton();
    if (!automaton) return;
    prefixCosts_.resize(automaton->stateCount(), Cost::impossible());
    MinQueue<Cost, StateId> open;
    for (open.emplace(Cost{}, 0); !open.empty();) {
        const StateId state = open.top().second;
        open.pop();
        // All edges into a state cost the same, so the first to reach it is the cheapest.
        for (const auto &[symbol, target] : automaton->transitions(state)) {
            if (prefixCosts_[target].possible() || !yields.cost(symbol).possible()) continue;
            prefixCosts_[target] = prefixCosts_[state] + yields.cost(symbol);
            open.emplace(prefixCosts_[target], target);
        }
    }
}

std::vector<ItemId> ContextSearch::find(const std::vector<Start> &starts, const Leads &leads, Effort &effort) {
    return Run(*this, leads).find(starts, effort);
}

std::vector<ContextSearch::Start> ContextSearch::startsAt(const std::vector<Place> &places, const Leads &leads) const {
    std::vector<Start> starts;
    for (const Place &place : places) {
        starts.push_back({place, false, leads.cheapest(yields_.grammar().rest(place.item)).cost});
        if (const Cost rest = yields_.after(place.item); rest.tokens == 0) starts.push_back({place, true, rest});
    }
    return starts;
}

} // namespace parsewalk
