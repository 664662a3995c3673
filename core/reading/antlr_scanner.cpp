#include "core/reading/antlr_scanner.h"

#include "core/reading/directives.h"
#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

/// The end of a comment that starts here, or `none`. One that is never closed takes the rest.
int slashCommentEnd(const Source &source, int at) {
    if (source[at] != U'/') return none;
    if (source[at + 1] == U'/') return source.lineEnd(at);
    if (source[at + 1] != U'*') return none;
    const int close = source.find(U"*/", at + 2);
    return close == none ? source.size() : close + 2;
}

class AntlrScanner {
public:
    explicit AntlrScanner(Context &context) : context_(context), source_(context.source) {}

    std::vector<AntlrToken> run() {
        while (at_ < source_.size()) step();
        tokens_.push_back({AntlrKind::End, {at_, at_}});
        return std::move(tokens_);
    }

private:
    void add(AntlrKind kind, int end) {
        tokens_.push_back({kind, {at_, end}});
        if (kind == AntlrKind::Action) source_.addSpans({at_, end}, context_.result.comments);
        at_ = end;
    }

    void addClosed(AntlrKind kind, int end) {
        if (end != none) return add(kind, end);
        source_.error(Problem::Unclosed, {at_, at_ + 1}, {source_.excerpt({at_, at_ + 1})});
        at_ = source_.size();
    }

    void step() {
        const char32_t c = source_[at_];
        if (isSpace(c)) {
            ++at_;
        } else if (const int end = slashCommentEnd(source_, at_); end != none) {
            source_.addSpans({at_, end}, context_.result.comments);
            at_ = end;
        } else if (isNameCharacter(c)) {
            if (std::exchange(ruleOpens_, false) && !source_.startsWith(at_, U"mode "))
                inLexerRule_ = isUpper(c) || source_.startsWith(at_, U"fragment");
            int nameEnd = at_;
            while (isNameCharacter(source_[nameEnd])) ++nameEnd;
            add(AntlrKind::Name, nameEnd);
        } else if (c == U'\'' || c == U'"') {
            addClosed(AntlrKind::Literal, escapedEnd(at_, source_.raw(at_)));
        } else if (c == U'{') {
            addClosed(AntlrKind::Action, nestedEnd(U'}'));
            ruleOpens_ = !inBody_;
        } else if (c == U'[') {
            addClosed(AntlrKind::Brackets, inLexerRule_ ? escapedEnd(at_, U']') : nestedEnd(U']'));
        } else if (c == U'<') {
            addClosed(AntlrKind::Options, nestedEnd(U'>'));
        } else if (const Range line{at_, c == U'%' ? source_.lineEnd(at_) : at_};
                   !line.empty() && takeOption(context_, line)) {
            at_ = line.end;
        } else {
            const bool pair =
                source_.startsWith(at_, U"::") || source_.startsWith(at_, U"+=") || source_.startsWith(at_, U"->");
            if (!pair && (c == U':' || c == U';')) inBody_ = c == U':';
            ruleOpens_ = c == U';';
            add(AntlrKind::Mark, at_ + (pair ? 2 : 1));
        }
    }

    /// Within the line, or `none`.
    int escapedEnd(int at, char32_t closer) const {
        for (++at; source_.raw(at) != U'\n'; ++at) {
            if (source_.raw(at) == closer) return at + 1;
            if (source_.raw(at) == U'\\') ++at;
        }
        return none;
    }

    int nestedEnd(char32_t closer) const {
        int depth = 0;
        int unquotedTo = 0;
        for (int at = at_; at < source_.size();) {
            const char32_t c = source_.raw(at);
            const bool quote = (c == U'"' || c == U'\'') && at >= unquotedTo;
            if (const int end = quote ? escapedEnd(at, c) : slashCommentEnd(source_, at); end != none) {
                at = end;
                continue;
            }
            if (quote) unquotedTo = source_.lineEnd(at);
            depth += static_cast<int>(c == source_.raw(at_)) - static_cast<int>(c == closer);
            at += c == U'\\' ? 2 : 1;
            if (depth == 0) return at;
        }
        return none;
    }

    Context &context_;
    Source &source_;
    std::vector<AntlrToken> tokens_;
    int at_ = 0;
    /// Square brackets hold a set of characters in a lexer rule, and code in any other.
    bool ruleOpens_ = true, inBody_ = false, inLexerRule_ = false;
};

} // namespace

std::vector<AntlrToken> scanAntlr(Context &context) { return AntlrScanner(context).run(); }

std::u32string antlrLiteralName(const Source &source, Range literal) {
    const View inner = source.rawText({literal.begin + 1, literal.end - 1});
    std::u32string name;
    for (std::size_t i = 0; i < inner.size(); ++i) {
        if (inner[i] == U'\\' && View(U"\\'\"").contains(inner[i + 1])) ++i;
        name += inner[i] < U' ' ? U' ' : inner[i];
    }
    return name.empty() ? U"''" : name;
}

int afterBlanks(const Source &source, int at) {
    while (at < source.size()) {
        const int end = isSpace(source[at]) ? at + 1 : slashCommentEnd(source, at);
        if (end == none) break;
        at = end;
    }
    return at;
}

} // namespace parsewalk::reading
