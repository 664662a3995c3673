#include "core/reading/ebnf.h"

#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

constexpr View openers = U"([{";
constexpr View closers = U")]}";
constexpr View postfixes = U"*+?";

bool isOperator(const Token &token, View among) {
    return token.kind == TokenKind::Operator && among.contains(token.name[0]);
}

/// The body with EBNF's marks cut out of its bare text. A postfix with nothing before it stays a terminal.
Tokens withOperators(const Tokens &body, const Names &names, bool commasJoin) {
    Tokens cut;
    for (const Token &token : body) {
        if (token.kind != TokenKind::Bare || names.bare.contains(token.name)) {
            cut.push_back(token);
            continue;
        }
        bool open = false;
        for (int i = 0; i < count(token.name); ++i) {
            const char32_t c = token.name[i];
            const int at = token.range.begin + i;
            const bool operand = !cut.empty() && cut.back().kind != TokenKind::Bar && !isOperator(cut.back(), openers);
            if (openers.contains(c) || closers.contains(c) || (operand && postfixes.contains(c))) {
                cut.push_back({TokenKind::Operator, {at, at + 1}, {c}});
                open = false;
            } else if (c == U',' && commasJoin && operand) {
                open = false;
            } else {
                if (!open) cut.push_back({TokenKind::Bare, {at, at}});
                cut.back().name += c;
                ++cut.back().range.end;
                open = true;
            }
        }
    }
    return cut;
}

/// The signs for and against EBNF, each at its first place.
struct Evidence {
    /// An operator that would do something.
    Range useful;
    /// Something that is odd unless it is EBNF: `{ , x }`, `( a | b )`, `( … )*`.
    Range telling;
    /// `E + T`, or `( E )` with nothing to group.
    Range odd;
    bool quoted = false, quotedPunctuation = false;
    bool barePunctuation = false, bareTerminals = false, unbalanced = false;
};

void keepFirst(Range &kept, Range range) {
    if (kept.empty()) kept = range;
}

void weighSymbol(const Source &source, const Names &names, const Token &token, Evidence &evidence) {
    if (token.kind == TokenKind::Terminal && View(U"'\"«").contains(source[token.range.begin])) {
        evidence.quoted = true;
        evidence.quotedPunctuation |= !std::ranges::all_of(token.name, isNameCharacter);
    } else if (token.kind == TokenKind::Terminal && token.name[0] == U'|') {
        evidence.barePunctuation = true;
    } else if (token.kind == TokenKind::Bare && !names.bare.contains(token.name)) {
        const auto inName = [](char32_t c) { return isNameCharacter(c) || isPrime(c) || c == U'-'; };
        evidence.bareTerminals = true;
        evidence.barePunctuation |= !isNameCharacter(token.name[0]) || !std::ranges::all_of(token.name, inName);
    }
}

void weighPostfix(const Tokens &body, int i, Evidence &evidence) {
    const Token *next = i + 1 < count(body) ? &body[i + 1] : nullptr;
    const bool last = !next || next->kind == TokenKind::Bar || isOperator(*next, closers);
    const bool clings = touches(body[i - 1], body[i]) && !(next && touches(body[i], *next));
    const bool afterGroup = isOperator(body[i - 1], closers);
    keepFirst(last || clings ? evidence.useful : evidence.odd, body[i].range);
    if (last ? afterGroup || (clings && body[i - 1].range.size() > 1) : clings)
        keepFirst(evidence.telling, body[i].range);
}

void weigh(const Source &source, const Names &names, const Tokens &body, Evidence &evidence) {
    std::vector<std::pair<const Token *, bool>> open; // each bracket, and whether a bar stands in it
    for (int i = 0; i < count(body); ++i) {
        const Token &token = body[i];
        const Token *next = i + 1 < count(body) ? &body[i + 1] : nullptr;
        if (token.kind == TokenKind::Bar && !open.empty()) {
            open.back().second = true;
        } else if (isOperator(token, openers)) {
            open.emplace_back(&token, false);
            if (token.name != U"(" && next && next->kind == TokenKind::Bare &&
                (View(U",;+-*/").contains(next->name[0]) || next->name == U"else"))
                keepFirst(evidence.telling, token.range);
        } else if (isOperator(token, closers)) {
            if (open.empty() || openers.find(open.back().first->name[0]) != closers.find(token.name[0])) {
                evidence.unbalanced = true;
                return;
            }
            const auto [opener, barred] = open.back();
            open.pop_back();
            if (barred && body[i - 1].kind != TokenKind::Bar) keepFirst(evidence.telling, opener->range);
            const bool groups = token.name != U")" || (barred && body[i - 1].kind != TokenKind::Bar);
            if (groups) keepFirst(evidence.useful, opener->range);
            if (!groups && !(next && isOperator(*next, postfixes))) keepFirst(evidence.odd, opener->range);
        } else if (isOperator(token, postfixes)) {
            weighPostfix(body, i, evidence);
        } else {
            weighSymbol(source, names, token, evidence);
        }
    }
    evidence.unbalanced |= !open.empty();
}

} // namespace

void markEbnf(Context &context, const Names &names, std::vector<Rule> &rules, bool commasJoin) {
    const Notation stated = context.options.notation;
    if (stated == Notation::Plain) return;
    Evidence evidence;
    for (const Rule &rule : rules) weigh(context.source, names, withOperators(rule.body, names, commasJoin), evidence);
    const bool quotes = evidence.quotedPunctuation || (evidence.quoted && !evidence.bareTerminals);
    const bool clear = quotes && !evidence.barePunctuation && !evidence.unbalanced && !evidence.useful.empty();
    if (stated == Notation::Auto && !clear) {
        if (quotes) keepFirst(evidence.telling, evidence.useful);
        if (!evidence.telling.empty()) context.source.warn(Problem::MaybeEbnf, evidence.telling);
        return;
    }
    if (stated == Notation::Auto && evidence.bareTerminals && evidence.telling.empty())
        keepFirst(evidence.odd, evidence.useful);
    if (!evidence.odd.empty()) context.source.warn(Problem::MaybeNotEbnf, evidence.odd);
    context.result.interpretation.notation = Notation::Ebnf;
    for (Rule &rule : rules) rule.body = withOperators(rule.body, names, commasJoin && evidence.quoted);
}

} // namespace parsewalk::reading
