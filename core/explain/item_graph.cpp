#include "core/explain/item_graph.h"

namespace parsewalk {

ItemGraph::ItemGraph(const ParseTable &table)
    : grammar_(table.grammar()), automaton_(table.isLl() ? nullptr : &asLr(table)->automaton()) {}

std::span<const StateId> ItemGraph::predecessors(StateId state) const {
    static constexpr std::array<StateId, 1> onlyState{0};
    return automaton_ ? automaton_->predecessors(state) : onlyState;
}

std::span<const ItemId> ItemGraph::itemsBefore(StateId state, SymbolId symbol) {
    if (!automaton_) return grammar_.usesOf(symbol);
    const auto [slot, isNew] = closures_.try_emplace(state);
    std::vector<ItemId> &items = slot->second;
    if (isNew) {
        // The kernel of the state that a symbol leads to is exactly these items, with their dots moved.
        for (const auto &transition : automaton_->transitions(state))
            for (const ItemId moved : automaton_->kernel(transition.target)) items.push_back(moved - 1);
    }
    const auto found = std::ranges::equal_range(items, symbol, {}, [this](ItemId item) { return grammar_.next(item); });
    return {found.begin(), found.end()};
}

std::vector<Place> ItemGraph::sources(CellRef cell, const Entry &entry) {
    if (entry.kind == EntryKind::Expand) return {{0, grammar_.firstItem(entry.value)}};
    if (entry.kind == EntryKind::Reduce || entry.kind == EntryKind::Accept)
        return {{cell.row, grammar_.lastItem(entry.value)}};
    std::vector<Place> places;
    for (const ItemId item : itemsBefore(cell.row, cell.symbol)) places.push_back({cell.row, item});
    return places;
}

} // namespace parsewalk
