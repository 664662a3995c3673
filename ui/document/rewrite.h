#pragma once

#include "ui/document/grammar_file.h"

namespace parsewalk::ui {

/// The document with another grammar in place of the one that `reading` found in it. It keeps the sentences, and
/// the arrow, ε, brackets and spacing as far as the new grammar reads back rightly in them.
DocumentContent rewritten(const DocumentContent &document, const Reading &reading, const Grammar &grammar);

} // namespace parsewalk::ui
