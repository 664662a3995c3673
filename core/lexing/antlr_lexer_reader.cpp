#include "core/lexing/antlr_lexer_reader.h"

#include "core/lexing/antlr_pattern.h"
#include "core/lexing/words.h"
#include "core/reading/antlr_reader.h"
#include "core/reading/pattern_lines.h"
#include "core/support/limits.h"
#include "core/support/unicode.h"

#include <map>
#include <set>

namespace parsewalk::lexing {
namespace {

using reading::AntlrKind;
using reading::View;

class AntlrLexerReader {
public:
    AntlrLexerReader(std::string_view text, TokenTable &tokens)
        : context_(text, {}), source_(context_.source), table_(tokens), definitions_{source_} {
        reading::takePatternLines(context_);
        all_ = reading::scanAntlr(context_);
        for (AntlrTokens rest = AntlrTokens(all_).first(all_.size() - 1); !rest.empty();) {
            const AntlrTokens statement = before(rest, U";");
            readStatement(statement);
            rest = rest.subspan(std::min(statement.size() + 1, rest.size()));
        }
    }

    /// By a literal's terminal: that of the first rule which is just this literal, if the grammar has both.
    std::map<SymbolId, SymbolId> twinTerminals() const {
        std::map<SymbolId, SymbolId> twins;
        for (const TokenRule &rule : rules_) {
            const std::string spelling = spellingOf(rule.name);
            const SymbolId named = table_.grammar().findTerminal(toUtf8(rule.name));
            const SymbolId spelt = spelling.empty() ? none : table_.quotedTerminal(spelling);
            if (named != none && spelt != none && named != spelt) twins.try_emplace(spelt, named);
        }
        return twins;
    }

    AntlrLexer run() {
        for (const TokenRule &rule : rules_)
            for (const AntlrAlternative &alternative : definitions_.rules[rule.name]) addRule(rule, alternative);
        addLiterals();
        lexer_.hasLexerRules = !rules_.empty();
        lexer_.spec.diagnostics = std::move(source_.diagnostics);
        return std::move(lexer_);
    }

private:
    struct TokenRule {
        std::u32string name;
        reading::Range range;
        int mode = 0;
        bool ignoresCase = false;
    };

    View textOf(const reading::AntlrToken &token) const { return source_.text(token.range); }
    AntlrTokens before(AntlrTokens tokens, View mark) const {
        return {tokens.begin(), std::ranges::find_if(tokens, [&](const auto &token) { return textOf(token) == mark; })};
    }

    /// What the `options { … }` among these tokens say, else the grammar's.
    bool ignoresCase(AntlrTokens head) const {
        constexpr View option = U"caseInsensitive";
        for (const reading::AntlrToken &token : head)
            if (const std::size_t at = textOf(token).find(option); token.kind == AntlrKind::Action && at != View::npos)
                return trimmed(textOf(token).substr(at + option.size()).substr(0, 16)).contains(U"true");
        return ignoresCase_;
    }

    void readStatement(AntlrTokens statement) {
        // Blocks such as `options { … }` and `@header { … }` end in no semicolon.
        while (statement.size() > 1 && (textOf(statement[0]) == U"@" || statement[1].kind == AntlrKind::Action)) {
            const auto code = std::ranges::find(statement, AntlrKind::Action, &reading::AntlrToken::kind);
            if (code == statement.end()) return;
            if (textOf(statement[0]) == U"options") ignoresCase_ = ignoresCase({code, 1});
            statement = {code + 1, statement.end()};
        }
        if (statement.size() < 2) return;
        const AntlrTokens head = before(statement, U":");
        if (head.size() == statement.size()) {
            if (textOf(head[0]) == U"import")
                source_.warn(Problem::NotHonoured, head[0].range,
                             {source_.excerpt({head[0].range.begin, head.back().range.end})});
            if (textOf(head[0]) == U"mode" && count(modes_) < mostConditions) modes_.emplace_back(textOf(head[1]));
        } else if (!head.empty()) {
            readRule(head, statement.subspan(head.size() + 1));
        }
    }

    void readRule(AntlrTokens head, AntlrTokens body) {
        const bool fragment = head.size() > 1 && textOf(head[0]) == U"fragment";
        const reading::AntlrToken &name = head[fragment ? 1 : 0];
        if (!isUpper(textOf(name)[0])) {
            for (const reading::AntlrToken &token : body)
                if (token.kind == AntlrKind::Literal) quoted_.push_back(token.range);
            return;
        }
        const auto [entry, fresh] = definitions_.rules.try_emplace(std::u32string(textOf(name)));
        if (!fresh) return;
        std::size_t begin = 0;
        for (std::size_t at = 0, open = 0; at <= body.size(); ++at) {
            const View mark = at < body.size() ? textOf(body[at]) : View();
            if (mark == U"(") ++open;
            if (mark == U")" && open > 0) --open;
            if (at < body.size() && (open > 0 || mark != U"|")) continue;
            const AntlrTokens whole = body.subspan(begin, at - begin);
            const AntlrTokens elements = before(whole, U"->");
            entry->second.push_back({elements, whole.subspan(elements.size())});
            begin = at + 1;
        }
        if (!fragment) rules_.push_back({entry->first, name.range, count(modes_) - 1, ignoresCase(head)});
    }

    /// The one literal that a rule is, as the grammar's reader spells it; else empty.
    std::string spellingOf(const std::u32string &rule) const {
        const auto found = definitions_.rules.find(rule);
        if (found == definitions_.rules.end() || found->second.size() != 1) return {};
        const AntlrTokens elements = found->second[0].elements;
        if (elements.size() != 1 || elements[0].kind != AntlrKind::Literal) return {};
        return toUtf8(reading::antlrLiteralName(source_, elements[0].range));
    }

    Code giftOf(const std::u32string &rule) { return giving(table_.ofName(toUtf8(rule), spellingOf(rule))); }

    Code modeOf(Op op, const reading::AntlrToken &name) {
        const int mode = textOf(name) == U"0" ? 0 : indexOf(modes_, textOf(name));
        if (mode == none) source_.warn(Problem::UnknownCondition, name.range, {source_.excerpt(name.range)});
        return makeCode(op, 0, Code{Op::Number, mode});
    }

    Code actionOf(const TokenRule &rule, AntlrTokens commands, bool skips) {
        Code action;
        std::u32string type = rule.name;
        for (std::size_t at = 0; at < commands.size(); ++at) {
            const View command = textOf(commands[at]);
            if (command == U"popMode") action.parts.push_back({Op::Pop});
            if (command == U"more") action.parts.push_back({Op::More});
            skips |= command == U"skip" || command == U"more";
            if (at + 2 >= commands.size() || textOf(commands[at + 1]) != U"(") continue;
            const reading::AntlrToken &argument = commands[at += 2];
            if (command == U"type") type = textOf(argument);
            if (command == U"channel")
                skips |= textOf(argument) != U"0" && textOf(argument) != U"DEFAULT_TOKEN_CHANNEL";
            if (command == U"mode" || command == U"pushMode")
                action.parts.push_back(modeOf(command == U"mode" ? Op::Begin : Op::Push, argument));
        }
        if (!skips) action.parts.push_back(giftOf(type));
        return action;
    }

    static void ignoreCase(Pattern &pattern) {
        pattern.regex = "(?i)" + pattern.regex;
        if (std::ranges::any_of(pattern.literal, isAsciiLetter)) pattern.literal.clear();
    }

    void addRule(const TokenRule &rule, const AntlrAlternative &alternative) {
        auto read = readAntlrPattern(rule.name, alternative.elements, definitions_);
        size_ += read ? read->pattern.regex.size() : 0;
        if ((read && read->depth < deepestRecursion) || (!read && read.error().details[0] == "size"))
            size_ += mostPatternBytes;
        if (size_ > limits::fileBytes) throw LimitExceeded(Limit::Steps, limits::fileBytes);
        if (count(lexer_.spec.rules) == mostLexRules) throw LimitExceeded(Limit::Rules, mostLexRules);
        if (!read) return source_.warn(read.error().problem, rule.range, read.error().details);
        if (!read->recursive.empty())
            source_.warn(Problem::RecursivePattern, rule.range, {read->recursive, std::to_string(read->depth)});
        // ANTLR 3 has code in place of commands.
        const bool skips = read->code && mentions(toUtf8(source_.text(*read->code)), {"skip()", "hidden"});
        if (read->code && !skips) source_.warn(Problem::NotHonoured, *read->code, {source_.excerpt(*read->code)});
        if (rule.ignoresCase) ignoreCase(read->pattern);
        lexer_.spec.rules.push_back({.pattern = std::move(read->pattern),
                                     .action = actionOf(rule, alternative.commands, skips),
                                     .conditions = Conditions().set(rule.mode),
                                     .span = source_.span(rule.range)});
    }

    void addLiterals() {
        std::set<std::string> named;
        for (const TokenRule &rule : rules_) named.insert(spellingOf(rule.name));
        for (const reading::Range range : quoted_) {
            const std::string spelling = toUtf8(reading::antlrLiteralName(source_, range));
            const SymbolId terminal = table_.quotedTerminal(spelling);
            if (terminal == none || !named.insert(spelling).second) continue;
            const std::u32string text = antlrLiteralText(source_, range);
            Pattern pattern{.literal = toUtf8(text)};
            for (const char32_t c : text) pattern.regex += regexOf(c);
            if (ignoresCase_) ignoreCase(pattern);
            lexer_.literals.push_back({.pattern = std::move(pattern),
                                       .action = giving(table_.ofTerminal(terminal)),
                                       .conditions = 1,
                                       .span = source_.span(range)});
        }
    }

    reading::Context context_;
    reading::Source &source_;
    TokenTable &table_;
    std::vector<reading::AntlrToken> all_;
    AntlrDefinitions definitions_;
    std::vector<TokenRule> rules_;
    std::vector<reading::Range> quoted_;
    std::vector<std::u32string> modes_{U"DEFAULT_MODE"};
    bool ignoresCase_ = false;
    std::size_t size_ = 0;
    AntlrLexer lexer_;
};

} // namespace

bool isAntlrGrammar(std::string_view text) {
    reading::Context context(text, {});
    reading::takePatternLines(context);
    return reading::looksLikeAntlr(context.source);
}

AntlrLexer readAntlrLexer(std::string_view text, TokenTable &tokens) { return AntlrLexerReader(text, tokens).run(); }

void uniteAntlrTokens(Reading &reading, std::string_view lexerText) {
    if (!reading.grammar || reading.interpretation.notation != Notation::Antlr || !isAntlrGrammar(lexerText)) return;
    const Grammar &grammar = *reading.grammar;
    TokenTable tokens(reading);
    const std::map<SymbolId, SymbolId> twins = AntlrLexerReader(lexerText, tokens).twinTerminals();
    if (twins.empty()) return;
    Draft draft = grammar.draft();
    for (Production &production : draft.productions)
        for (Word &word : production.body)
            if (const auto twin = twins.find(grammar.find(word)); twin != twins.end())
                word.name = grammar.name(twin->second);
    for (const auto &[spelt, named] : twins) draft.aliases.emplace_back(grammar.name(spelt), grammar.name(named));
    reading.grammar = std::make_shared<const Grammar>(std::move(draft));
}

} // namespace parsewalk::lexing
