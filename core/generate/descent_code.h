#pragma once

#include "core/generate/dialect.h"
#include "core/sets/sets.h"

namespace parsewalk {

/// Past this many calls in progress, a generated parser gives up on a sentence.
inline constexpr int descentDepthLimit = 100'000;

/// A standalone recursive-descent parser, and which line does what. Lines count from 0.
struct DescentCode {
    std::vector<std::string> lines;
    /// By nonterminal: its function's name, its first line, and the line that fails when no rule fits.
    std::vector<std::string> functionNames;
    std::vector<int> functionLines, failureLines;
    /// By rule: the test that picks it.
    std::vector<int> ruleLines;
    /// By item: the call or match of the symbol after the dot, or the return.
    std::vector<int> itemLines;
    /// In main: the call of the start symbol, the test for the end of the input, and the line that accepts.
    int startLine = none;
    int endTestLine = none;
    int acceptLine = none;

    std::string text() const;
};

/// For an LL(1) grammar. With any other, the parser takes the earliest rule that fits.
DescentCode generateDescent(const Sets &sets, Language language);

} // namespace parsewalk
