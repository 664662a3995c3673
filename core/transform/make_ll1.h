#pragma once

#include "core/table/parse_table.h"
#include "core/transform/rewriter.h"

namespace parsewalk {

/// Removes useless symbols, left recursion and common prefixes. It then tries, within a budget, to expose the prefixes
/// behind each conflict, and keeps a try only if fewer conflicts are left.
void makeLl1(Rewriter &grammar, const Symbols &order);

enum class ConflictCause {
    /// Both rules can start with the terminal.
    SameStart,
    /// The first can start with it; the second can vanish, and the terminal can follow the head.
    StartAndFollow,
    BothVanish,
};

struct Ll1Conflict {
    CellRef cell;
    ConflictCause cause = ConflictCause::SameStart;
    RuleId first = none;
    RuleId second = none;
};

Ll1Conflict explainLl1Conflict(const ParseTable &table, CellRef cell);

} // namespace parsewalk
