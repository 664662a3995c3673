#pragma once

#include "ui/export/export_task.h"

namespace parsewalk::ui {

/// A whole document that XeLaTeX compiles in one run. Throws TooLarge and Cancelled.
QByteArray latexOf(const Exhibit &exhibit, ExportTask &task);

} // namespace parsewalk::ui
