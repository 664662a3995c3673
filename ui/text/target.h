#pragma once

#include "core/lr/lr_table.h"
#include "ui/text/text.h"

namespace parsewalk::ui {

/// Something that can be selected, linked to and explained. States, items and cells belong to the current method.
struct Target {
    enum class Kind { None, Symbol, Rule, Nullable, First, Follow, Select, Cell, State, Item, Verdict };

    Kind kind = Kind::None;
    /// A symbol (Symbol, Nullable, First, Follow), a rule (Rule, Select), a row (Cell), a state (State, Item) or a
    /// method (Verdict).
    int subject = none;
    /// A cell's column; the member asked about in a set; an item's lookahead. `none` means the whole set or item.
    SymbolId symbol = none;
    ItemId item = none;

    static Target ofSymbol(SymbolId id) { return {Kind::Symbol, id}; }
    static Target ofRule(RuleId rule) { return {Kind::Rule, rule}; }
    static Target ofState(StateId state) { return {Kind::State, state}; }
    static Target ofCell(CellRef cell) { return {Kind::Cell, cell.row, cell.symbol}; }
    static Target ofItem(StateId state, ItemId id, SymbolId lookahead = none) {
        return {Kind::Item, state, lookahead, id};
    }
    static Target ofVerdict(Method method) { return {Kind::Verdict, static_cast<int>(method)}; }

    bool isNone() const { return kind == Kind::None; }
    bool operator==(const Target &) const = default;
};

/// One line of an explanation, and what it cites.
struct Line {
    Text text;
    Target link;
    int indent = 0;
    bool heading = false;
};

using Lines = QList<Line>;

} // namespace parsewalk::ui
