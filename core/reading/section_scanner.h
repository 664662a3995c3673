#pragma once

#include "core/reading/context.h"

namespace parsewalk::reading {

enum class YaccKind { End, Name, Character, String, Number, Directive, Sections, Code, Tag, Reference, Mark };

struct YaccToken {
    YaccKind kind = YaccKind::End;
    Range range;
};

/// What the scanners of Yacc and Menhir share: sections apart by `%%`, directives, and an epilogue of code.
class SectionScanner {
public:
    explicit SectionScanner(Context &context) : context_(context), source_(context.source) {}
    virtual ~SectionScanner() = default;

    /// The tokens before the epilogue, closed by an End. Comments and code are noted, and our own directives obeyed.
    std::vector<YaccToken> run();

protected:
    /// Moves past the token or the comment that starts at `at_`.
    virtual void scanToken() = 0;

    void add(YaccKind kind, int end);
    /// Notes the text up to there as a comment.
    void skipTo(int end);
    /// Reports the opening, and gives the end of the text.
    int unclosed(int at, int length);
    /// `%%`, a directive, or else the mark `%`.
    void addDirective();

    Context &context_;
    Source &source_;
    int at_ = 0;

private:
    void skipEpilogue();

    std::vector<YaccToken> tokens_;
    int sections_ = 0;
    /// Only spaces stand before `at_` in its line.
    bool opensLine_ = true;
};

} // namespace parsewalk::reading
