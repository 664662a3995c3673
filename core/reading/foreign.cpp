#include "core/reading/foreign.h"

#include "core/reading/marks.h"
#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

/// Text that starts a line only in one tool's files.
struct Opening {
    View text;
    const char *notation = "";
    bool sectioned = false;
};

constexpr std::initializer_list<Opening> openings{
    {U"%tokentype", "Happy", true},
    {U"%monad", "Happy", true},
    {U"%option ", "Lex", true},
    {U"%lex\n", "Jison", true},
    {U"%import ", "Lark"},
    {U"%ignore", "Lark"},
    {U"%declare ", "Lark"},
    {U"%override ", "Lark"},
    {U"%extend ", "Lark"},
    {U"%token_type", "Lemon"},
    {U"%include", "Lemon"},
    {U"PARSER_BEGIN(", "JavaCC"},
    {U"module.exports = grammar(", "Tree-sitter"},
    {U"@builtin \"", "nearley"},
    {U"import java_cup", "CUP"},
};

/// The right side with each quotation as one `"`.
std::u32string shapeOf(const Source &source, Range body) {
    std::u32string shape;
    for (int at = body.begin; at < body.end;) {
        const int end = quoteEnd(source, at);
        shape += end == none ? source[at] : U'"';
        at = std::max(at + 1, end);
    }
    return shape;
}

/// `1*DIGIT`, `*( a )` or `%x41`.
bool hasAbnfMark(View shape) {
    for (int at = 1; at + 2 < count(shape); ++at) {
        const bool counted = isDigit(shape[at]) && shape[at + 1] == U'*' && shape[at + 2] != U' ';
        const bool coded = shape[at] == U'%' && View(U"xd").contains(shape[at + 1]) && isDigit(shape[at + 2]);
        if (shape[at - 1] == U' ' && (counted || coded || (shape.substr(at, 2) == U"*(" && shape.contains(U'"'))))
            return true;
    }
    return false;
}

bool hasQuotedChoice(View shape) { return shape.contains(U"\" / ") || shape.contains(U" / \""); }

const char *notationOfRule(const Source &source, Range line, bool barsAnywhere) {
    int at = line.begin;
    while (isNameCharacter(source[at]) || (source[at] == U'-' && isNameCharacter(source[at + 1]))) ++at;
    if (at == line.begin) return nullptr;
    at = source.skipSpaces(at);
    if (!View(U":=<←-").contains(source[at])) return nullptr;
    const std::u32string shape = shapeOf(source, {at, line.end});
    if (shape.starts_with(U"->")) return shape.contains(U"{%") ? "nearley" : nullptr;
    if (shape.starts_with(U"::=")) {
        if (shape.contains(U"{:") && shape.contains(U":}")) return "CUP";
        const std::size_t code = shape.find(U"#x");
        return code != View::npos && isDigit(shape[code + 2]) ? "W3C EBNF" : nullptr;
    }
    if (shape.starts_with(U"<-") || shape[0] == U'←')
        return !barsAnywhere && (hasQuotedChoice(shape) || shape.contains(U"[0-9") || shape.contains(U"[a-z") ||
                                 shape.contains(U" !\""))
                   ? "PEG"
                   : nullptr;
    if (shape[0] != U'=') return nullptr;
    if (shape.contains(U" ~ ") && shape.find(U'{') < 4 && shape.ends_with(U'}')) return "pest";
    const bool abnf = shape.starts_with(U"=/ ") || hasAbnfMark(shape) || hasQuotedChoice(shape);
    return abnf && !barsAnywhere && !shape.ends_with(U';') ? "ABNF" : nullptr;
}

/// The index after the colon of `name:`, or `none`. Lark may also write `?name`, `!name`, `name.2` and `name{x}`.
int larkHeadEnd(const Source &source, Range line) {
    int at = line.begin;
    while (View(U"?!").contains(source[at])) ++at;
    const int name = at;
    while (isNameCharacter(source[at])) ++at;
    if (at == name || isDigit(source[name])) return none;
    if (const std::size_t close = source.text({at, line.end}).find(U'}'); source[at] == U'{' && close != View::npos)
        at += static_cast<int>(close) + 1;
    if (const int digits = at + (source[at + 1] == U'-' ? 2 : 1); source[at] == U'.' && isDigit(source[digits]))
        for (at = digits; isDigit(source[at]);) ++at;
    at = source.skipSpaces(at);
    return source[at] == U':' && !View(U":=").contains(source[at + 1]) ? at + 1 : none;
}

/// `/[a-z]+/`, but not the slashes of `a / b`, of `a /b*c /d` or of a comment.
bool hasRegex(View shape) {
    const std::size_t open = shape.find(U" /");
    if (open == View::npos || open + 2 == shape.size() || View(U" /*").contains(shape[open + 2])) return false;
    const View inner = shape.substr(open + 2, shape.rfind(U'/') - open - 1);
    return inner.size() > 1 && !inner.ends_with(U" /") && inner.find_first_of(U"[\\+*") != View::npos &&
           !shape.substr(0, open).contains(U'{');
}

/// A regex, `"a".."z"`, `"select"i`, or the `-> name` that closes an alternative.
bool hasLarkMark(View shape) {
    if (hasRegex(shape)) return true;
    shape = shape.substr(0, shape.find(U"//"));
    if (trimmed(shape).ends_with(U';') || shape.contains(U'{')) return false;
    if (shape.contains(U"\"..\"") || shape.contains(U" \"i ") || shape.ends_with(U" \"i")) return true;
    const std::size_t arrow = shape.find(U" -> ");
    return arrow != View::npos && shape.substr(0, arrow).contains(U'"') &&
           std::ranges::all_of(trimmed(shape.substr(arrow + 3)), isNameCharacter);
}

/// The index of the first line that has a mark of Lark's in a rule `name: …`, or `none`.
int firstLarkLine(const Source &source) {
    bool inRule = false;
    for (int index = 0; index < source.lineCount(); ++index) {
        const Range line = source.trim(source.line(index));
        if (line.empty() || source.startsWith(line.begin, U"//")) continue;
        const int body = source[line.begin] == U'|' && inRule ? line.begin + 1 : larkHeadEnd(source, line);
        inRule = body != none;
        if (!inRule) continue;
        const std::u32string shape = U" " + shapeOf(source, {body, line.end});
        const View head = source.text({line.begin, body});
        const bool marked = head.contains(U'.') || head.contains(U'{');
        if (View(U"?!").contains(head[0]) || (marked && shape.contains(U'"')) || hasLarkMark(shape)) return index;
    }
    return none;
}

bool hasBareBar(const Source &source) {
    for (int at = source.find(U"|", 0); at != none; at = source.find(U"|", at + 1))
        if (!View(U"\"'").contains(source[at - 1]) || source[at + 1] != source[at - 1]) return true;
    return false;
}

} // namespace

bool refuseForeign(Source &source, bool sectioned) {
    const bool bars = sectioned || hasBareBar(source);
    const int lark = sectioned ? none : firstLarkLine(source);
    for (int index = 0; index < source.lineCount(); ++index) {
        const Range line = source.trim(source.line(index));
        const char *notation = sectioned || line.empty() ? nullptr : notationOfRule(source, line, bars);
        if (index == lark) notation = "Lark";
        for (const Opening &opening : openings)
            if (opening.sectioned == sectioned && opening.text[0] == source[line.begin] &&
                source.startsWith(line.begin, opening.text))
                notation = opening.notation;
        if (notation) {
            source.error(Problem::ForeignNotation, line, {notation});
            return true;
        }
        // What follows in a Yacc file is rules and code.
        if (sectioned && source.startsWith(line.begin, U"%%")) break;
    }
    return false;
}

} // namespace parsewalk::reading
