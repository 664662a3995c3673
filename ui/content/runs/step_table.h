#pragma once

#include "ui/content/runs/parse_run.h"

#include <functional>

namespace parsewalk::ui {

/// The parts that step tables and derivations are made of. Each shows at most `most` symbols, and "…" for the rest.

/// From the bottom up.
QList<Text> stackParts(const ParseRun &run, int step, int most);
/// The stack as part of a sentential form: without the end marker, and with its topmost symbols marked.
QList<Text> formParts(const ParseRun &run, int step, int most, int marked);
QList<Text> stateParts(const ParseRun &run, int step, int most);
QList<Text> consumedParts(const ParseRun &run, int step, int most);
/// What is left to read, without the end marker.
QList<Text> inputParts(const ParseRun &run, int step, int most);

struct StepColumn {
    Column head;
    std::function<Cell(const ParseRun &, int step)> cell;
};

StepColumn stackColumn(int most);
StepColumn inputColumn(int most);
/// The steps' numbers, then these columns.
SheetPtr stepTableOf(RunPtr run, QList<StepColumn> columns);

} // namespace parsewalk::ui
