#pragma once

#include "core/reading/context.h"

#include <optional>

namespace parsewalk::reading {

/// The `%word` that starts at `at`, or an empty range.
Range directiveAt(const Source &source, int at);

/// Obeys a line that sets an option or gives a sentence. False if it is any other line.
bool takeOption(Context &context, Range line);

/// What the last `%notation` line asks for.
Notation statedNotation(const Source &source);

std::optional<Associativity> associativityOf(View directive);

} // namespace parsewalk::reading
