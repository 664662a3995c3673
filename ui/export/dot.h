#pragma once

#include "ui/export/export_task.h"

namespace parsewalk::ui {

/// An exhibit of one automaton or tree, which need not be laid out. Throws TooLarge and Cancelled.
QByteArray dotOf(const Exhibit &exhibit, ExportTask &task);

} // namespace parsewalk::ui
