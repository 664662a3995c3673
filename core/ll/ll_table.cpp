#include "core/ll/ll_table.h"

namespace parsewalk {

LlTable::LlTable(SetsPtr ofSets) : ParseTable(Method::Ll1, std::move(ofSets)) {
    BitMatrix scratch(2, grammar().terminalCount());
    const Bits seen = scratch[0];
    const Bits twice = scratch[1];
    for (const SymbolId head : grammar().nonterminals()) {
        clear(seen);
        clear(twice);
        for (const RuleId rule : grammar().rulesOf(head)) uniteNotingRepeats(seen, twice, sets().select(rule));
        for (const SymbolId terminal : members(twice)) addConflict({head, terminal});
    }
}

std::vector<Entry> LlTable::allEntries(CellRef cell) const {
    std::vector<Entry> found;
    for (const RuleId rule : grammar().rulesOf(cell.row))
        if (contains(sets().select(rule), cell.symbol)) found.push_back({EntryKind::Expand, rule});
    return found;
}

Entry LlTable::preferred(CellRef cell) const {
    for (const RuleId rule : grammar().rulesOf(cell.row))
        if (contains(sets().select(rule), cell.symbol)) return {EntryKind::Expand, rule};
    return {};
}

} // namespace parsewalk
