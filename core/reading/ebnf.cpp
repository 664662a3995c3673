#include "core/reading/ebnf.h"

#include "core/reading/literal_marks.h"
#include "core/reading/marks.h"
#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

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
    /// The brackets that stand in quotes, and those that stand bare.
    std::u32string quotedBrackets, bareBrackets;
    /// How much the surest sign counts against reading the marks as terminals.
    int strain = 0;
    /// Rules are written `head: … ;`, as in tools that know EBNF.
    bool toolLike = false;

    void tell(Range range, int weight) {
        if (telling.empty() || weight > strain) telling = range;
        strain = std::max(strain, weight);
    }
};

void keepFirst(Range &kept, Range range) {
    if (kept.empty()) kept = range;
}

void weighSymbol(const Source &source, const Names &names, const Token &token, Evidence &evidence) {
    if (token.kind == TokenKind::Terminal && View(U"'\"«").contains(source[token.range.begin])) {
        evidence.quoted = true;
        evidence.quotedPunctuation |= !std::ranges::all_of(token.name, isNameCharacter);
        if (token.name.size() == 1 && openers.contains(token.name[0]) &&
            !evidence.quotedBrackets.contains(token.name[0]))
            evidence.quotedBrackets += token.name;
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
    if (!evidence.toolLike && isWellKnown(body[i - 1].name)) return; // `int*`
    if (last ? afterGroup || (clings && body[i - 1].range.size() > 1) : clings)
        evidence.tell(body[i].range, afterGroup || evidence.toolLike ? weight::clear : 0);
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
            if (!evidence.bareBrackets.contains(token.name[0])) evidence.bareBrackets += token.name;
            if (token.name != U"(" && next && next->kind == TokenKind::Bare &&
                (View(U",;+-*/").contains(next->name[0]) || next->name == U"else")) {
                // `[ - 1 ]` and `{ ; }` are also found in programs.
                const bool alone = next->name.size() == 1 && i + 2 < count(body) && isOperator(body[i + 2], closers);
                const bool sure = !alone && (token.name == U"{" || View(U",e").contains(next->name[0]));
                evidence.tell(token.range, sure ? weight::clear : 0);
            }
        } else if (isOperator(token, closers)) {
            if (open.empty() || openers.find(open.back().first->name[0]) != closers.find(token.name[0])) {
                evidence.unbalanced = true;
                return;
            }
            const auto [opener, barred] = open.back();
            open.pop_back();
            if (barred && body[i - 1].kind != TokenKind::Bar) evidence.tell(opener->range, weight::slight);
            const bool quotesInside = evidence.toolLike && body[i - 1].kind == TokenKind::Terminal;
            const bool groups = token.name != U")" || quotesInside || (barred && body[i - 1].kind != TokenKind::Bar);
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

void doubtPlain(Context &context, Evidence &evidence, bool quotes) {
    // Whoever writes both '(' and ( means two things.
    const bool bothWays = evidence.bareBrackets.find_first_of(evidence.quotedBrackets) != View::npos;
    if (quotes && !evidence.useful.empty()) evidence.tell(evidence.useful, bothWays ? weight::clear : 0);
    if (evidence.telling.empty()) return;
    context.source.warn(Problem::MaybeEbnf, evidence.telling);
    context.strain += evidence.strain;
    if (!evidence.unbalanced) context.doubt(ReadOption::Notation, "ebnf");
}

} // namespace

void markEbnf(Context &context, const Names &names, std::vector<Rule> &rules, bool commasJoin) {
    const Notation answer = context.answer(&ReadOptions::notation);
    if (answer == Notation::Plain) return;
    Evidence evidence{.toolLike = commasJoin};
    for (const Rule &rule : rules) weigh(context.source, names, withOperators(rule.body, names, commasJoin), evidence);
    const bool quotes = evidence.quotedPunctuation || (evidence.quoted && !evidence.bareTerminals);
    const bool clear = quotes && !evidence.barePunctuation && !evidence.unbalanced && !evidence.useful.empty();
    if (answer == Notation::Auto && !clear) return doubtPlain(context, evidence, quotes);

    const bool loose =
        evidence.barePunctuation || (!evidence.quoted && !evidence.odd.empty() && !evidence.telling.empty());
    if (answer == Notation::Auto && evidence.bareTerminals && evidence.telling.empty()) {
        keepFirst(evidence.odd, evidence.useful);
        context.doubt(ReadOption::Notation, "plain");
    }
    if (!loose && !evidence.odd.empty()) context.source.warn(Problem::MaybeNotEbnf, evidence.odd);
    context.result.interpretation.notation = Notation::Ebnf;
    for (Rule &rule : rules) rule.body = withOperators(rule.body, names, commasJoin && evidence.quoted);
    if (loose) keepLiteralMarks(context, rules, evidence.quotedBrackets);
}

} // namespace parsewalk::reading
