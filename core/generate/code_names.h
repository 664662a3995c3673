#pragma once

#include "core/grammar/grammar.h"

namespace parsewalk {

/// For each symbol, what generated code calls it: for a nonterminal a distinct identifier that is valid in C++ and in
/// Python, and for a terminal a distinct word without spaces, as the input spells it.
std::vector<std::string> codeNames(const Grammar &grammar);

/// A string literal that means the same in C++ and in Python.
std::string stringLiteral(std::string_view text);
/// The text without anything that could end a comment's line or disguise it.
std::string commentText(std::string_view text);

} // namespace parsewalk
