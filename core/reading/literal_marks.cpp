#include "core/reading/literal_marks.h"

#include "core/support/unicode.h"

#include <set>

namespace parsewalk::reading {
namespace {

bool isOperand(const Token &token) {
    return token.kind == TokenKind::Bare ? isNameCharacter(token.name.back()) || isPrime(token.name.back())
                                         : token.kind != TokenKind::Bar && token.kind != TokenKind::Operator;
}

/// Whether a `* + ?` clings to what is on its left, and to nothing on its right.
bool isPostfix(const Tokens &body, int i) {
    if (i >= count(body) || !isOperator(body[i], postfixes) || !touches(body[i - 1], body[i])) return false;
    return i + 1 == count(body) || !touches(body[i], body[i + 1]) || body[i + 1].kind == TokenKind::Bar ||
           isOperator(body[i + 1], closers);
}

/// Two brackets that are operators so far, by their indices in a right side.
struct BracketPair {
    int open = 0;
    int close = 0;
    bool barred = false;
};

/// Makes terminals of `( E )`, `[ ]` and the `+` of `E + T`. Returns the other pairs, inner ones first.
std::vector<BracketPair> keepIdleMarks(Tokens &body, bool quotesParentheses) {
    std::vector<BracketPair> open, pairs;
    for (int i = 0; i < count(body); ++i) {
        if (body[i].kind == TokenKind::Bar && !open.empty()) {
            open.back().barred = true;
        } else if (isOperator(body[i], openers)) {
            open.push_back({i});
        } else if (isOperator(body[i], closers) && !open.empty()) {
            const BracketPair pair{open.back().open, i, open.back().barred};
            open.pop_back();
            const bool hollow = i - pair.open <= (pair.barred ? 2 : 1);
            const bool idle = body[i].name == U")" && !pair.barred && !quotesParentheses && !isPostfix(body, i + 1);
            if (hollow || idle)
                body[pair.open].kind = body[i].kind = TokenKind::Bare;
            else
                pairs.push_back(pair);
        } else if (isOperator(body[i], postfixes) && !isOperator(body[i - 1], closers) &&
                   !(isOperand(body[i - 1]) && isPostfix(body, i))) {
            body[i].kind = TokenKind::Bare;
        }
    }
    return pairs;
}

Tokens withBareTextJoined(Tokens body) {
    Tokens joined;
    for (Token &token : body) {
        if (token.kind == TokenKind::Bare && !joined.empty() && joined.back().kind == TokenKind::Bare &&
            touches(joined.back(), token)) {
            joined.back().name += token.name;
            joined.back().range.end = token.range.end;
        } else {
            joined.push_back(std::move(token));
        }
    }
    return joined;
}

bool nameHolds(View name, std::initializer_list<View> parts) {
    const std::u32string lower = lowered(name);
    return std::ranges::any_of(parts, [&](View part) { return lower.contains(part); });
}

/// Tells the braces of a block and the brackets of an index from repetitions and options.
class BracketJudge {
public:
    BracketJudge(Context &context, std::vector<Rule> &rules, View quotedBrackets)
        : context_(context), rules_(rules), quoted_(quotedBrackets) {
        for (Rule &rule : rules) {
            std::vector<BracketPair> &pairs = pairs_.emplace_back(keepIdleMarks(rule.body, quoted_.contains(U'(')));
            std::erase_if(pairs, [&](const BracketPair &pair) { return rule.body[pair.close].name == U")"; });
            heads_.insert(rule.head.name);
        }
        for (int index = 0; index < count(rules); ++index) noteHabits(rules[index], pairs_[index]);
    }

    void run() {
        for (int index = 0; index < count(rules_); ++index) {
            Rule &rule = rules_[index];
            std::vector<int> mates(rule.body.size());
            for (const BracketPair &pair : pairs_[index]) mates[pair.open] = pair.close;
            for (const BracketPair &pair : pairs_[index]) judge(rule, pair, mates);
        }
    }

private:
    /// `{ , x }`, `[ else s ]`, `[ a | b ]` and `{ x }+` are found in no program.
    static bool isSurelyOperator(const Tokens &body, const BracketPair &pair) {
        const Token &first = body[pair.open + 1];
        return pair.barred || isPostfix(body, pair.close + 1) || first.name == U"else" ||
               (first.kind != TokenKind::Operator && View(U",;+-*/").contains(first.name[0]));
    }

    void noteHabits(const Rule &rule, const std::vector<BracketPair> &pairs) {
        const Tokens &body = rule.body;
        for (const BracketPair &pair : pairs)
            (body[pair.open].name == U"{" ? bracesRepeat_ : bracketsMakeOptions_) |= isSurelyOperator(body, pair);
        for (int first = 0, end = 0; first < count(body); first = ++end) {
            while (end < count(body) && body[end].kind != TokenKind::Bar) ++end;
            if (end == first + 1) units_.emplace(rule.head.name, body[first].name);
            if (isList(rule.head.name, std::span(body).subspan(first, end - first))) lists_.insert(rule.head.name);
        }
        for (const Token &token : body) {
            starsRepeat_ |= isOperator(token, U"*");
            queriesMakeOptions_ |= isOperator(token, U"?");
        }
    }

    /// `L x`, `x L`, `L , x`, `x*`, `{ x }` or `x { , x }`, where `x` is a nonterminal.
    bool isList(View head, std::span<const Token> symbols) const {
        constexpr std::size_t longest = 5;
        if (symbols.size() > longest) return false;
        std::u32string shape;
        for (const Token &token : symbols) {
            if (heads_.contains(token.name))
                shape += token.name == head ? U'L' : U'x';
            else if (token.kind == TokenKind::Operator)
                shape += token.name;
            else
                shape += token.name == U"," || token.name == U";" ? U',' : U't';
        }
        static const std::vector<View> shapes{U"Lx", U"xL", U"L,x", U"x,L", U"x*", U"x+", U"{x}", U"x{x}", U"x{,x}"};
        return has(shapes, shape);
    }

    /// Whether the pair holds only options, repetitions and, if it is braces, lists. It would add nothing to them.
    bool holdsOnlyRepeats(const Tokens &body, const BracketPair &pair, const std::vector<int> &mates) const {
        const bool braces = body[pair.open].name == U"{";
        for (int at = pair.open + 1; at < pair.close; ++at) {
            if (isOperator(body[at], braces ? U"[{" : U"["))
                at = std::max(at, mates[at]);
            else if (isOperator(body[at + 1], braces ? postfixes : U"?"))
                ++at;
            else if (!braces || !lists_.contains(body[at].name))
                return false;
        }
        return true;
    }

    /// A block is a whole alternative, and an index follows a name.
    bool looksLiteral(const Rule &rule, const BracketPair &pair) const {
        const Tokens &body = rule.body;
        const bool opensAlternative = pair.open == 0 || body[pair.open - 1].kind == TokenKind::Bar;
        const bool closesAlternative = pair.close + 1 == count(body) || body[pair.close + 1].kind == TokenKind::Bar;
        if (body[pair.open].name == U"[")
            return !opensAlternative && pair.close == pair.open + 2 &&
                   (lowered(body[pair.open - 1].name) == U"id" ||
                    nameHolds(body[pair.open - 1].name, {U"ident", U"标识符"})) &&
                   nameHolds(body[pair.open + 1].name, {U"exp", U"num", U"int", U"表达式", U"数"});
        if (!opensAlternative) return closesAlternative && body[pair.open - 1].name.ends_with(U')');
        return closesAlternative && (pair.close - pair.open + 1 < count(body) ||
                                     nameHolds(rule.head.name, {U"block", U"compound", U"复合", U"块"}));
    }

    void judge(Rule &rule, const BracketPair &pair, const std::vector<int> &mates) {
        Tokens &body = rule.body;
        const char32_t opener = body[pair.open].name[0];
        if (quoted_.contains(opener) || closers.find(body[pair.close].name[0]) != openers.find(opener) ||
            isSurelyOperator(body, pair))
            return;
        // A text usually has one way to write a repetition, and one for an option.
        const bool spare =
            opener == U'{' ? starsRepeat_ && !bracesRepeat_ : queriesMakeOptions_ && !bracketsMakeOptions_;
        const bool placed = looksLiteral(rule, pair);
        const bool cyclic = pair.close == pair.open + 2 && units_.contains({body[pair.open + 1].name, rule.head.name});
        if (((spare || cyclic) && placed) || holdsOnlyRepeats(body, pair, mates))
            body[pair.open].kind = body[pair.close].kind = TokenKind::Bare;
        else if (context_.options.notation == Notation::Auto && (spare || placed))
            context_.source.warn(Problem::MaybeNotEbnf, body[pair.open].range);
    }

    Context &context_;
    std::vector<Rule> &rules_;
    View quoted_;
    /// By rule: its square brackets and braces.
    std::vector<std::vector<BracketPair>> pairs_;
    std::unordered_set<View> heads_, lists_;
    /// (Left side, the one symbol of an alternative).
    std::set<std::pair<View, View>> units_;
    bool starsRepeat_ = false, bracesRepeat_ = false, queriesMakeOptions_ = false, bracketsMakeOptions_ = false;
};

/// Says once that marks were taken for operators.
void noteFirstOperator(Source &source, const std::vector<Rule> &rules) {
    if (std::ranges::count(source.diagnostics, Problem::MaybeNotEbnf, &Diagnostic::problem) > 0) return;
    for (const Rule &rule : rules)
        if (const auto first = std::ranges::find(rule.body, TokenKind::Operator, &Token::kind);
            first != rule.body.end())
            return source.note(Problem::MaybeNotEbnf, first->range);
}

} // namespace

void keepLiteralMarks(Context &context, std::vector<Rule> &rules, View quotedBrackets) {
    BracketJudge(context, rules, quotedBrackets).run();
    for (Rule &rule : rules) rule.body = withBareTextJoined(std::move(rule.body));
    if (context.options.notation == Notation::Auto) noteFirstOperator(context.source, rules);
}

} // namespace parsewalk::reading
