#include "ui/document/lexing/document_patterns.h"

#include "core/lexing/antlr_lexer_reader.h"
#include "core/lexing/rivalry.h"
#include "core/lexing/terminal_rules.h"
#include "core/lexing/words.h"
#include "core/support/limits.h"
#include "core/support/unicode.h"
#include "ui/document/lexing/matcher.h"
#include "ui/text/words/program_words.h"

namespace parsewalk::ui {
namespace {

std::vector<bool> matchedCharacters(const std::string &regex, const std::u32string &characters) {
    const Matcher matcher({regex});
    std::vector<bool> matched;
    for (const char32_t c : characters) matched.push_back(matcher.matchesWhole(toUtf8({&c, 1})));
    return matched;
}

Diagnostics faultsOf(const std::vector<TokenPattern> &patterns) {
    Diagnostics faults;
    int size = 0;
    for (const TokenPattern &pattern : patterns) {
        const Matcher matcher({pattern.regex});
        size += matcher.size();
        if (size > limits::baseSteps) throw LimitExceeded(Limit::Steps, limits::baseSteps);
        if (const std::optional<lexing::PatternFault> fault = matcher.fault())
            faults.push_back({Severity::Error, fault->problem, pattern.regexSpan, fault->details});
    }
    return faults;
}

/// `alone` if the document's patterns and the terminals' spellings are all that split a text.
Diagnostics idlePatterns(const Reading &reading, bool alone) {
    Diagnostics found;
    std::vector<const TokenPattern *> used;
    // White space is skipped before anything else, as if by a first pattern.
    std::vector<lexing::ReadRegex> regexes{lexing::readRegex(alone ? R"([ \t-\r](?s:.)*)" : "")};
    for (const TokenPattern &pattern : reading.patterns) {
        if (!pattern.name.empty() && reading.grammar->findTerminal(pattern.name) == none &&
            !has(reading.declaredTokens, pattern.name)) {
            found.push_back({Severity::Warning, Problem::PatternForNoTerminal, pattern.nameSpan, {pattern.name}});
            continue;
        }
        used.push_back(&pattern);
        regexes.push_back(lexing::readRegex(patternOf(pattern).regex));
    }
    std::set<std::string> spellings;
    if (alone)
        for (const lexing::LexRule &rule : terminalRules(reading.patterns, lexing::TokenTable(reading)).spellings)
            spellings.insert(rule.pattern.literal);
    const auto standings = standingsOf(regexes, spellings, matchedCharacters);
    for (std::size_t index = 0; standings && index < used.size(); ++index) {
        const auto &[example, wins] = (*standings)[index + 1];
        const TokenPattern &pattern = *used[index];
        const std::string shown = "/" + lexing::excerptOf(pattern.regex) + "/";
        if (example.empty())
            found.push_back({Severity::Warning, Problem::PatternMatchesNothing, pattern.regexSpan, {shown}});
        else if (!wins && !(pattern.name.empty() && lexing::isBlankByte(example[0]))) // to skip blanks does no harm
            found.push_back({Severity::Warning,
                             Problem::PatternAlwaysBeaten,
                             pattern.regexSpan,
                             {shown, shownLexeme(example).toStdString()}});
    }
    return found;
}

/// After an error the reading has no grammar, as after any other.
void checkPatterns(Reading &reading, bool hasLexerFile) {
    if (reading.patterns.empty()) return;
    Diagnostics found = faultsOf(reading.patterns);
    if (!found.empty()) reading.grammar = nullptr;
    if (reading.grammar)
        found = idlePatterns(reading, !hasLexerFile && reading.interpretation.notation != Notation::Antlr);
    Diagnostics &all = reading.diagnostics;
    for (Diagnostic &each : gathered(std::move(found))) {
        const auto later = std::find_if(all.begin() + (reading.sickness ? 1 : 0), all.end(),
                                        [&](const Diagnostic &other) { return other.span.line > each.span.line; });
        all.insert(later, std::move(each));
    }
}

} // namespace

lexing::Pattern patternOf(const TokenPattern &written) {
    const std::string regex = (written.ignoresCase ? "(?mi)" : "(?m)") + written.regex;
    return {.regex = regex, .lazy = lexing::readRegex(regex).lazy};
}

Reading readWithLexer(const DocumentContent &document) {
    Reading reading = readGrammar(document.text.toStdString(), document.options);
    if (reading.interpretation.notation == Notation::Antlr)
        lexing::uniteAntlrTokens(reading, document.lexer.text.toStdString());
    checkPatterns(reading, !document.lexer.text.isEmpty());
    return reading;
}

} // namespace parsewalk::ui
