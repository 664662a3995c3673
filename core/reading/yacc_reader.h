#pragma once

#include "core/reading/context.h"

namespace parsewalk::reading {

/// Reads a Yacc or Bison file, or its rules alone. Returns whether the text can hardly be anything else.
bool readYacc(Context &context);

} // namespace parsewalk::reading
