#pragma once

#include "core/grammar/diagnostic.h"
#include "core/grammar/grammar.h"

namespace parsewalk {

enum class Splitting { Auto, Characters, Words };
enum class Notation { Auto, Plain, Ebnf, Yacc };

/// What the user has decided. Whatever is left at its default comes from a directive in the text, or is guessed.
struct ReadOptions {
    Splitting splitting = Splitting::Auto;
    Notation notation = Notation::Auto;
    /// What stands for ε in the text; it is shown that way too.
    std::string epsilon;
    std::string endMarker;
    std::string start;
    bool alwaysAugment = false;

    bool operator==(const ReadOptions &) const = default;
};

/// How the text was in fact read: the "Read as" line.
struct Interpretation {
    Splitting splitting = Splitting::Words;
    Notation notation = Notation::Plain;
    /// As the text spells it; empty if it spells none.
    std::string epsilon;
    /// Whole alternatives that a user might mean as ε.
    std::vector<std::string> epsilonCandidates;
    std::vector<int> skippedLines;
};

struct Reading {
    /// Null if there is an error.
    GrammarPtr grammar;
    /// About the text, by line. findings() has those about the grammar.
    Diagnostics diagnostics;
    Interpretation interpretation;
    /// Sentences that the text holds.
    std::vector<std::string> inputs;
    /// For highlighting, each within one line: comments and code; directives, labels and lists.
    std::vector<Span> comments, directives;
};

/// Reads UTF-8 text in any notation and with any line ends. Throws only LimitExceeded.
Reading readGrammar(std::string_view text, const ReadOptions &options = {});

} // namespace parsewalk
