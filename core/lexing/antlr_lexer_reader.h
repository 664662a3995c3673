#pragma once

#include "core/lexing/lexer_spec.h"
#include "core/lexing/token_table.h"

namespace parsewalk::lexing {

struct AntlrLexer {
    /// The texts that parser rules quote and no lexer rule names. They come before all other rules.
    std::vector<LexRule> literals;
    LexerSpec spec;
    bool hasLexerRules = false;
};

bool isAntlrGrammar(std::string_view text);

/// Reads the lexer rules of an ANTLR grammar, combined or not. Throws LimitExceeded.
AntlrLexer readAntlrLexer(std::string_view text, TokenTable &tokens);

/// A parser grammar may write one token both as `';'` and as `SEMI`, which only its lexer grammar tells. This makes
/// them one terminal, as they are in a combined grammar. Throws LimitExceeded.
void uniteAntlrTokens(Reading &reading, std::string_view lexerText);

} // namespace parsewalk::lexing
