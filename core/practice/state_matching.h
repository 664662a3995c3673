#pragma once

#include "core/lr/lr_table.h"
#include "core/practice/answer_reader.h"

namespace parsewalk {

/// A row of a student's LR table. Its shifts and gotos name rows by their index, or `none`.
struct AnswerRow {
    /// The student's number for it, or `none`.
    int number = none;
    /// By symbol; blank cells are left out.
    std::map<SymbolId, TypedEntries> cells;
};

/// For each state the row that stands for it, or `none`, chosen so that few cells are wrong. The search is bounded: a
/// table with many mistakes may have a slightly better pairing. Throws Cancelled.
std::vector<int> matchStates(const LrTable &table, const std::vector<AnswerRow> &rows,
                             const std::stop_token &stop = {});

} // namespace parsewalk
