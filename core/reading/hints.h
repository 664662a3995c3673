#pragma once

#include "core/reading/tokens.h"

namespace parsewalk::reading {

/// Warns of terminals that were probably meant as something else: misspelt names, arrows, the text's ε.
void hintAtTerminals(Context &context, const Names &names, const std::vector<Rule> &rules);

/// Warns of comments after a rule that read like more of the rule: `E → E // T`.
void hintAtComments(Context &context, const std::vector<Rule> &rules, const std::vector<Range> &comments);

} // namespace parsewalk::reading
