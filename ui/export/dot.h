#pragma once

#include "ui/export/job.h"

namespace parsewalk::ui {

/// An exhibit of one automaton or tree, which need not be laid out. Throws TooLarge and Cancelled.
QByteArray dotOf(const Exhibit &exhibit, Job &job);

} // namespace parsewalk::ui
