#include "core/reading/section_scanner.h"

#include "core/reading/directives.h"

namespace parsewalk::reading {

std::vector<YaccToken> SectionScanner::run() {
    while (at_ < source_.size() && sections_ < 2) {
        const char32_t c = source_[at_];
        if (isSpace(c))
            ++at_;
        else if (c == U'#' && opensLine_)
            skipTo(source_.lineEnd(at_));
        else
            scanToken();
        opensLine_ = c == U'\n' || (c == U' ' && opensLine_);
    }
    tokens_.push_back({YaccKind::End, {at_, at_}});
    skipEpilogue();
    return std::move(tokens_);
}

void SectionScanner::add(YaccKind kind, int end) {
    tokens_.push_back({kind, {at_, end}});
    if (kind == YaccKind::Code) source_.addSpans({at_, end}, context_.result.comments);
    if (kind == YaccKind::Directive || kind == YaccKind::Sections)
        context_.result.directives.push_back(source_.span({at_, end}));
    at_ = end;
}

void SectionScanner::skipTo(int end) {
    source_.addSpans({at_, end}, context_.result.comments);
    at_ = end;
}

int SectionScanner::unclosed(int at, int length) {
    source_.error(Problem::Unclosed, {at, at + length}, {source_.excerpt({at, at + length})});
    return source_.size();
}

void SectionScanner::addDirective() {
    const Range name = directiveAt(source_, at_);
    if (source_[at_ + 1] == U'%') {
        ++sections_;
        add(YaccKind::Sections, at_ + 2);
    } else if (name.empty()) {
        add(YaccKind::Mark, at_ + 1);
    } else if (opensLine_ && source_.text(name) != U"%start" && takeOption(context_, {at_, source_.lineEnd(at_)})) {
        at_ = source_.lineEnd(at_);
    } else {
        add(YaccKind::Directive, name.end);
    }
}

void SectionScanner::skipEpilogue() {
    for (int index = source_.lineOf(at_); index < source_.lineCount(); ++index) {
        const Range line = source_.trim({std::max(at_, source_.line(index).begin), source_.line(index).end});
        if (!line.empty() && !takeOption(context_, line)) context_.result.comments.push_back(source_.span(line));
    }
}

} // namespace parsewalk::reading
