#pragma once

#include "ui/export/export_task.h"

namespace parsewalk::ui {

/// A4 pages; a single drawing gets a page of its own size. Throws TooLarge and Cancelled.
QByteArray pdfOf(const Exhibit &exhibit, ExportTask &task);

} // namespace parsewalk::ui
