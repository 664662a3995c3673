#pragma once

#include "ui/export/job.h"

namespace parsewalk::ui {

/// A page that needs no other file. Both throw TooLarge and Cancelled.
QByteArray htmlOf(const Exhibit &exhibit, Job &job);
/// A bare table, styled in the ways that word processors and spreadsheets understand.
QByteArray htmlForPasting(const Sheet &sheet, Job &job);

} // namespace parsewalk::ui
