#pragma once

#include "core/table/parse_table.h"

namespace parsewalk {

/// M[A, a] holds each rule of A whose SELECT set has a.
class LlTable final : public ParseTable {
public:
    explicit LlTable(SetsPtr ofSets);

    int rowCount() const override { return count(grammar().nonterminals()); }
    std::vector<Entry> allEntries(CellRef cell) const override;
    Entry preferred(CellRef cell) const override;
};

} // namespace parsewalk
