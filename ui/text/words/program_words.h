#pragma once

#include "core/parsing/sentence.h"
#include "ui/text/text.h"

namespace parsewalk::ui {

/// The most characters of a token's text: in a sentence or a leaf, and in the list of tokens.
inline constexpr int shortLexeme = 24;
inline constexpr int wholeLexeme = 1000;

/// A token's text on one line, with `\n` for a line end, cut short with an ellipsis.
QString shownLexeme(std::string_view text, int mostCharacters = shortLexeme);

/// Why the token at this position of a scanned sentence is `none`.
Text strayText(const Sentence &sentence, int position);

/// The warning for a program whose lexemes have `endsInComment`.
Text openCommentText(const ProgramText &program);

} // namespace parsewalk::ui
