#include "core/reading/comments.h"

#include "core/reading/marks.h"
#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

/// Some labs put a `#` before every rule. Then nothing else starts a line, but for what goes on with a rule.
bool hashesAreBullets(const Source &source) {
    int rules = 0;
    for (int index = 0; index < source.lineCount(); ++index) {
        const Range line = source.trim(source.line(index));
        if (line.empty() || source[line.begin] == U'|' || source[line.begin] == U'%') continue;
        const int name =
            source[line.begin] == U'#' ? nameEnd(source, source.skipSpaces(line.begin + 1), line.end) : none;
        if (name == none) return false;
        const int arrow = source.skipSpaces(name);
        if (arrowEnd(source, arrow) == none && source[arrow] != U'=') return false;
        ++rules;
    }
    return rules > 1;
}

class CommentRemover {
public:
    explicit CommentRemover(Context &context) : context_(context), source_(context.source) {}

    std::vector<Range> run() {
        while (at_ < source_.size()) step();
        return std::move(trailing_);
    }

private:
    void step() {
        const char32_t c = source_[at_];
        if (isSpace(c)) {
            if (c == U'\n') lineOpen_ = alternativeOpen_ = true;
            ++at_;
        } else if (lineOpen_ && source_.startsWith(at_, U"%input")) {
            at_ = lineEnd();
        } else if (lineOpen_ && c == U'#') {
            remove(1, hashesAreBullets_ ? at_ + 1 : lineEnd(), 0);
        } else if (source_.startsWith(at_, U"//") && !slashesAreAlternative()) {
            remove(2, lineEnd(), 0);
        } else if (const int end = probabilityEnd(); end != none) {
            remove(1, end, 1);
        } else if (!removeBlock(U"/*", U"*/", slashStarCloses_) && !removeBlock(U"(* ", U" *)", bracketStarCloses_)) {
            const int arrow = std::max(arrowEnd(source_, at_), weakArrowEnd(source_, at_));
            lineOpen_ = false;
            alternativeOpen_ = c == U'|' || arrow != none;
            at_ =
                std::max({at_ + 1, arrow, quoteEnd(source_, at_), exactNameEnd(source_, at_), primesEnd(source_, at_)});
        }
    }

    int lineEnd() const { return source_.lineEnd(at_); }

    bool slashesAreAlternative() const {
        const char32_t next = source_[source_.skipSpaces(at_ + 2)];
        return !lineOpen_ && alternativeOpen_ && (next == U'|' || next == U'\n' || next == U';');
    }

    /// The `[0.65]` that ends an alternative of a probabilistic grammar.
    int probabilityEnd() const {
        if (lineOpen_ || source_[at_] != U'[' || !isSpace(source_[at_ - 1])) return none;
        int at = at_ + 1;
        if (source_[at] == U'0' || source_[at] == U'1') ++at;
        if (source_[at] != U'.' || !isDigit(source_[at + 1])) return none;
        ++at;
        while (isDigit(source_[at])) ++at;
        if (source_[at] != U']') return none;
        const char32_t next = source_[source_.skipSpaces(at + 1)];
        return next == U'|' || next == U'\n' ? at + 1 : none;
    }

    /// `closes` remembers a failed search, so that none is repeated.
    bool removeBlock(View open, View close, bool &closes) {
        if (!closes || !source_.startsWith(at_, open)) return false;
        // In `op -> /* | */` both are alternatives.
        if (!lineOpen_ && alternativeOpen_ && source_[source_.skipSpaces(at_ + 2)] == U'|') return false;
        const int end = source_.find(close, at_ + count(open));
        closes = end != none;
        if (closes)
            remove(count(open), end + count(close), count(close));
        else if (open == U"/*")
            source_.report(lineOpen_ ? Severity::Error : Severity::Warning, Problem::Unclosed, {at_, at_ + 2}, {"/*"});
        return closes;
    }

    void remove(int opening, int end, int closing) {
        if (!lineOpen_) trailing_.push_back({at_ + opening, end - closing});
        source_.addSpans({at_, end}, context_.result.comments);
        source_.blank({at_, end});
        at_ = end;
    }

    Context &context_;
    Source &source_;
    std::vector<Range> trailing_;
    bool hashesAreBullets_ = hashesAreBullets(source_);
    int at_ = 0;
    bool lineOpen_ = true, alternativeOpen_ = true;
    bool slashStarCloses_ = true, bracketStarCloses_ = true;
};

} // namespace

std::vector<Range> removeComments(Context &context) { return CommentRemover(context).run(); }

} // namespace parsewalk::reading
