#include "core/reading/directives.h"

#include "core/reading/marks.h"
#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

const std::vector<View> splittings{U"auto", U"characters", U"words"};
const std::vector<View> notations{U"auto", U"plain", U"ebnf", U"yacc"};
const std::vector<View> augmentings{U"auto", U"always"};

/// The index of the directive's value among the choices; the first choice after an error.
int choice(Source &source, Range name, Range value, const std::vector<View> &choices) {
    const std::vector<Range> words = source.words(value);
    const int index = words.empty() ? none : indexOf(choices, lowered(source.text(words[0])));
    if (index != none) return index;
    std::string allowed;
    for (const View each : choices) allowed += (allowed.empty() ? "" : ", ") + toUtf8(each);
    source.error(Problem::BadDirective, {name.begin, value.end}, {source.excerpt(name), allowed});
    return 0;
}

} // namespace

Range directiveAt(const Source &source, int at) {
    if (source[at] != U'%' || !isLower(source[at + 1])) return {at, at};
    int end = at + 1;
    while (isLower(source[end]) || ((source[end] == U'-' || source[end] == U'_') && isLower(source[end + 1]))) ++end;
    return {at, end};
}

bool takeOption(Context &context, Range line) {
    Source &source = context.source;
    const Range name = directiveAt(source, line.begin);
    if (name.empty() || !isSpace(source[name.end])) return false;
    const View directive = source.text(name);
    const Range value = source.trim({name.end, line.end});
    const ReadOptions &given = context.given;
    ReadOptions &options = context.options;
    const auto setText = [&](std::string ReadOptions::*option) {
        if (value.empty()) source.error(Problem::MissingValue, name, {source.excerpt(name)});
        const bool exact = exactNameEnd(source, value.begin) == value.end;
        if ((given.*option).empty())
            options.*option = exact ? toUtf8(exactName(source, value)) : toUtf8(source.rawText(value));
        return (given.*option).empty() ? source.span(value) : Span{};
    };
    if (directive == U"%input") {
        context.result.inputs.push_back(toUtf8(source.rawText(value)));
    } else if (directive == U"%symbols") {
        const auto stated = static_cast<Splitting>(choice(source, name, value, splittings));
        if (given.splitting == Splitting::Auto) options.splitting = stated;
    } else if (directive == U"%notation") {
        const auto stated = static_cast<Notation>(choice(source, name, value, notations));
        if (given.notation == Notation::Auto) options.notation = stated;
    } else if (directive == U"%augment") {
        options.alwaysAugment = value.empty() || choice(source, name, value, augmentings) == 1 || given.alwaysAugment;
    } else if (directive == U"%epsilon") {
        setText(&ReadOptions::epsilon);
    } else if (directive == U"%end") {
        context.endSpan = setText(&ReadOptions::endMarker);
    } else if (directive == U"%start") {
        context.startSpan = setText(&ReadOptions::start);
    } else if (directive != U"%parsewalk") {
        return false;
    }
    context.result.directives.push_back(source.span(line));
    return true;
}

Notation statedNotation(const Source &source) {
    Notation stated = Notation::Auto;
    for (int index = 0; index < source.lineCount(); ++index) {
        const Range line = source.line(index);
        const Range name = directiveAt(source, source.skipSpaces(line.begin));
        if (source.text(name) != U"%notation") continue;
        const std::vector<Range> words = source.words({name.end, line.end});
        if (!words.empty())
            stated = static_cast<Notation>(std::max(0, indexOf(notations, lowered(source.text(words[0])))));
    }
    return stated;
}

std::optional<Associativity> associativityOf(View directive) {
    if (directive == U"%left") return Associativity::Left;
    if (directive == U"%right") return Associativity::Right;
    if (directive == U"%nonassoc" || directive == U"%binary") return Associativity::Nonassociative;
    if (directive == U"%precedence") return Associativity::Unspecified;
    return std::nullopt;
}

} // namespace parsewalk::reading
