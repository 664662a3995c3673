#include "core/reading/splitting.h"

#include "core/reading/lexicon.h"
#include "core/reading/marks.h"
#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

bool isSymbol(const Token &token) {
    return token.kind == TokenKind::Bare || token.kind == TokenKind::Terminal || token.kind == TokenKind::Nonterminal;
}

/// For each token, whether the brackets of its alternative pair up.
std::vector<bool> pairedAlternatives(const Tokens &body) {
    std::vector<bool> paired(body.size());
    for (int first = 0, end = 0; first < count(body); first = ++end) {
        int open = 0;
        for (; end < count(body) && body[end].kind != TokenKind::Bar; ++end)
            for (const char32_t c : body[end].name)
                open += static_cast<int>(View(U"([{").contains(c)) - static_cast<int>(View(U")]}").contains(c));
        std::fill(paired.begin() + first, paired.begin() + end, open == 0);
    }
    return paired;
}

constexpr View gluedMarks = U"()[]{};,";

/// `SHOW(`, `return;` and `);` are several symbols, while `[]` and `;;` may be one.
bool hasGluedMark(View word) {
    if (word.size() < 2 || word.find_first_of(gluedMarks) == View::npos) return false;
    if (std::ranges::any_of(word, isNameCharacter)) return true;
    return word.find_first_not_of(gluedMarks) == View::npos && word.find_first_not_of(word[0]) != View::npos &&
           word != U"()" && word != U"[]" && word != U"{}";
}

/// `hello` does; `abba` and `xyz` do not.
bool looksLikeWord(View text) {
    if (text.size() >= 2 && text[0] >= 0x3400) return true;
    return text.size() >= 3 && text.find_first_of(U"aeiou") != View::npos &&
           text.find_first_of(U"ghlmnoprstuw") != View::npos;
}

class Splitter {
public:
    Splitter(Context &context, const Names &names) : context_(context), source_(context.source), names_(names) {
        for (const std::u32string &name : names.bare) heads_.add(name);
        const Splitting stated = context.options.splitting;
        if (stated == Splitting::Characters) return;
        for (const std::u32string &name : names.declaredTerminals) declared_.add(name);
        for (const std::u32string &name : context.wholeWords) declared_.add(name);
        const auto listed = [&](char32_t c) { return names.declaredTerminals.contains({c}); };
        const auto isLetterHead = [&](char32_t c) { return names.bare.contains({c}); };
        for (const View word : wellKnownWords()) {
            if (!std::ranges::all_of(word, listed)) known_.add(word);
            std::u32string capitals(word);
            for (char32_t &c : capitals) c -= U'a' - U'A';
            if (std::ranges::none_of(capitals, isLetterHead)) known_.add(capitals);
        }
    }

    void run(std::vector<Rule> &rules) {
        guessing_ = context_.options.splitting == Splitting::Auto;
        Splitting splitting = context_.answer(&ReadOptions::splitting);
        if (guessing_ || splitting == Splitting::Compact) lookAtSpacing(rules);
        if (splitting == Splitting::Auto) splitting = letters_ && spaced_ == 0 ? Splitting::Compact : Splitting::Words;
        // Stray spaces are common where left sides are capital letters. Other names are spaced on purpose.
        constexpr int fewStrays = 6;
        const bool capitals = letters_ && std::ranges::all_of(names_.bare, [](View name) { return isUpper(name[0]); });
        if (splitting == Splitting::Compact && spaced_ > 0)
            context_.strain += weight::slight * (1 + (capitals ? spaced_ / fewStrays : spaced_));
        const bool characters = splitting != Splitting::Words;
        context_.result.interpretation.splitting = characters ? Splitting::Characters : Splitting::Words;
        for (Rule &rule : rules) {
            Tokens split;
            const bool glued =
                std::ranges::any_of(rule.body, [](const Token &each) { return hasGluedMark(each.name); });
            const std::vector<bool> paired = glued ? pairedAlternatives(rule.body) : std::vector<bool>();
            for (int i = 0; i < count(rule.body); ++i) {
                const Token &token = rule.body[i];
                if (characters && spaced_ > 0 && isSpacedCapitals(rule.body, i)) context_.strain += weight::clear;
                if (token.kind != TokenKind::Bare)
                    split.push_back(token);
                else if (characters && spaced_ > 0 && isSpacedWord(token.name))
                    add(token.range, split);
                else if (characters)
                    addCharacters(token.range, split);
                else
                    addWords(token, touchesName(rule.body, i), glued && paired[i], split);
            }
            rule.body = std::move(split);
            if (characters || (guessing_ && spaced_ == 0)) checkLeftSide(rule.head);
        }
        if (guessing_ && splitting == Splitting::Words) checkSpeltWords(rules);
        if (doubtful_) context_.doubt(ReadOption::Symbols, characters ? "words" : "compact");
    }

private:
    void lookAtSpacing(const std::vector<Rule> &rules) {
        for (const Rule &rule : rules) {
            const Token *previous = nullptr;
            for (const Token &token : rule.body) {
                if (isSymbol(token) && previous && !touches(*previous, token)) ++spaced_;
                previous = isSymbol(token) || token.kind == TokenKind::Operator ? &token : nullptr;
                if (spaced_ == 0 && token.kind == TokenKind::Bare && !names_.bare.contains(token.name))
                    joined_ = joined_ || holdsHead(pieces(token.range));
            }
        }
        joined_ = spaced_ == 0 && (joined_ || names_.angled);
        letters_ = !names_.angled && std::ranges::all_of(names_.bare, hasOneLetter);
        // Whoever writes such a name spaces symbols, even if no alternative has two.
        if (letters_ && spaced_ == 0 && hasTokenNames(rules)) spaced_ = 1;
    }

    /// Three capitals, as in `SUB`, count only beside another such name.
    bool hasTokenNames(const std::vector<Rule> &rules) const {
        constexpr std::size_t shortest = 3;
        NameSet brief;
        for (const Rule &rule : rules) {
            for (const Token &token : rule.body) {
                if (token.kind != TokenKind::Bare || token.name.size() < shortest) continue;
                for (const Range part : pieces(token.range)) {
                    const View word = source_.text(part);
                    if (word.size() < shortest || !isTokenName(word)) continue;
                    brief.emplace(word);
                    if (word.size() > shortest || brief.size() > 1) return true;
                }
            }
        }
        return false;
    }

    /// `FLOAT_CONST`, `PLUS` and `IntConst` are; `ABC` and `aA_1b` are symbols run together.
    bool isTokenName(View word) const {
        if (isWellKnown(word) || declared_.match(word) == count(word)) return false;
        const auto strangers =
            std::ranges::count_if(word, [&](char32_t c) { return isUpper(c) && !names_.bare.contains({c}); });
        const View first = word.substr(0, word.find(U'_'));
        if (std::ranges::any_of(word, isLower))
            return isUpper(word[0]) && strangers > 0 && std::ranges::all_of(word.substr(1, 2), isLower) &&
                   looksLikeWord(lowered(first));
        return 2 * strangers > count(word) && (first.size() < word.size() || looksLikeWord(lowered(word)));
    }

    bool capitalsAreHeads(View word) const {
        for (int at = 0; at < count(word); ++at)
            if (isUpper(word[at]) && heads_.match(word.substr(at)) == 0) return false;
        return true;
    }

    /// Among run-together symbols, what spaces set apart and reads as a word or an operator stays whole.
    bool isSpacedWord(View word) const {
        if (word.size() < 2) return false;
        if (std::ranges::none_of(word, isNameCharacter)) return word.find_first_of(gluedMarks) == View::npos;
        return std::ranges::all_of(word, isNameCharacter) && !holdsHeads(word) &&
               (isWellKnown(word) || looksLikeWord(word) || !capitalsAreHeads(word));
    }

    /// Whoever writes `E LT T` has spaced the symbols, and `LT` is one.
    bool isSpacedCapitals(const Tokens &body, int i) const {
        const View word = body[i].name;
        return body[i].kind == TokenKind::Bare && word.size() > 1 && std::ranges::all_of(word, isUpper) &&
               !standsAlone(body, i) && !touchesName(body, i) && holdsHeads(word);
    }

    /// Whether a word that is no left side seems to be made of some: `aSb`, `TR`, `TermRest`, but not `ELSE` or `Sum`.
    bool holdsHeads(View word) const {
        if (heads_.match(word) == count(word)) return false;
        if (spaced_ > 0 && std::ranges::all_of(word, isLower) && (looksLikeWord(word) || !heads_.covers(word)) &&
            heads_.match(word) < 2)
            return false;
        const bool lettered = std::ranges::any_of(word, isUpper) && capitalsAreHeads(word);
        if (!lettered && !runsTogether(word)) return false;
        if (isWellKnown(word)) return word.size() == 2 && std::ranges::all_of(word, isUpper) && lettered;
        if (!letters_) return runsTogether(word);
        if (!lettered) return word.size() == 2 || !isUpper(word[1]) || std::ranges::none_of(word, isUpper);
        return std::ranges::any_of(word.substr(1), isUpper) || !looksLikeWord(word.substr(1));
    }

    /// Whether a word is left sides run together with little else, as in `aSb`, `idL1` or `TermRest`.
    bool runsTogether(View word) const {
        if (heads_.match(word) == count(word)) return false;
        bool found = false;
        for (int strangers = 0; !word.empty();) {
            const int head = heads_.match(word);
            const int length = std::max({head, declared_.match(word), known_.match(word)});
            found |= head > 0 && head == length;
            strangers = length > 0 ? 0 : strangers + 1;
            if (strangers > 1 || (length == 0 && word[0] == U'_')) return false;
            word.remove_prefix(std::max(length, 1));
        }
        return found;
    }

    /// Names, usual operators and single marks.
    std::vector<Range> pieces(Range range) const {
        std::vector<Range> parts;
        for (int at = range.begin; at < range.end; at = parts.back().end) {
            const View rest = source_.text({at, range.end});
            int end = std::max({at + 1, nameEnd(source_, at, range.end), operatorEnd(source_, at, range.end)});
            for (const int length : {heads_.match(rest), declared_.match(rest)})
                if (length == count(rest) || !isNameCharacter(rest[length])) end = std::max(end, at + length);
            parts.push_back({at, end});
        }
        return parts;
    }

    std::vector<Range> cutAtMarks(Range range) const {
        std::vector<Range> parts;
        for (int at = range.begin; at < range.end; ++at) {
            if (at == range.begin || gluedMarks.contains(source_[at]) || gluedMarks.contains(source_[at - 1]))
                parts.push_back({at, at});
            ++parts.back().end;
        }
        return parts;
    }

    bool isHead(Range range) const { return names_.bare.contains(std::u32string(source_.text(range))); }

    bool holdsHead(const std::vector<Range> &parts) const {
        return std::ranges::any_of(parts, [&](Range part) { return isHead(part); });
    }

    bool touchesName(const Tokens &body, int i) const {
        const auto named = [&](const Token &token) { return isSymbol(token) && source_[token.range.begin] != U'|'; };
        return (i > 0 && named(body[i - 1]) && touches(body[i - 1], body[i])) ||
               (i + 1 < count(body) && named(body[i + 1]) && touches(body[i], body[i + 1]));
    }

    void add(Range range, Tokens &to) const {
        std::u32string name(source_.text(range));
        TokenKind kind = names_.bare.contains(name) ? TokenKind::Nonterminal : TokenKind::Terminal;
        if (kind == TokenKind::Terminal && name.size() == 1 && isEpsilonLetter(name[0])) kind = TokenKind::Epsilon;
        to.push_back({kind, range, std::move(name)});
    }

    void addWords(const Token &token, bool touching, bool paired, Tokens &to) {
        std::vector<Range> parts{token.range};
        if (!names_.bare.contains(token.name) && !names_.declaredTerminals.contains(token.name) &&
            !context_.wholeWords.contains(token.name)) {
            std::vector<Range> finer = pieces(token.range);
            if (touching || joined_ || holdsHead(finer))
                parts = std::move(finer);
            else if (paired && hasGluedMark(token.name))
                parts = cutAtMarks(token.range);
        }
        for (const Range part : parts) {
            add(part, to);
            if (guessing_ && to.back().kind == TokenKind::Terminal && mayHoldSeveral(to.back()))
                once(Severity::Warning, Problem::MaybeUnsplit, part);
        }
        // A hyphen or a dot between long names may as well belong to one name.
        const auto isLong = [&](Range part) { return part.size() > 1 && isNameCharacter(source_[part.begin]); };
        if (parts.size() == 3 && isLong(parts[0]) && isLong(parts[2]) && isHead(parts[0]) != isHead(parts[2]) &&
            View(U"-.").contains(source_[parts[1].begin]) && reported_.insert(token.name).second)
            source_.warn(Problem::SplitWord, token.range,
                         {toUtf8(token.name), source_.excerpt(parts[0]) + " " + source_.excerpt(parts[1]) + " " +
                                                  source_.excerpt(parts[2])});
    }

    bool mayHoldSeveral(const Token &word) const {
        const View name = word.name;
        if (name.size() < 2 || declared_.match(name) == count(name)) return false;
        if (name.find_first_of(gluedMarks) != View::npos) return true;
        if (std::ranges::none_of(name, isNameCharacter)) return false;
        const bool operators = name[0] == U'-' || name.find_first_of(U"+*=<>!&^") != View::npos;
        if (operators) return true;
        if (isPrime(name.back()) && hasOneLetter(name)) return false;
        if (name.back() == U's' && name.size() > 3 && heads_.match(name) == count(name) - 1) return false;
        return holdsHeads(name) || (letters_ && spaced_ == 0 && !looksLikeWord(name) && !isWellKnown(name));
    }

    /// `ab` is doubtful where `a` and `b` are terminals too.
    void checkSpeltWords(const std::vector<Rule> &rules) {
        std::unordered_set<char32_t> letters;
        for (const Rule &rule : rules)
            for (const Token &token : rule.body)
                if (token.kind == TokenKind::Terminal && token.name.size() == 1 && isNameCharacter(token.name[0]))
                    letters.insert(token.name[0]);
        for (const Rule &rule : rules)
            for (const Token &token : rule.body)
                if (token.kind == TokenKind::Terminal && token.name.size() > 1 &&
                    token.range.size() == count(token.name) && known_.match(token.name) < count(token.name) &&
                    std::ranges::all_of(token.name, [&](char32_t c) { return letters.contains(c); }))
                    once(Severity::Warning, Problem::MaybeUnsplit, token.range);
    }

    void addCharacters(Range range, Tokens &to) {
        int looseBegin = range.begin;
        const auto closeLooseRun = [&](int end) {
            if (guessing_ && looksLikeWord(source_.text({looseBegin, end})))
                context_.strain += once(Severity::Warning, Problem::MaybeWord, {looseBegin, end}) ? weight::clear : 0;
        };
        for (int at = range.begin; at < range.end;) {
            const View rest = source_.text({at, range.end});
            int length = std::max(heads_.match(rest), declared_.match(rest));
            const int known = length == 0 ? known_.match(rest) : 0;
            length += known;
            if (known > 0 && guessing_)
                once(amidLetters(range, {at, at + length}) ? Severity::Warning : Severity::Note, Problem::KeptTogether,
                     {at, at + length});
            if (length > 0 || !isNameCharacter(rest[0]) || isUpper(rest[0]) || isDigit(rest[0])) {
                closeLooseRun(at);
                looseBegin = at + std::max(length, 1);
            }
            if (const int end = operatorEnd(source_, at, range.end); guessing_ && length == 0 && end != none)
                once(Severity::Warning, Problem::MaybeWord, {at, end});
            int end = at + std::max(length, 1);
            if (isUpper(rest[0]) || isHead({at, end}))
                while (end < range.end && isPrime(source_[end])) ++end;
            add({at, end}, to);
            looseBegin = looseBegin > at ? end : looseBegin;
            at = end;
        }
        closeLooseRun(range.end);
    }

    /// As `do` is in `dog`.
    bool amidLetters(Range run, Range word) const {
        return (word.begin > run.begin && isLower(source_[word.begin - 1])) ||
               (word.end < run.end && isLower(source_[word.end]));
    }

    /// In unspaced text, `aB → …` is a rule that is not context-free.
    void checkLeftSide(const Token &head) {
        const View name = head.name;
        if (name.size() < 2 || name.size() > 3 || hasOneLetter(name) || !names_.bare.contains(head.name)) return;
        if (std::ranges::none_of(name, [&](char32_t c) { return isUpper(c) && names_.bare.contains({c}); }) &&
            (name.size() > 2 || !isLower(name[0]) || !isUpper(name[1])))
            return;
        if (isLower(name[0]))
            source_.error(Problem::SeveralOnLeft, head.range, {toUtf8(name)});
        else
            once(Severity::Warning, Problem::MaybeSeveralOnLeft, head.range);
    }

    /// False if that text has had its word already.
    bool once(Severity severity, Problem problem, Range range) {
        if (!reported_.emplace(source_.text(range)).second) return false;
        source_.report(severity, problem, range, {source_.excerpt(range)});
        doubtful_ |= severity == Severity::Warning && problem != Problem::MaybeSeveralOnLeft;
        return true;
    }

    Context &context_;
    Source &source_;
    const Names &names_;
    Lexicon heads_, declared_, known_;
    NameSet reported_;
    bool guessing_ = false, doubtful_ = false;
    /// How many spaces stand between symbols.
    int spaced_ = 0;
    /// Every left side has one letter.
    bool letters_ = false;
    /// Symbols are words, but only punctuation sets them apart.
    bool joined_ = false;
};

} // namespace

void splitSymbols(Context &context, const Names &names, std::vector<Rule> &rules) {
    Splitter(context, names).run(rules);
}

} // namespace parsewalk::reading
