#pragma once

#include "core/reading/tokens.h"

namespace parsewalk::reading {

/// If the text is clearly EBNF, or is said to be, marks its operators. `commasJoin` allows ISO's `a, b`.
void markEbnf(Context &context, const Names &names, std::vector<Rule> &rules, bool commasJoin);

} // namespace parsewalk::reading
