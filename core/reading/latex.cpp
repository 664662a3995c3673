#include "core/reading/latex.h"

#include "core/reading/directives.h"
#include "core/reading/latex_commands.h"
#include "core/reading/marks.h"
#include "core/support/unicode.h"

namespace parsewalk::reading {
namespace {

/// The name after the backslash: letters, or one other character.
View commandAt(const Source &source, int at) {
    int end = at + 1;
    while (isLower(source[end]) || isUpper(source[end])) ++end;
    return source.text({at + 1, std::min(std::max(end, at + 2), source.size())});
}

/// Which of LaTeX's marks the text shows that it uses. The others may be terminals.
struct LatexHabits {
    bool commands = false;
    bool dollars = false;
    bool alignment = false;
    bool escapedBraces = false;
};

LatexHabits latexHabitsOf(const Source &source) {
    LatexHabits habits;
    for (int index = 0; index < source.lineCount(); ++index) {
        const Range line = source.trim(source.line(index));
        if (source[line.begin] == U'%' || source[line.begin] == U'#') continue;
        bool inDollars = false;
        habits.dollars |= source.text(line) == U"$" || source.startsWith(line.begin, U"$$");
        for (int at = line.begin; at < line.end && !source.startsWith(at, U"//"); ++at) {
            if (source[at] == U'$') inDollars = !inDollars;
            if (source[at] != U'\\') continue;
            const View name = commandAt(source, at);
            const LatexCommand *command = View(U"'\"«‹").contains(source[at - 1]) && !isNameCharacter(source[at - 2])
                                              ? nullptr
                                              : latexCommand(name);
            const bool wrapped = inDollars || source[at - 1] == U'(';
            if (command && name.size() > 1) {
                habits.commands |= command->role == LatexRole::Arrow || name == U"mid" || name == U"begin" ||
                                   (wrapped && command->text == U"ε");
                habits.dollars |= inDollars;
                habits.alignment |=
                    command->role == LatexRole::Arrow && source[source.trim({line.begin, at}).end - 1] == U'&';
            }
            habits.alignment |= name == U"begin" || name == U"cr";
            habits.escapedBraces |= name == U"{";
            at += count(name);
        }
    }
    return habits;
}

class LatexTranslator {
public:
    LatexTranslator(Context &context, LatexHabits habits)
        : context_(context), source_(context.source), habits_(habits) {}

    void run() {
        while (at_ < source_.size()) step();
        context_.source = Source(std::move(source_), std::move(text_), std::move(origins_));
        context_.result.interpretation.latex = true;
    }

private:
    void put(View text, int end) {
        for (const char32_t c : text) {
            if (c == U'\n') afterRule_ = lineBlank_ ? afterRule_ : lineHasArrow_;
            lineHasArrow_ = c != U'\n' && lineHasArrow_;
            lineBlank_ = c == U'\n' || (lineBlank_ && c == U' ');
            text_ += c;
            origins_.push_back({at_, end});
        }
        at_ = end;
    }

    void copyTo(int end) {
        while (at_ < end) put(source_.text({at_, at_ + 1}), at_ + 1);
    }

    void dropSpaces() {
        for (; text_.ends_with(U' '); origins_.pop_back()) text_.pop_back();
    }

    int lineEnd() const { return source_.lineEnd(at_); }

    void step() {
        const char32_t c = source_[at_];
        if (c == U'\\') {
            command();
        } else if (c == U'%' && lineBlank_) {
            percent();
        } else if (c == U'$' && habits_.dollars) {
            dollar();
        } else if ((c == U'&' && habits_.alignment) || (c == U'~' && (habits_.alignment || habits_.dollars))) {
            put(U" ", at_ + 1);
        } else if (c == U'^' && opensPrime()) {
            ++at_;
        } else if (c == U'{') {
            // TeX would hide it, but whoever never writes \{ means a brace.
            groups_.push_back(habits_.escapedBraces || expectsGroup_ || View(U"_^").contains(source_[at_ - 1]) ||
                              source_[at_ + 1] == U'\\' ||
                              ((habits_.dollars || habits_.alignment) && source_[at_ + 1] != U' '));
            expectsGroup_ = false;
            put(groups_.back() ? U"" : U"{", at_ + 1);
        } else if (c == U'}' && !groups_.empty()) {
            put(groups_.back() ? U"" : U"}", at_ + 1);
            groups_.pop_back();
        } else if (c == U' ' && afterAngle_ == count(text_)) {
            ++at_;
        } else {
            copyTo(at_ + 1);
        }
    }

    bool opensPrime() const {
        const int from = at_ + (source_[at_ + 1] == U'{' ? 2 : 1);
        return source_[from] == U'\'' || source_.startsWith(from, U"\\prime");
    }

    void percent() {
        const Range name = directiveAt(source_, at_);
        if (!name.empty()) return copyTo(lineEnd());
        context_.result.comments.push_back(source_.span({at_, lineEnd()}));
        at_ = lineEnd();
    }

    /// A formula that holds a whole rule is set apart from the sentence around it.
    void dollar() {
        constexpr int lookahead = 200;
        constexpr int fewestWords = 4;
        if (source_[at_ + 1] == U'$') return put(U"\n", at_ + 2);
        inFormula_ = !inFormula_;
        const View ahead = source_.text({at_ + 1, std::min(lineEnd(), at_ + lookahead)});
        bool apart = false;
        if (inFormula_) {
            const View formula = ahead.substr(0, ahead.find(U'$'));
            const std::size_t arrow =
                std::min({formula.find(U"\\to"), formula.find(U"\\rightarrow"), formula.find(U'→')});
            holdsRule_ = arrow != View::npos && !trimmed(formula.substr(0, arrow)).empty();
            const int number = numberingEnd(source_, source_.skipSpaces(source_.line(source_.lineOf(at_)).begin));
            apart = holdsRule_ && (number == none || source_.skipSpaces(number) != at_);
        } else if (holdsRule_) {
            const View rest = trimmed(ahead);
            apart = !rest.empty() && !trimmed(text_).ends_with(U'→') && !rest.contains(U'|') &&
                    (View(U",.;").contains(rest[0]) || isHanzi(rest[0]) || rest.starts_with(U"and ") ||
                     std::ranges::count(rest, U' ') >= fewestWords);
            if (apart && View(U",.;").contains(rest[0])) at_ = source_.skipSpaces(at_ + 1);
        }
        put(apart ? U"\n" : U"", at_ + 1);
    }

    /// The index after `{…}` or `[…]` if it opens here and closes soon, else `from`.
    int argumentEnd(int from, char32_t opener, char32_t closer) const {
        constexpr int longestArgument = 100;
        if (source_[from] != opener) return from;
        int depth = 0;
        for (int at = from; at < from + longestArgument && source_[at] != U'\n'; ++at) {
            depth += static_cast<int>(source_[at] == opener) - static_cast<int>(source_[at] == closer);
            if (depth == 0) return at + 1;
        }
        return from;
    }

    void command() {
        const View name = commandAt(source_, at_);
        int end = at_ + 1 + count(name);
        const LatexCommand *known = latexCommand(name);
        if (!known && source_[end] != U'{') return copyTo(name == U"\n" ? at_ + 1 : end);
        switch (known ? known->role : LatexRole::Typeface) {
        case LatexRole::Arrow:
            // In a column of arrows, the left side is written once.
            put(lineBlank_ && afterRule_ ? U"|" : known->text, end);
            lineHasArrow_ = true;
            break;
        case LatexRole::Sign: putApart(known->text, end); break;
        case LatexRole::Text:
            if (name == U"rangle") dropSpaces();
            if (name == U"\\") end = argumentEnd(end, U'[', U']');
            put(known->text, end);
            if (name == U"langle") afterAngle_ = count(text_);
            expectsGroup_ = known->text.empty() && source_[end] == U'{';
            break;
        case LatexRole::Setting: {
            const bool columns = source_.startsWith(end, U"{array") || source_.startsWith(end, U"{tabular") ||
                                 source_.startsWith(end, U"{alignat");
            end = argumentEnd(argumentEnd(end + (source_[end] == U'*' ? 1 : 0), U'[', U']'), U'{', U'}');
            put(known->text, name == U"begin" && columns ? argumentEnd(end, U'{', U'}') : end);
            break;
        }
        case LatexRole::Typeface: typeface(name, source_.skipSpaces(end));
        }
    }

    void putApart(View text, int end) {
        if (afterAngle_ != count(text_)) put(U" ", at_);
        put(text, end);
        if (!View(U"'_^").contains(source_[end])) put(U" ", end);
    }

    /// `\textbf{id}` is one symbol, while `\text{aSb}` is only upright.
    void typeface(View name, int open) {
        const int end = argumentEnd(open, U'{', U'}');
        const View inner = end > open ? trimmed(source_.text({open + 1, end - 1})) : View();
        if (name == U"texttt" && (inner == U"|" || inner == U"->"))
            return putApart(U"'" + std::u32string(inner) + U"'", end);
        const bool word =
            inner.size() > 1 && std::ranges::all_of(inner, [](char32_t c) { return isNameCharacter(c) || c == U'-'; });
        const bool upright = name == U"text" || name == U"mathrm";
        if (word &&
            (!upright || isWellKnown(inner) || (inner.size() > 2 && std::ranges::none_of(inner.substr(1), isUpper)))) {
            context_.wholeWords.emplace(inner);
            return putApart(inner, end);
        }
        at_ = open;
        expectsGroup_ = source_[open] == U'{';
    }

    Context &context_;
    Source &source_;
    LatexHabits habits_;
    std::u32string text_;
    std::vector<Range> origins_;
    /// For each open brace, whether it only groups.
    std::vector<bool> groups_;
    int at_ = 0;
    /// The length of the text right after a `\langle`.
    int afterAngle_ = none;
    bool lineBlank_ = true, lineHasArrow_ = false, afterRule_ = false;
    bool expectsGroup_ = false, inFormula_ = false, holdsRule_ = false;
};

} // namespace

bool translateLatex(Context &context) {
    if (context.source.find(U"\\", 0) == none) return false;
    const LatexHabits habits = latexHabitsOf(context.source);
    if (habits.commands) LatexTranslator(context, habits).run();
    return habits.commands;
}

} // namespace parsewalk::reading
