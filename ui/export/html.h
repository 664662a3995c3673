#pragma once

#include "ui/export/export_task.h"

namespace parsewalk::ui {

/// A page that needs no other file. Both throw TooLarge and Cancelled.
QByteArray htmlOf(const Exhibit &exhibit, ExportTask &task);
/// A bare table, styled in the ways that word processors and spreadsheets understand.
QByteArray htmlForPasting(const Sheet &sheet, ExportTask &task);

} // namespace parsewalk::ui
