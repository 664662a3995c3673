#pragma once

#include "core/grammar/grammar.h"
#include "core/support/limits.h"

#include <optional>

namespace parsewalk {

/// How many strings may be put together for one grammar.
inline constexpr int languageBudget = 400'000;
/// By default a comparison looks this many tokens past the shortest sentence.
inline constexpr int comparisonReach = 10;

/// Up to `most` sentences, shortest first; fewer if the language or the budget ends. Throws Cancelled.
std::vector<Symbols> shortestSentences(const Grammar &grammar, int most, const std::stop_token &stop = {});

struct Difference {
    /// Whether the first grammar is the one that has the sentence.
    bool inFirst = false;
    /// In the terminals of the grammar that has it.
    Symbols sentence;
};

struct Comparison {
    /// A shortest one.
    std::optional<Difference> difference;
    /// The grammars have the same sentences of up to this many tokens.
    int agreedLength = -1;
    /// How many sentences that is.
    int agreedSentences = 0;
    /// Whether the budget ended the search before the length asked for.
    bool cutShort = false;
};

/// Terminals are matched by name. `longest` may be `none` for the default. Throws Cancelled.
Comparison compareLanguages(const Grammar &first, const Grammar &second, int longest = none,
                            const std::stop_token &stop = {});

} // namespace parsewalk
