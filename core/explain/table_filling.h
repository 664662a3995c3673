#pragma once

#include "core/lr/lr_table.h"

namespace parsewalk {

/// The order in which a table is filled by hand. Step 0 is the empty table. An LL table then takes a step for each
/// rule; an LR table goes state by state, with a step for each transition and for each complete item.
class TableFilling {
public:
    struct Step {
        int row = none;
        Entry entry;
        /// The columns that get the entry.
        Symbols symbols;
    };

    explicit TableFilling(TablePtr table);

    const ParseTable &table() const { return *table_; }
    int stepCount() const { return stepCount_; }
    /// `index` is at least 1.
    Step step(int index) const;
    /// The step that writes this entry.
    int stepOf(CellRef cell, const Entry &entry) const;

private:
    TablePtr table_;
    /// By rule for LL, by state for LR.
    std::vector<int> firstSteps_;
    int stepCount_ = 1;
};

} // namespace parsewalk
