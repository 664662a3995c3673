#include "core/reading/reading.h"
#include "core/support/limits.h"
#include "core/support/unicode.h"
#include "core/writing/writing.h"

namespace parsewalk {
namespace {

/// Each form is surer and less pretty than the one before.
enum class Form { Bare, WithDirectives, Quoted, Exact };

std::string exactly(const std::string &name, const char *open, const char *close) {
    std::string text = open;
    for (const char32_t c : toUtf32(name)) {
        if (std::u32string_view(U"\\«»‹›").contains(c)) text += '\\';
        text += toUtf8({&c, 1});
    }
    return text + close;
}

bool isName(std::u32string_view name) {
    const auto fits = [](char32_t c) {
        return (isNameCharacter(c) && fold(c) == c) || c == U'\'' || c == U'-' || c == U'.';
    };
    return !name.empty() && isNameCharacter(name[0]) && name != U"ε" && std::ranges::all_of(name, fits);
}

class PlainWriter {
public:
    PlainWriter(const Grammar &grammar, Form form) : grammar_(grammar), draft_(grammar.draft()), form_(form) {}

    std::string run() const {
        std::string text = directives();
        const std::vector<Production> &productions = draft_.productions;
        for (int first = 0, next = 0; first < count(productions); first = next) {
            std::vector<std::string> alternatives;
            for (; next < count(productions) && productions[next].head.name == productions[first].head.name; ++next)
                alternatives.push_back(alternative(productions[next]));
            text += rule(nonterminal(productions[first].head.name), alternatives);
        }
        return text;
    }

private:
    std::string epsilon() const { return form_ >= Form::Quoted ? "ε" : grammar_.epsilon(); }

    std::string directives() const {
        std::string text;
        if (form_ >= Form::WithDirectives) text += "%symbols words\n";
        if (form_ >= Form::Quoted) text += "%notation plain\n";
        if (epsilon() != "ε") text += "%epsilon " + epsilon() + "\n";
        if (draft_.start != draft_.productions[0].head.name) text += "%start " + nonterminal(draft_.start) + "\n";
        if (draft_.alwaysAugment && looksAugmented()) text += "%augment always\n";
        for (const SymbolId symbol : grammar_.nonterminals())
            if (grammar_.rulesOf(symbol).empty()) text += "%nterm " + nonterminal(grammar_.name(symbol), true) + "\n";
        if (!draft_.defaultPrecedence) text += "%no-default-prec\n";
        for (const PrecedenceLevel &level : draft_.precedence) {
            text += directiveOf(level.associativity);
            for (const std::string &name : level.terminals) text += " " + terminal(name);
            text += '\n';
        }
        return text;
    }

    bool looksAugmented() const {
        const auto rules = grammar_.rulesOf(grammar_.start());
        return rules.size() == 1 && grammar_.usesOf(grammar_.start()).size() == 1 &&
               grammar_.body(rules[0]).size() == 1 && grammar_.isNonterminal(grammar_.body(rules[0])[0]);
    }

    static std::string rule(const std::string &head, const std::vector<std::string> &alternatives) {
        constexpr std::size_t longestLine = 100;
        std::size_t length = head.size();
        for (const std::string &each : alternatives) length += each.size() + 3;
        const std::string bar = length > longestLine ? "\n    | " : " | ";
        std::string text = head + " -> " + alternatives[0];
        for (int i = 1; i < count(alternatives); ++i) text += bar + alternatives[i];
        return text + "\n";
    }

    std::string alternative(const Production &production) const {
        std::string text;
        for (const Word &word : production.body)
            text += (text.empty() ? "" : " ") + (word.terminal ? terminal(word.name) : nonterminal(word.name));
        if (text.empty()) text = epsilon();
        return production.precedence.empty() ? text : text + " %prec " + terminal(production.precedence);
    }

    std::string nonterminal(const std::string &name, bool declared = false) const {
        const std::u32string letters = toUtf32(name);
        if (form_ != Form::Exact && isName(letters)) return name;
        const bool angled = form_ != Form::Exact && !(declared && name.contains(' ')) &&
                            name.find_first_of("<>|\"") == std::string::npos;
        return angled ? "<" + name + ">" : exactly(name, "‹", "›");
    }

    std::string terminal(const std::string &name) const {
        if (form_ == Form::Exact || (name.contains('"') && name.contains('\''))) return exactly(name, "«", "»");
        if (form_ < Form::Quoted && standsBare(name)) return name;
        return name.contains('\'') ? '"' + name + '"' : "'" + name + "'";
    }

    bool standsBare(const std::string &name) const {
        static const std::vector<std::string> marked{"->", "=>", "::=",     "//",  "/*",    "*/",    "-->",
                                                     "λ",  "空", "epsilon", "eps", "empty", "lambda"};
        if (grammar_.findNonterminal(name) != none || name == epsilon() || has(marked, name)) return false;
        const std::u32string letters = toUtf32(name);
        if (std::ranges::all_of(letters, isNameCharacter)) return isName(letters);
        return name == "&&" || (name.find_first_not_of("+-*/%^=<>!?:;,.()[]{}") == std::string::npos &&
                                (name.size() == 1 || name.find_first_of("()[]{};,") == std::string::npos));
    }

    const Grammar &grammar_;
    const Draft &draft_;
    Form form_;
};

bool readsBack(const std::string &text, const Grammar &grammar) {
    try {
        const GrammarPtr read = readGrammar(text).grammar;
        return read && sameRules(read->draft(), grammar.draft());
    } catch (const LimitExceeded &) {
        return false;
    }
}

} // namespace

bool sameRules(const Draft &one, const Draft &other) {
    const auto sameWord = [](const Word &a, const Word &b) { return a.name == b.name && a.terminal == b.terminal; };
    const auto sameRule = [&](const Production &a, const Production &b) {
        return a.head.name == b.head.name && a.precedence == b.precedence &&
               std::ranges::equal(a.body, b.body, sameWord);
    };
    const auto sameLevel = [](const PrecedenceLevel &a, const PrecedenceLevel &b) {
        return a.associativity == b.associativity && a.terminals == b.terminals;
    };
    return one.start == other.start && std::ranges::equal(one.productions, other.productions, sameRule) &&
           std::ranges::equal(one.precedence, other.precedence, sameLevel);
}

const char *directiveOf(Associativity associativity) {
    switch (associativity) {
    case Associativity::Left: return "%left";
    case Associativity::Right: return "%right";
    case Associativity::Nonassociative: return "%nonassoc";
    case Associativity::Unspecified: break;
    }
    return "%precedence";
}

std::string writePlain(const Grammar &grammar) {
    // The reader guesses for the whole text, so only the reader can tell whether a form is enough.
    for (const Form form : {Form::Bare, Form::WithDirectives, Form::Quoted})
        if (std::string text = PlainWriter(grammar, form).run(); readsBack(text, grammar)) return text;
    return PlainWriter(grammar, Form::Exact).run();
}

} // namespace parsewalk
