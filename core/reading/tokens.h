#pragma once

#include "core/reading/context.h"
#include "core/reading/layout.h"

namespace parsewalk::reading {

enum class TokenKind {
    /// Unquoted text between spaces, which may hold several symbols.
    Bare,
    Terminal,
    Nonterminal,
    Bar,
    Epsilon,
    /// An EBNF bracket or postfix.
    Operator,
    /// `%prec` with its terminal.
    Precedence,
};

struct Token {
    TokenKind kind = TokenKind::Bare;
    Range range;
    std::u32string name;
};

using Tokens = std::vector<Token>;

struct Rule {
    Token head;
    Tokens body;
    /// Where the right side begins.
    int begin = 0;
};

/// What the left sides and declarations say about names.
struct Names {
    NameSet nonterminals;
    /// Those that are written without brackets.
    NameSet bare;
    NameSet declaredTerminals;
    bool angled = false;
    bool asciiAngles = false;
    bool primed = false;
    /// Whether «…» and ‹…› delimit names.
    bool exact = false;
};

/// Reads a left side, or a name after `%nterm`, and adds it to the names.
Token declareNonterminal(const Source &source, Range range, Names &names);

/// Splits at spaces, bars, quotes and angle brackets.
Tokens tokenize(Context &context, const Names &names, Range range);

std::vector<Rule> tokenizeRules(Context &context, const std::vector<RuleText> &texts, Names &names);

inline bool touches(const Token &left, const Token &right) { return left.range.end == right.range.begin; }
/// Whether the token is all of its alternative.
bool standsAlone(const Tokens &body, int index);

} // namespace parsewalk::reading
