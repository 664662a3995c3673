#pragma once

#include "ui/content/marking/answer_file.h"
#include "ui/content/marking/own_numbers.h"

namespace parsewalk::ui {

/// A symbol's name in quotes, if it would pass for the punctuation of a sentence or a list.
QString amidWords(const QString &name);
/// The same for each symbol of a text that loses its colours.
QString amidWords(const Text &text);

/// Rows, states and productions are named as the student named them.
struct WrongCell {
    QString row, column;
    /// Both blank where the mistake is no single cell's.
    QString found, expected;
    /// What kind of mistake it is, in a sentence or two.
    Text remark;
    /// Nothing for a row or column that should not be there.
    std::optional<Slip> slip;
    /// What explain() should say more about, under the grade's method.
    Target why;
    /// Its name in the key, which is the same for the whole class; and what the key has there.
    QString keyName, keyText;
    /// In the grade's file. The heading is `none` for a row's label.
    int fileRow = none;
    int heading = none;
    /// The index of the first mistake, if this one follows from it.
    int cause = none;

    /// What was found and what expected; blank where the mistake is no single cell's.
    QString comparison() const;
    /// All of it in plain sentences.
    QString message() const;
};

/// What a student does throughout, and is not blamed for in each cell.
struct Habits {
    int firstRule = 1;
    /// Their own names for symbols.
    QList<std::pair<QString, SymbolId>> aliases;

    AnswerReader reader(const AnswerKey &key) const;
};

struct Grade {
    /// Of the cells that the key or the answer fills.
    int score = 0;
    int outOf = 0;
    /// The key's cells, empty ones included.
    int total = 0;
    /// In the order of the key.
    QList<WrongCell> mistakes;
    /// One for each systematic slip.
    QStringList notes;
    /// The student's table, and after it the rows and columns that it lacks.
    AnswerFile file;
    /// How many of the file's rows the student wrote.
    int writtenRows = 0;
    /// The text that it was read from.
    QString source;
    /// Of the table that it was compared with.
    Method method = Method::Ll1;
    Habits habits;
    OwnNumbers numbers;

    int correct() const { return std::max(0, total - count(mistakes)); }
    int lost() const { return outOf - score; }
    /// Of two readings of one answer, whether this one makes more sense.
    bool beats(const Grade &other) const { return score != other.score ? score > other.score : outOf < other.outOf; }
    /// The mistakes' indices: first the one from which most others follow, each before those that follow from it.
    std::vector<int> order() const;
};

} // namespace parsewalk::ui
