#pragma once

#include "core/transform/transform.h"
#include "ui/content/sheets/sheet.h"

namespace parsewalk::ui {

enum class StepSide { Before, After, Both };

/// The grammar around a step (counted from 0), a row for each nonterminal, with the changed alternatives marked. All
/// three sides have the same rows, so two views stay aligned.
SheetPtr stepSheet(const TransformationPtr &transformation, int step, StepSide side = StepSide::Both);

/// What the sheet of a step locates as its first change: that rule's head, or the nonterminal that the head came from.
Target stepFocus(const History &history, int step);

/// All the working, a row for each step: its sentence, the rules removed and the rules added.
SheetPtr stepsSheet(const TransformationPtr &transformation);

/// A row for each sentence, as shortestSentences() gives them.
SheetPtr sentencesSheet(const Grammar &grammar, const std::vector<Symbols> &sentences);

} // namespace parsewalk::ui
