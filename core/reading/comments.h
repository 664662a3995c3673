#pragma once

#include "core/reading/context.h"

namespace parsewalk::reading {

/// Blanks the comments of a plain text. Returns the insides of those that follow other text on their line.
std::vector<Range> removeComments(Context &context);

} // namespace parsewalk::reading
