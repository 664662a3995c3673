#include "core/reading/menhir_scanner.h"

#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

class MenhirScanner final : public SectionScanner {
public:
    using SectionScanner::SectionScanner;

private:
    int endOf(View closer, int opener, int length) {
        const int close = source_.find(closer, opener + length);
        return close == none ? unclosed(opener, length) : close + count(closer);
    }

    void scanToken() override {
        const char32_t c = source_[at_];
        if (isNameCharacter(c))
            add(YaccKind::Name, wordEnd());
        else if (source_.startsWith(at_, U"(*"))
            skipTo(commentEnd(at_));
        else if (source_.startsWith(at_, U"/*"))
            skipTo(endOf(U"*/", at_, 2));
        else if (source_.startsWith(at_, U"//"))
            skipTo(source_.lineEnd(at_));
        else if (source_.startsWith(at_, U"[@") || source_.startsWith(at_, U"%[@"))
            skipTo(codeEnd(U'[', U"]"));
        else if (source_.startsWith(at_, U"%{"))
            skipTo(codeEnd(0, U"%}"));
        else if (c == U'%')
            addDirective();
        else if (c == U'"')
            quoted();
        else if (c == U'{')
            add(YaccKind::Code, codeEnd(U'{', U"}"));
        else if (c == U'<')
            add(YaccKind::Tag, typeEnd());
        else
            add(YaccKind::Mark, at_ + ((c == U':' || c == U'=') && source_[at_ + 1] == U'=' ? 2 : 1));
    }

    int wordEnd() const {
        int end = at_;
        while (isNameCharacter(source_[end]) || source_[end] == U'\'') ++end;
        return end;
    }

    void quoted() {
        const int end = stringEnd(at_);
        if (end > source_.size())
            at_ = unclosed(at_, 1);
        else
            add(YaccKind::String, end);
    }

    /// Past the text if it is never closed.
    int stringEnd(int at) const {
        for (++at; at < source_.size() && source_.raw(at) != U'"'; ++at)
            if (source_.raw(at) == U'\\') ++at;
        return at + 1;
    }

    /// A string, a character, or else one character, such as the quote of the type `'a`.
    int atomEnd(int at) const {
        if (source_.raw(at) == U'"') return stringEnd(at);
        if (source_.raw(at) != U'\'') return at + 1;
        if (source_.raw(at + 1) == U'\\') return source_.raw(at + 3) == U'\'' ? at + 4 : at + 1;
        return source_.raw(at + 2) == U'\'' ? at + 3 : at + 1;
    }

    int commentEnd(int begin) {
        int depth = 0;
        for (int at = begin; at < source_.size();) {
            const bool opens = source_.startsWith(at, U"(*");
            if (opens || source_.startsWith(at, U"*)")) {
                at += 2;
                depth += opens ? 1 : -1;
                if (depth == 0) return at;
            } else {
                ++at;
            }
        }
        return unclosed(begin, 2);
    }

    int codeEnd(char32_t opener, View closer) {
        int depth = opener == 0 ? 1 : 0;
        for (int at = at_; at < source_.size();) {
            if (source_.startsWith(at, U"(*")) {
                at = commentEnd(at);
            } else if (at > at_ && source_.startsWith(at, U"{|")) {
                at = endOf(U"|}", at, 2);
            } else if (source_.startsWith(at, closer) && --depth == 0) {
                return at + count(closer);
            } else {
                depth += source_[at] == opener ? 1 : 0;
                at = atomEnd(at);
            }
        }
        return unclosed(at_, opener == 0 ? 2 : 1);
    }

    int typeEnd() {
        for (int at = at_ + 1; at < source_.size(); ++at)
            if (source_[at] == U'>' && source_[at - 1] != U'-' && source_[at - 1] != U'[') return at + 1;
        return unclosed(at_, 1);
    }
};

} // namespace

std::vector<YaccToken> scanMenhir(Context &context) { return MenhirScanner(context).run(); }

} // namespace parsewalk::reading
