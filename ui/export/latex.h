#pragma once

#include "ui/export/job.h"

namespace parsewalk::ui {

/// A whole document that XeLaTeX compiles in one run. Throws TooLarge and Cancelled.
QByteArray latexOf(const Exhibit &exhibit, Job &job);

} // namespace parsewalk::ui
