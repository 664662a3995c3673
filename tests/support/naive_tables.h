#pragma once

#include "core/table/parse_table.h"

#include <map>
#include <set>

namespace parsewalk::test {

/// The textbook's definitions, written the slow and obvious way.
struct NaiveSets {
    explicit NaiveSets(const Grammar &grammar);
    /// FIRST of the symbols, followed by `after`.
    std::set<SymbolId> firstOf(SymbolSpan symbols, const std::set<SymbolId> &after) const;

    std::set<SymbolId> nullable;
    std::map<SymbolId, std::set<SymbolId>> first, follow;
};

struct NaiveState {
    std::map<SymbolId, int> moves;
    std::map<SymbolId, std::set<RuleId>> reductions;
    std::set<std::pair<ItemId, SymbolId>> items;
};

/// LALR(1) is made by merging the LR(1) states.
std::vector<NaiveState> naiveLr(const Grammar &grammar, Method method);

} // namespace parsewalk::test
