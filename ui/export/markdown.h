#pragma once

#include "ui/export/job.h"

namespace parsewalk::ui {

/// GitHub's dialect: an automaton is a Mermaid diagram, and a tree is drawn in characters. Throws TooLarge and
/// Cancelled.
QByteArray markdownOf(const Exhibit &exhibit, Job &job);

} // namespace parsewalk::ui
