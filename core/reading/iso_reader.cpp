#include "core/reading/iso_reader.h"

#include "core/reading/directives.h"
#include "core/reading/epsilon.h"
#include "core/reading/hints.h"
#include "core/reading/productions.h"
#include "core/support/limits.h"
#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

/// The index after the spaces and the `(* comments *)` that start here.
int afterIsoGaps(const Source &source, int at) {
    for (int depth = 0; at < source.size();) {
        const bool opens = source.startsWith(at, U"(*");
        const bool closes = depth > 0 && source.startsWith(at, U"*)");
        if (!opens && depth == 0 && !isSpace(source[at])) break;
        depth += static_cast<int>(opens) - static_cast<int>(closes);
        at += opens || closes ? 2 : 1;
    }
    return at;
}

/// Words apart by spaces, with hyphens inside them.
int isoNameEnd(const Source &source, int at) {
    int end = at;
    while (isNameCharacter(source[at])) {
        while (isNameCharacter(source[at]) || (source[at] == U'-' && isNameCharacter(source[at + 1]))) ++at;
        end = at;
        at = source.skipSpaces(at);
    }
    return end;
}

bool isIsoMark(const Token &token, View among) {
    return token.kind == TokenKind::Operator && among.contains(token.name[0]);
}
bool opensPrimary(const Token &token) {
    return token.kind == TokenKind::Operator ? isIsoMark(token, U"([{") : token.kind != TokenKind::Bar;
}

/// The index after a symbol or a pair of brackets.
int primaryEnd(const Tokens &body, int at) {
    int open = 0;
    do {
        open += static_cast<int>(isIsoMark(body[at], U"([{")) - static_cast<int>(isIsoMark(body[at], U")]}"));
    } while (++at < count(body) && open > 0);
    return at;
}

class IsoReader {
public:
    explicit IsoReader(Context &context) : context_(context), source_(context.source) {}

    bool run() {
        for (skipGaps(); at_ < source_.size(); skipGaps())
            if (!takeDirective() && !readRule()) return false;
        if (count(rules_) > limits::rules) throw LimitExceeded(Limit::Rules, limits::rules);
        for (Rule &rule : rules_) nameSymbols(rule);
        // Without quotes, a few commas may well be terminals.
        const bool commasJoin = !juxtaposed_ && (quoted_ ? commas_ > 0 : commas_ > 2 && rules_.size() > 1);
        if (!(spacedHead_ && (quoted_ || commas_ > 0)) && !commasJoin) return false;
        for (Rule &rule : rules_) rule.body = withoutFactors(rule.body, 0);
        markEpsilon(context_, names_, rules_);
        for (Rule &rule : rules_)
            for (Token &token : rule.body)
                if (token.kind == TokenKind::Bare) token.kind = TokenKind::Terminal;
        context_.result.interpretation.notation = Notation::Ebnf;
        addProductions(context_, rules_);
        if (spacedHead_) chooseStart();
        hintAtTerminals(context_, names_, rules_);
        return context_.options.splitting == Splitting::Auto || context_.options.splitting == Splitting::Words;
    }

private:
    void skipGaps() {
        const int end = afterIsoGaps(source_, at_);
        if (const Range comment = source_.trim({at_, end}); !comment.empty())
            source_.addSpans(comment, context_.result.comments);
        at_ = end;
    }

    /// The standard's start symbol is the one that no other rule uses, wherever it stands.
    void chooseStart() {
        std::unordered_set<View> used;
        for (const Rule &rule : rules_)
            for (const Token &token : rule.body)
                if (token.kind == TokenKind::Nonterminal && token.name != rule.head.name) used.insert(token.name);
        const auto root =
            std::ranges::find_if(rules_, [&](const Rule &rule) { return !used.contains(rule.head.name); });
        if (root == rules_.begin() || root == rules_.end() || used.size() + 1 != names_.nonterminals.size()) return;
        context_.draft.start = toUtf8(root->head.name);
        if (context_.options.start.empty())
            source_.note(Problem::TakenAsStart, root->head.range, {context_.draft.start});
    }

    bool takeDirective() {
        const Range line{at_, source_.lineEnd(at_)};
        if (!takeOption(context_, line)) return false;
        at_ = line.end;
        return true;
    }

    std::u32string nameOf(Range range) const {
        std::u32string name;
        for (const Range word : source_.words(range)) name.append(name.empty() ? U"" : U" ").append(source_.text(word));
        return name;
    }

    bool readRule() {
        const Range head{at_, isoNameEnd(source_, at_)};
        at_ = head.end;
        skipGaps();
        if (head.empty() || head.size() > longestName || source_[at_++] != U'=') return false;
        Rule rule{{TokenKind::Nonterminal, head, nameOf(head)}, {}, at_};
        spacedHead_ |= rule.head.name.contains(U' ');
        names_.nonterminals.insert(rule.head.name);
        names_.bare.insert(rule.head.name);
        afterOperand_ = false;
        for (skipGaps(); source_[at_] != U';' && source_[at_] != U'.'; skipGaps())
            if (at_ >= source_.size() || !readToken(rule.body)) return false;
        ++at_;
        rules_.push_back(std::move(rule));
        return true;
    }

    bool readToken(Tokens &body) {
        const char32_t c = source_[at_];
        const int begin = at_++;
        const bool afterOperand = std::exchange(afterOperand_, false);
        if (c == U',') {
            ++commas_;
            return afterOperand;
        }
        if (isNameCharacter(c)) {
            at_ = isoNameEnd(source_, begin);
            body.push_back({TokenKind::Bare, {begin, at_}, nameOf({begin, at_})});
        } else if (c == U'\'' || c == U'"' || (c == U'?' && !afterOperand)) {
            while (source_[at_] != c)
                if (source_[at_++] == U'\n') return false;
            const Range inner{begin + 1, at_++};
            const std::u32string name = c == U'?' ? nameOf(inner) : std::u32string(source_.rawText(inner));
            body.push_back(
                {name.empty() ? TokenKind::Epsilon : TokenKind::Terminal, {begin, at_}, name.empty() ? U"ε" : name});
            context_.literals.insert(toUtf8(name));
            quoted_ = true;
        } else if (c == U'-' && !body.empty() && isIsoMark(body.back(), U"}") &&
                   View(U",|;.)]}").contains(source_[afterIsoGaps(source_, at_)])) {
            body.push_back({TokenKind::Operator, {begin, at_}, U"+"}); // all but the empty sequence
        } else if (c == U'|' || View(U"([{)]}*+?-").contains(c)) {
            body.push_back({c == U'|' ? TokenKind::Bar : TokenKind::Operator, {begin, at_}, {c}});
        } else {
            return false;
        }
        const Token &token = body.back();
        juxtaposed_ |= afterOperand && opensPrimary(token);
        const bool factor = c == U'*' && body.size() > 1 && isCount(body.end()[-2]);
        afterOperand_ = token.kind != TokenKind::Bar && !isIsoMark(token, U"([{-") && !factor;
        return true;
    }

    static bool isCount(const Token &token) {
        constexpr int mostDigits = 3;
        return token.kind == TokenKind::Bare && count(token.name) <= mostDigits &&
               std::ranges::all_of(token.name, isDigit);
    }

    /// Words are one name, unless they hold left sides, as in a text that leaves out some commas.
    void nameSymbols(Rule &rule) {
        Tokens body;
        for (Token &token : rule.body) {
            if (token.kind != TokenKind::Bare) {
                body.push_back(std::move(token));
                continue;
            }
            const std::vector<Range> words = source_.words(token.range);
            Tokens parts;
            for (int first = 0, last = 0; first < count(words); first = last + 1) {
                const auto isHead = [&] { return names_.bare.contains(nameOf({words[first].begin, words[last].end})); };
                constexpr int mostWords = 12;
                for (last = std::min(count(words) - 1, first + mostWords); last > first && !isHead();) --last;
                const Range range{words[first].begin, words[last].end};
                parts.push_back({isHead() ? TokenKind::Nonterminal : TokenKind::Bare, range, nameOf(range)});
            }
            const bool several =
                parts.size() > 1 && (commas_ == 0 || !quoted_ ||
                                     std::ranges::count(parts, TokenKind::Bare, &Token::kind) == 0 || !spacedHead_);
            juxtaposed_ |= several && (!quoted_ || std::ranges::count(parts, TokenKind::Nonterminal, &Token::kind) > 0);
            append(body, parts.size() == 1 || (several && juxtaposed_) ? parts : Tokens{token});
        }
        rule.body = std::move(body);
    }

    /// Writes `3 * x` out, and drops the exception of `x - y`.
    Tokens withoutFactors(const Tokens &body, int depth) {
        if (depth > limits::nesting) throw LimitExceeded(Limit::Nesting, limits::nesting);
        Tokens plain;
        for (int i = 0; i < count(body); ++i) {
            if (isCount(body[i]) && i + 2 < count(body) && isIsoMark(body[i + 1], U"*") && opensPrimary(body[i + 2])) {
                const int end = primaryEnd(body, i + 2);
                const Tokens primary = withoutFactors({body.begin() + i + 2, body.begin() + end}, depth + 1);
                for (int times = std::stoi(toUtf8(body[i].name)); times > 0; --times) {
                    copied_ += count(primary);
                    if (copied_ > limits::rules) throw LimitExceeded(Limit::Rules, limits::rules);
                    append(plain, primary);
                }
                i = end - 1;
            } else if (!isIsoMark(body[i], U"-")) {
                plain.push_back(body[i]);
            } else if (i + 1 < count(body) && opensPrimary(body[i + 1])) {
                const int end = primaryEnd(body, i + 1);
                const Range exception{body[i].range.begin, body[end - 1].range.end};
                source_.warn(Problem::ExceptionIgnored, exception, {source_.excerpt(exception)});
                i = end - 1;
            } else {
                source_.error(Problem::Unexpected, body[i].range, {"-"});
            }
        }
        return plain;
    }

    Context &context_;
    Source &source_;
    std::vector<Rule> rules_;
    Names names_;
    int at_ = 0, commas_ = 0, copied_ = 0;
    bool afterOperand_ = false, quoted_ = false, spacedHead_ = false;
    /// Two symbols stand side by side with no comma.
    bool juxtaposed_ = false;
};

} // namespace

bool mayBeIso(const Source &source) {
    int at = afterIsoGaps(source, 0);
    while (source[at] == U'%') at = afterIsoGaps(source, source.lineEnd(at));
    return source[afterIsoGaps(source, isoNameEnd(source, at))] == U'=';
}

bool readIso(Context &context) { return IsoReader(context).run(); }

} // namespace parsewalk::reading
