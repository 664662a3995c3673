#pragma once

#include "core/reading/tokens.h"

namespace parsewalk::reading {

/// Decides what stands for ε in this text, and marks those tokens.
void markEpsilon(Context &context, const Names &names, std::vector<Rule> &rules);

} // namespace parsewalk::reading
