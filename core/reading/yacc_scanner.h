#pragma once

#include "core/reading/section_scanner.h"

namespace parsewalk::reading {

/// The tokens before the epilogue, closed by an End.
std::vector<YaccToken> scanYacc(Context &context);

} // namespace parsewalk::reading
