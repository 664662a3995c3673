#pragma once

#include "core/reading/tokens.h"

namespace parsewalk::reading {

/// Decides whether symbols are words or characters, and turns all bare text into terminals and nonterminals.
void splitSymbols(Context &context, const Names &names, std::vector<Rule> &rules);

} // namespace parsewalk::reading
