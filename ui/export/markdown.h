#pragma once

#include "ui/export/export_task.h"

namespace parsewalk::ui {

/// GitHub's dialect: an automaton is a Mermaid diagram, and a tree is drawn in characters. Throws TooLarge and
/// Cancelled.
QByteArray markdownOf(const Exhibit &exhibit, ExportTask &task);

} // namespace parsewalk::ui
