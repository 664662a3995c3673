#pragma once

#include "core/lr/lr_table.h"

#include <unordered_map>

namespace parsewalk {

/// An item in a state.
struct Place {
    StateId state = 0;
    ItemId item = none;

    bool operator==(const Place &) const = default;
};

/// The ways back from an item to the start item. An LL table counts as one state, 0, that holds every item.
class ItemGraph {
public:
    explicit ItemGraph(const ParseTable &table);

    /// Null for LL.
    const Automaton *automaton() const { return automaton_; }
    std::span<const StateId> predecessors(StateId state) const;
    /// The items of the state that have this symbol after the dot.
    std::span<const ItemId> itemsBefore(StateId state, SymbolId symbol);
    /// The items that put an entry in its cell.
    std::vector<Place> sources(CellRef cell, const Entry &entry);

private:
    const Grammar &grammar_;
    const Automaton *automaton_;
    /// The incomplete items of each state seen so far, sorted by the symbol after the dot.
    std::unordered_map<StateId, std::vector<ItemId>> closures_;
};

} // namespace parsewalk
