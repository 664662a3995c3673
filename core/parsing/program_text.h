#pragma once

#include "core/grammar/draft.h"

#include <map>
#include <string_view>

namespace parsewalk {

/// Bytes of a text; `end` is excluded.
struct TextRange {
    int begin = 0;
    int end = 0;

    bool operator==(const TextRange &) const = default;
};

/// What a lexer found in a text.
struct Lexemes {
    /// One for each token of the sentence, in order.
    std::vector<TextRange> tokens;
    /// What was skipped, but for white space.
    std::vector<TextRange> comments;
    /// By position: the names of tokens that a Lex file returns and no rule has. The sentence has `none` there.
    std::map<int, std::string> foreignNames;
    /// The last token is a comment or a string that the text ends in.
    bool endsUnclosed = false;
    /// The text ends in the last of the comments, and the rules let that pass.
    bool endsInComment = false;
};

/// A program in UTF-8, and where its tokens stand. A position counts tokens; the one past the last is the end of the
/// input, which is empty and stands right after the last token. No answer takes longer than a binary search.
class ProgramText {
public:
    ProgramText(std::string text, Lexemes lexemes);

    const std::string &text() const { return text_; }
    const Lexemes &lexemes() const { return lexemes_; }

    TextRange rangeOf(int position) const;
    std::string_view textOf(int position) const;
    /// In characters. The length of a token that goes on over lines counts all of it.
    Span spanOf(int position) const { return spanOf(rangeOf(position)); }
    Span spanOf(TextRange range) const;
    /// The first token that ends after this byte, which is the end of the input if there is none.
    int positionAt(int byte) const;

    /// Between bytes and the offsets of the same text in UTF-16, as a text editor counts.
    int utf16Of(int byte) const;
    int byteOf(int utf16) const;

private:
    /// What stands before a byte.
    struct Counts {
        int characters = 0;
        int utf16 = 0;

        void add(std::string_view bytes);
    };

    Counts countsAt(int byte) const;

    std::string text_;
    Lexemes lexemes_;
    std::vector<int> lineStarts_{0};
    /// At even distances, so that a long line is never counted through.
    std::vector<Counts> milestones_;
};

} // namespace parsewalk
