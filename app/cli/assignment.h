#pragma once

#include "app/cli/command.h"
#include "ui/content/shows/worksheet.h"

namespace parsewalk::cli {

/// A worksheet's questions from `--what`, the worksheetOptions() and `--method`, which is needed unless there is a
/// `usual` one. They have no sentence or form yet.
ui::QuestionSet assignmentOf(const Invocation &call, std::optional<ui::Technique> usual);
Options worksheetOptions();

ui::Technique techniqueOf(const Invocation &call, const QString &option = "method");
ui::StepForm stepFormOf(const Invocation &call);
Goal goalOf(const Invocation &call);
QList<SetKind> columnsOf(const Invocation &call);
/// The words of an option that takes several, apart by commas.
QStringList keysGiven(const Invocation &call, const QString &option, const QStringList &known);

} // namespace parsewalk::cli
