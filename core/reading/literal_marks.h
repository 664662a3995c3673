#pragma once

#include "core/reading/tokens.h"

namespace parsewalk::reading {

inline constexpr View openers = U"([{";
inline constexpr View closers = U")]}";
inline constexpr View postfixes = U"*+?";

inline bool isOperator(const Token &token, View among) {
    return token.kind == TokenKind::Operator && among.contains(token.name[0]);
}

/// For EBNF that leaves its punctuation bare: turns the marks that are meant as terminals back into bare text, and
/// warns of brackets that may be either. Those of `quotedBrackets` are in quotes wherever they are terminals.
void keepLiteralMarks(Context &context, std::vector<Rule> &rules, View quotedBrackets);

} // namespace parsewalk::reading
