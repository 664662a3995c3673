#include "core/reading/yacc_scanner.h"

#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

class YaccScanner final : public SectionScanner {
public:
    using SectionScanner::SectionScanner;

private:
    /// Code is taken as typed: a full-width brace in it closes nothing.
    char32_t typed(int at) const { return source_.raw(at); }

    void scanToken() override {
        const char32_t c = source_[at_];
        if (isDigit(c))
            add(YaccKind::Number, wordEnd());
        else if (isNameCharacter(c) || c == U'.')
            add(YaccKind::Name, wordEnd());
        else if (const int end = commentEnd(at_); end != none)
            skipTo(end);
        else if (source_.startsWith(at_, U"%{"))
            skipTo(codeEnd(at_, true));
        else if (source_.startsWith(at_, U"%?{"))
            add(YaccKind::Code, codeEnd(at_ + 2, false));
        else if (c == U'%')
            addDirective();
        else if (c == U'\'' || c == U'"')
            literal();
        else if (c == U'{')
            add(YaccKind::Code, codeEnd(at_, false));
        else if (c == U'<' || c == U'[')
            bracketed();
        else
            add(YaccKind::Mark, at_ + 1);
    }

    int wordEnd() const {
        int end = at_;
        while (isNameCharacter(source_[end]) || source_[end] == U'.' || source_[end] == U'-') ++end;
        return end;
    }

    int commentEnd(int at) {
        if (typed(at) != U'/') return none;
        if (typed(at + 1) == U'/') return source_.lineEnd(at);
        if (typed(at + 1) != U'*') return none;
        const int close = source_.find(U"*/", at + 2);
        return close == none ? unclosed(at, 2) : close + 2;
    }

    /// The index of the closing quote, or of the line end.
    int closingQuote(int at, bool folded) const {
        const char32_t quote = source_[at];
        for (++at; typed(at) != U'\n' && (folded ? source_[at] : typed(at)) != quote; ++at)
            if (typed(at) == U'\\' && at + 1 < source_.size()) ++at;
        return at;
    }

    void literal() {
        const int close = closingQuote(at_, typed(at_) != source_[at_]);
        if (typed(close) != U'\n') {
            add(source_[at_] == U'"' ? YaccKind::String : YaccKind::Character, close + 1);
        } else {
            unclosed(at_, 1);
            at_ = close;
        }
    }

    /// A `<type>` or a `[name]`.
    void bracketed() {
        const char32_t open = source_[at_];
        const char32_t close = open == U'<' ? U'>' : U']';
        int end = at_ + 1;
        // A type may go on over lines, but not into another declaration or rule.
        constexpr int longestType = 1000;
        const auto goesOn = [&] {
            return open == U'<' && end < source_.size() && end - at_ < longestType &&
                   !View(U"%|;").contains(source_[source_.skipSpaces(end + 1)]);
        };
        for (int depth = 1; source_[end] != U'\n' || goesOn(); ++end) {
            if (source_[end] == open) ++depth;
            if (source_[end] == close && (open == U'[' || source_[end - 1] != U'-') && --depth == 0) {
                add(open == U'<' ? YaccKind::Tag : YaccKind::Reference, end + 1);
                return;
            }
        }
        unclosed(at_, 1);
        at_ = end;
    }

    /// C++'s R"x( … )x".
    int rawStringEnd(int at) {
        constexpr int longestDelimiter = 16;
        if (typed(at - 1) != U'R' || (isNameCharacter(typed(at - 2)) && !View(U"8uUL").contains(typed(at - 2))))
            return none;
        const View ahead = source_.text({at + 1, at + 2 + longestDelimiter});
        const std::size_t open = ahead.find_first_of(U"( \"\n");
        if (open == View::npos || ahead[open] != U'(') return none;
        const std::u32string closing = U")" + std::u32string(ahead.substr(0, open)) + U"\"";
        const int close = source_.find(closing, at);
        return close == none ? unclosed(at, 1) : close + count(closing);
    }

    int quotedCodeEnd(int at) {
        if (const int end = typed(at) == U'"' ? rawStringEnd(at) : none; end != none) return end;
        // 1'000 has no character in it.
        if (typed(at) == U'\'' && isDigit(typed(at - 1)) && typed(at + 2) != U'\'') return at + 1;
        const int close = closingQuote(at, false);
        return typed(close) == U'\n' && typed(at) == U'\'' ? at + 1 : std::min(close + 1, source_.size());
    }

    int codeEnd(int begin, bool prologue) {
        int depth = 1;
        for (int at = begin + 1; at < source_.size();) {
            const char32_t c = typed(at);
            if (c == U'"' || c == U'\'') {
                at = quotedCodeEnd(at);
            } else if (const int end = commentEnd(at); end != none) {
                at = end;
            } else if (prologue && c == U'%' && typed(at + 1) == U'}') {
                return at + 2;
            } else {
                depth += static_cast<int>(c == U'{') - static_cast<int>(c == U'}');
                at += c == U'\\' ? 2 : 1;
                if (!prologue && depth == 0) return at;
            }
        }
        return unclosed(begin, prologue ? 2 : 1);
    }
};

} // namespace

std::vector<YaccToken> scanYacc(Context &context) { return YaccScanner(context).run(); }

} // namespace parsewalk::reading
