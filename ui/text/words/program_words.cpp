#include "ui/text/words/program_words.h"

#include "core/parsing/program_text.h"
#include "core/support/unicode.h"

namespace parsewalk::ui {

QString shownLexeme(std::string_view text, int mostCharacters) {
    constexpr std::size_t mostBytesEach = 4;
    const std::u32string characters = toUtf32(text.substr(0, mostBytesEach * (mostCharacters + 1)));
    const bool cut = count(characters) > mostCharacters;
    QString shown;
    for (const char32_t c : std::u32string_view(characters).substr(0, cut ? mostCharacters - 1 : mostCharacters)) {
        if (c == U'\n' || c == U'\t')
            shown += c == U'\n' ? "\\n" : "\\t";
        else if (c < U' ' || (c >= 0x7F && c < 0xA0) || isInvisible(c))
            shown += "\\u" + QString::number(c, 16).toUpper().rightJustified(4, u'0');
        else
            shown += QChar::fromUcs4(c);
    }
    return cut ? shown + "…" : shown;
}

Text strayText(const Sentence &sentence, int position) {
    const Text text(shownLexeme(sentence.program->textOf(position)), Tone::Conflict);
    if (sentence.program->lexemes().endsUnclosed && position == sentence.size() - 1)
        return format(Tr::tr("“%1” is never closed"), {text});
    const std::map<int, std::string> &foreign = sentence.program->lexemes().foreignNames;
    const auto name = foreign.find(position);
    const std::u32string typed = toUtf32(sentence.program->textOf(position));
    if (name == foreign.end() && count(typed) == 1 && typed[0] >= U'！' && typed[0] <= U'～')
        return format(Tr::tr("“%1” is a full-width character and matches no token; the plain one is “%2”"),
                      {text, qs(toUtf8(fold(typed)))});
    if (name == foreign.end()) return format(Tr::tr("“%1” matches no token"), {text});
    return format(Tr::tr("“%1” is the token %2, which no rule has"), {text, qs(name->second)});
}

Text openCommentText(const ProgramText &program) {
    const std::string_view comment = std::string_view(program.text()).substr(program.lexemes().comments.back().begin);
    return format(Tr::tr("“%1” is never closed, so the rest of the program is skipped."),
                  {Text(shownLexeme(comment.substr(0, comment.find('\n'))), Tone::Conflict)});
}

} // namespace parsewalk::ui
