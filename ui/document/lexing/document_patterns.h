#pragma once

#include "core/lexing/lexer_spec.h"
#include "ui/document/grammar_file.h"

namespace parsewalk::ui {

/// What a `%pattern` or `%skip` matches. Its regex may be faulty.
lexing::Pattern patternOf(const TokenPattern &written);

/// Reads the grammar along with what splits its programs: the problems of its patterns are among the diagnostics, and
/// an ANTLR lexer grammar has named its literals. Throws LimitExceeded.
Reading readWithLexer(const DocumentContent &document);

} // namespace parsewalk::ui
