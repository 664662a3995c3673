#include "core/reading/marks.h"

#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

int firstMatchEnd(const Source &source, int at, std::initializer_list<View> spellings) {
    for (const View spelling : spellings)
        if (source[at] == spelling[0] && source.startsWith(at, spelling)) return at + count(spelling);
    return none;
}

bool opensAngle(char32_t c) { return c == U'<' || c == U'《'; }
bool closesAngle(char32_t c) { return c == U'>' || c == U'》'; }

/// A Chinese keyboard gives `一>` for an arrow, but `<唯一>` is a name.
bool isHanziDash(const Source &source, int at) {
    if (source[at + 1] != U'>') return false;
    int begin = at;
    while (at - begin < longestName && isNameCharacter(source[begin - 1])) --begin;
    return !opensAngle(source[begin - 1]);
}

} // namespace

int arrowEnd(const Source &source, int at) {
    if (source[at] < 0x80 && isNameCharacter(source[at])) return none;
    if (source[at] == U'一') return isHanziDash(source, at) ? at + 2 : none;
    // The last three are arrows of Word's Wingdings and Symbol fonts.
    if (View(U"→⟶⇒⟹➔➜➝➞⇾⭢↦￫⩴🡪\uF0E0\uF0E8\uF0AE").contains(source[at])) return at + 1;
    return firstMatchEnd(source, at,
                         {U"->", U"-->", U"--->", U"-→", U"─>", U"::=", U":: =", U": :=", U"∷=", U"=>", U"==>",
                          U"-&gt;", U"&rarr;", U"\\rightarrow", U"\\to "});
}

int weakArrowEnd(const Source &source, int at) {
    // What is left of an arrow in the Symbol or the Wingdings font once it is pasted as plain text.
    if (source[at] == U'®' || (source[at] == U'à' && !isLower(source[at - 1]) && source[at - 1] != U'\n'))
        return at + 1;
    return firstMatchEnd(source, at, {U":=", U":: ", U":- ", U":", U"=", U"≔", U"- >", U"<- ", U"←"});
}

int quoteEnd(const Source &source, int at, bool afterName) {
    const char32_t quote = source[at];
    if (quote != U'\'' && quote != U'"') return none;
    if (!afterName && isNameCharacter(source[at - 1])) return none;
    const auto isQuote = [&](int index) { return source[index] == quote; };
    if (source[at + 1] == U'\\' && isQuote(at + 2) && isQuote(at + 3) && !isNameCharacter(source[at + 4]))
        return at + 4;
    if (isQuote(at + 1)) return isQuote(at + 2) ? at + 3 : at + 2;
    int close = at + 1;
    while (source[close] != U'\n' && !isQuote(close)) ++close;
    if (!isQuote(close)) return none;
    const bool padded = source[at + 1] == U' ' || source[close - 1] == U' ';
    return padded && close > at + 2 ? none : close + 1;
}

int angleEnd(const Source &source, int at) {
    if (!opensAngle(source[at])) return none;
    int close = at + 1;
    while (source[close] != U'\n' && !opensAngle(source[close]) && !closesAngle(source[close])) ++close;
    return closesAngle(source[close]) && !source.trim({at + 1, close}).empty() ? close + 1 : none;
}

int exactNameEnd(const Source &source, int at) {
    const char32_t open = source[at];
    if ((open != U'«' && open != U'‹') || source.raw(at - 1) == U'\\') return none;
    const char32_t close = open == U'«' ? U'»' : U'›';
    for (int next = at + 1; source[next] != U'\n' && source[next] != open; ++next) {
        if (source[next] == close) return next > at + 1 ? next + 1 : none;
        if (source.raw(next) == U'\\' && source[next + 1] != U'\n') ++next;
    }
    return none;
}

int numberingEnd(const Source &source, int at) {
    const char32_t first = source[at];
    if ((first >= U'①' && first <= U'⒛') || View(U"•·●◆■\uF0B7").contains(first)) return at + 1;
    if ((first == U'-' || first == U'*') && source[at + 1] == U' ') return at + 1;
    const bool bracketed = first == U'(' || first == U'[' || first == U'【';
    int end = bracketed ? source.skipSpaces(at + 1) : at;
    const bool lettered = View(U"rRpPQ").contains(source[end]);
    if (lettered) ++end;
    if (!isDigit(source[end])) return none;
    while (isDigit(source[end])) ++end;
    const int next = source.skipSpaces(end);
    if (View(bracketed ? U")]】" : U".、:),").contains(source[next]))
        return next + (bracketed && View(U".:、").contains(source[next + 1]) ? 2 : 1);
    return !bracketed && !lettered && next > end ? end : none;
}

int nameEnd(const Source &source, int at, int limit) {
    int end = at;
    while (end < limit && isNameCharacter(source[end])) ++end;
    if (end == at) return none;
    while (end < limit && isPrime(source[end])) ++end;
    return end;
}

int primesEnd(const Source &source, int at) {
    if (source[at] != U'\'' || !isNameCharacter(source[at - 1])) return none;
    while (source[at] == U'\'') ++at;
    return at;
}

int operatorEnd(const Source &source, int at, int limit) {
    const int end = firstMatchEnd(source, at, {U"...", U"<<=", U">>=", U"===", U"::=", U"<=", U">=", U"<>", U"==",
                                               U"!=",  U":=",  U"&&",  U"||",  U"++",  U"--", U"->", U"=>", U"<<",
                                               U">>",  U"+=",  U"-=",  U"*=",  U"/=",  U"**", U"::", U"..", U"//"});
    return end <= limit ? end : none;
}

std::u32string quotedName(const Source &source, Range range) {
    Range inner{range.begin + 1, range.end - 1};
    if (inner.size() == 2 && source[inner.begin] == U'\\' && source[inner.begin + 1] == source[range.begin])
        ++inner.begin;
    // Where Word curled the quotes it also changed what is between them.
    const bool curled = source.raw(range.begin) != source[range.begin];
    return std::u32string(curled ? source.text(inner) : source.rawText(inner));
}

std::u32string angleName(const Source &source, Range range) {
    std::u32string name;
    for (const Range word : source.words({range.begin + 1, range.end - 1}))
        name.append(name.empty() ? U"" : U" ").append(source.text(word));
    return name;
}

std::u32string exactName(const Source &source, Range range) {
    std::u32string name;
    for (int at = range.begin + 1; at < range.end - 1; ++at) {
        if (source.raw(at) == U'\\') ++at;
        name += source.raw(at);
    }
    return name;
}

bool hasOneLetter(View name) {
    return std::ranges::count_if(name, [](char32_t c) {
               return isNameCharacter(c) && !isDigit(c) && c != U'_' && (c < 0x2080 || c > 0x209C);
           }) <= 1;
}

const std::vector<View> &wellKnownWords() {
    static const std::vector<View> words{
        U"id",     U"num",   U"if",     U"then",   U"else",    U"while",  U"do",    U"begin",   U"end",
        U"for",    U"int",   U"real",   U"float",  U"char",    U"bool",   U"void",  U"true",    U"false",
        U"and",    U"or",    U"not",    U"digit",  U"letter",  U"number", U"ident", U"integer", U"identifier",
        U"print",  U"read",  U"write",  U"return", U"const",   U"var",    U"null",  U"relop",   U"other",
        U"string", U"until", U"repeat", U"double", U"boolean", U"array",  U"break", U"main"};
    return words;
}

bool isWellKnown(View word) { return has(wellKnownWords(), lowered(word)); }

bool isEpsilonLetter(char32_t c) { return c >= 0x80 && View(U"εϵɛƐԑєℇ𝜀𝜖𝛆𝛜𝜺𝝐").contains(c); }

} // namespace parsewalk::reading
