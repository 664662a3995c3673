#pragma once

#include "core/reading/section_scanner.h"

namespace parsewalk::reading {

/// The tokens before the trailer, closed by an End. A `<type>` is a Tag, and `:=` and `==` are one Mark each.
std::vector<YaccToken> scanMenhir(Context &context);

} // namespace parsewalk::reading
