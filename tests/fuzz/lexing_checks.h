#pragma once

#include "tests/fuzz/checks.h"
#include "ui/document/lexing/document_patterns.h"
#include "ui/document/lexing/lexer.h"

namespace parsewalk::fuzz {

/// The input is a file and, after a form feed, a program. With none the file is its own program.
inline std::pair<QString, QString> fileAndProgram(const std::uint8_t *data, std::size_t size) {
    const QString text =
        ui::storable(QString::fromUtf8(reinterpret_cast<const char *>(data), static_cast<qsizetype>(size)));
    return {text.section(u'\f', 0, 0), text.section(u'\f', -1)};
}

inline void checkScanning(const ui::DocumentContent &document, const QString &program) {
    try {
        const Reading reading = ui::readWithLexer(document);
        require(hasError(reading.diagnostics) == !reading.grammar, "there is either a grammar or an error");
        if (!reading.grammar) return;
        const Sentence sentence = ui::Lexer(document, reading).scan(program);
        const ProgramText &text = *sentence.program;
        require(count(text.lexemes().tokens) == sentence.size(), "each token has a place");
        for (int position = 0, end = 0; position < sentence.size(); ++position) {
            const TextRange range = text.rangeOf(position);
            require(end <= range.begin && range.begin <= range.end && range.end <= count(text.text()),
                    "the tokens stand in order within the text");
            require(sentence.tokens[position] < reading.grammar->endMarker(), "a token is a terminal");
            require((sentence.tokens[position] == none) == sentence.strays.contains(position), "a stray has its text");
            end = range.end;
        }
    } catch (const LimitExceeded &exceeded) {
        require(exceeded.limit != Limit::FileBytes, "a small input is not too large");
    }
}

} // namespace parsewalk::fuzz
