#pragma once

#include "ui/export/job.h"

namespace parsewalk::ui {

/// A4 pages; a single drawing gets a page of its own size. Throws TooLarge and Cancelled.
QByteArray pdfOf(const Exhibit &exhibit, Job &job);

} // namespace parsewalk::ui
