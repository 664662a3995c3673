#pragma once

#include "core/reading/tokens.h"

namespace parsewalk::reading {

/// Turns rules whose symbols are split into the draft's productions, with helper rules for EBNF's operators.
void addProductions(Context &context, const std::vector<Rule> &rules);

} // namespace parsewalk::reading
