#pragma once

#include "core/reading/context.h"

namespace parsewalk::reading {

/// Reads rules as textbooks and students write them, BNF and EBNF included.
void readPlain(Context &context);

} // namespace parsewalk::reading
