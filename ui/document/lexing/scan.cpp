#include "ui/document/lexing/scan.h"

#include "core/lexing/action_run.h"
#include "core/lexing/words.h"
#include "core/parsing/program_text.h"
#include "core/support/limits.h"

namespace parsewalk::ui {
namespace {

using lexing::Fate;

bool isAllBlank(std::string_view text) { return std::ranges::all_of(text, lexing::isBlankByte); }

bool looksLikeLayout(std::string_view text) {
    const std::string_view opening = text.substr(0, 2);
    return isAllBlank(text) || lexing::isOneOf(opening, {"//", "/*", "(*"}) ||
           (text.size() > 2 && (opening == "--" || std::string_view("#{;%").contains(text[0])));
}

class Scan {
public:
    Scan(const CompiledLexer &lexer, std::string_view text)
        : lexer_(lexer), rules_(lexer.spec.rules), text_(text), actions_(lexer.spec, text), quietUntil_(rules_.size()) {
    }

    std::pair<Sentence, Lexemes> run(const std::stop_token &stop) {
        enter();
        while (at_ < count(text_) && !ended_) {
            throwIfStopped(stop);
            step();
        }
        if (ended_)
            skip({at_, count(text_)});
        else
            finish();
        for (auto &[position, text] : sentence_.strays) text = textOf(lexemes_.tokens[position]);
        return {std::move(sentence_), std::move(lexemes_)};
    }

private:
    /// Text that is being read in pieces, in another start condition: a comment, or a string.
    struct Excursion {
        int begin = 0;
        int home = 0;
    };

    std::string_view textOf(TextRange range) const { return text_.substr(range.begin, range.end - range.begin); }
    int characterEnd(int at) const {
        while (at < count(text_) && lexing::isInsideCharacter(text_[at])) ++at;
        return at;
    }

    void enter() {
        int end = at_;
        if (lexer_.spec.entry.op != lexing::Op::Block || !lexer_.spec.entry.parts.empty())
            actions_.run(lexer_.spec.entry, at_, end);
    }

    bool applies(const lexing::LexRule &rule) const {
        if (rule.pattern.atLineStart && at_ > 0 && text_[at_ - 1] != '\n') return false;
        return rule.conditions[actions_.condition()] || (!excursion_ && !more_ && rule.conditions.none());
    }

    /// The rule, or `none`, and how much it consumes.
    std::pair<int, int> longestMatch() {
        int best = none;
        Matcher::Match longest;
        for (const int rule : lexer_.candidates[static_cast<unsigned char>(text_[at_])]) {
            if (at_ < quietUntil_[rule] || !applies(rules_[rule])) continue;
            const Matcher &matcher = lexer_.matchers[rule];
            const std::optional<Matcher::Match> match = matcher.match(text_, at_);
            // A rule may read far before it fails. One search tells where it need not be tried, so the scan stays
            // linear.
            if (!match) quietUntil_[rule] = matcher.nextStart(text_, at_ + 1);
            if (!match || match->length <= longest.length) continue;
            best = rule;
            longest = *match;
        }
        return {best, longest.kept};
    }

    void step() {
        constexpr int mostIdleSteps = 100;
        if (lexer_.spec.blanksFirst && lexing::isBlankByte(text_[at_])) {
            ++at_;
            return;
        }
        const int from = at_;
        const auto [rule, length] = idleSteps_ < mostIdleSteps ? longestMatch() : std::pair(none, 0);
        if (rule != none) {
            perform(rules_[rule], length);
        } else {
            at_ = characterEnd(at_ + 1);
            if (!excursion_) addStray({more_.value_or(from), at_}, false);
            more_.reset();
        }
        if (at_ < from) std::ranges::fill(quietUntil_, 0);
        idleSteps_ = at_ > furthest_ ? 0 : idleSteps_ + 1;
        furthest_ = std::max(furthest_, at_);
    }

    void perform(const lexing::LexRule &rule, int length) {
        const int home = actions_.condition();
        const int tokensBefore = sentence_.size();
        TextRange range{more_.value_or(at_), at_ + length};
        const lexing::Deed deed = actions_.run(rule.action, range.begin, range.end);
        // Lex matches bytes, but a token is whole characters.
        if (deed.token || deed.complained || deed.printed) range.end = characterEnd(range.end);
        at_ = range.end;
        more_ = deed.more && !deed.token ? std::optional(range.begin) : std::nullopt;
        const int condition = actions_.condition();
        const bool returned = excursion_ && condition != home && (condition == excursion_->home || condition == 0);
        if (excursion_ && (returned || rule.atEnd)) range.begin = std::min(range.begin, excursion_->begin);

        const bool lost = deed.token && (*deed.token < 0 || *deed.token >= count(lexer_.tokens));
        const bool gives = deed.token && !lost && lexer_.tokens[*deed.token].fate != Fate::EndsInput;
        // The rule for a line end may print the errors of its line.
        const bool complains = deed.complained && (rule.pattern.catchAll || excursion_);
        const bool refuses = complains || ((deed.complained || deed.printed) && !isAllBlank(textOf(range)));
        if (deed.unclosed || lost || (refuses && !gives)) {
            addStray(range, true, rule.pattern.catchAll);
        } else if (gives) {
            give(lexer_.tokens[*deed.token], range, rule.atEnd);
        } else if (deed.token) {
            ended_ = true;
        } else if (!excursion_ && condition != home && range.end > range.begin) {
            excursion_ = {range.begin, home};
        } else if (!more_ && (!excursion_ || returned)) {
            skip(range);
        }
        const bool failed = sentence_.size() > tokensBefore && sentence_.tokens.back() == none;
        lexemes_.endsUnclosed |= failed && (deed.unclosed || (rule.atEnd && excursion_));
        if (returned || deed.token) excursion_.reset();
        if (deed.token) enter();
    }

    void give(const lexing::LexToken &token, TextRange range, bool atEnd) {
        if (token.fate == Fate::Terminal) return add(token.terminal, range);
        if (token.fate == Fate::Skipped ||
            (token.fate == Fate::Undeclared && !lexing::namesFault(token.name) && looksLikeLayout(textOf(range))))
            return skip(range);
        // A name for the end of the input that the grammar does not use.
        if (atEnd && range.begin == range.end) return;
        const bool wide = token.name.starts_with('\\') && !textOf(range).empty() &&
                          static_cast<unsigned char>(text_[range.begin]) >= 0x80;
        lexemes_.foreignNames.emplace(sentence_.size(), wide ? std::string(textOf(range)) : token.name);
        add(none, range);
    }

    void add(SymbolId terminal, TextRange range) {
        // Pieces and yyless() must not make tokens overlap.
        if (!lexemes_.tokens.empty()) range.begin = std::max(range.begin, lexemes_.tokens.back().end);
        range.end = std::max(range.end, range.begin);
        if (terminal == none) sentence_.strays.emplace_hint(sentence_.strays.end(), sentence_.size(), "");
        sentence_.tokens.push_back(terminal);
        lexemes_.tokens.push_back(range);
        inStray_ = false;
    }

    /// Single characters that stand side by side make one error.
    void addStray(TextRange range, bool evenBlank, bool joins = true) {
        if (range.begin == range.end || (!evenBlank && isAllBlank(textOf(range)))) return;
        if (joins && inStray_ && lexemes_.tokens.back().end == range.begin)
            lexemes_.tokens.back().end = range.end;
        else
            add(none, range);
        inStray_ = joins;
    }

    void skip(TextRange range) {
        if (!lexemes_.tokens.empty()) range.begin = std::max(range.begin, lexemes_.tokens.back().end);
        if (range.begin < range.end && !isAllBlank(textOf(range))) lexemes_.comments.push_back(range);
    }

    /// Whether the text in this condition waits for a closer. A comment that a line end closes does not.
    bool awaitsCloser() const {
        const bool inFirstLine = !text_.substr(excursion_->begin).contains('\n');
        bool closable = false;
        for (int index = 0; index < count(rules_); ++index) {
            const lexing::LexRule &rule = rules_[index];
            if (rule.atEnd || !rule.conditions[actions_.condition()] || lexer_.matchers[index].fault() ||
                !(rule.action.holds(lexing::Op::Begin) || rule.action.holds(lexing::Op::Pop)))
                continue;
            if (inFirstLine && lexer_.matchers[index].matchesWhole("\n")) return false;
            closable = true;
        }
        return closable;
    }

    void finish() {
        const std::optional<Excursion> open = excursion_;
        const bool waits = open && awaitsCloser() && !isAllBlank(text_.substr(open->begin));
        const int tokensBefore = sentence_.size();
        const auto rule = std::ranges::find_if(rules_, [this](const lexing::LexRule &each) {
            return each.atEnd && each.conditions[actions_.condition()];
        });
        if (rule != rules_.end())
            perform(*rule, 0);
        else if (more_)
            addStray({*more_, at_}, false);
        if (!open || sentence_.size() > tokensBefore) return;
        const auto endsInSkipped = [this] { return !lexemes_.comments.empty() && lexemes_.comments.back().end == at_; };
        if (!endsInSkipped()) skip({open->begin, at_});
        lexemes_.endsInComment = waits && endsInSkipped();
    }

    const CompiledLexer &lexer_;
    const std::vector<lexing::LexRule> &rules_;
    std::string_view text_;
    lexing::ActionRun actions_;
    /// By rule: it has no match before here.
    std::vector<int> quietUntil_;
    int at_ = 0, furthest_ = 0;
    /// Since the scan last got further. Rules that put all their text back may go round for ever.
    int idleSteps_ = 0;
    std::optional<Excursion> excursion_;
    /// Where the text starts that the next match adds to.
    std::optional<int> more_;
    bool inStray_ = false, ended_ = false;
    Sentence sentence_;
    Lexemes lexemes_;
};

} // namespace

Sentence scanProgram(const CompiledLexer &lexer, std::string text, const std::stop_token &stop) {
    auto [sentence, lexemes] = Scan(lexer, text).run(stop);
    sentence.program = std::make_shared<const ProgramText>(std::move(text), std::move(lexemes));
    return std::move(sentence);
}

} // namespace parsewalk::ui
