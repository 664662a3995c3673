#pragma once

#include <string_view>

namespace parsewalk {

enum class Language { Cpp, Python };

/// What differs between the languages of generated parsers. `@` stands for the part that a grammar supplies.
struct Dialect {
    /// `@` is the limit on the depth of calls.
    std::string_view prologue;
    /// `@` is the end marker's literal.
    std::string_view endMarker;
    /// `@` is the start symbol's function.
    std::string_view epilogue;
    std::string_view comment;
    /// Those that a language does without are empty.
    std::string_view declaration, function, guard, endOfBlock, endOfStatement;
    std::string_view test, either, never;
    int linesBetweenFunctions = 1;
};

const Dialect &dialectOf(Language language);

} // namespace parsewalk
