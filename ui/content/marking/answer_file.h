#pragma once

#include "ui/content/marking/text_layouts.h"
#include "ui/content/practice/answer_key.h"

namespace parsewalk::ui {

/// A student's table, in their own order of rows and columns.
struct AnswerFile {
    struct Heading {
        QString title;
        /// The key's column, or `none`.
        int column = none;
        bool operator==(const Heading &) const = default;
    };
    struct Row {
        QString label;
        /// By heading; blank cells are left out.
        std::map<int, QString> cells;
        bool operator==(const Row &) const = default;
    };

    QString corner;
    QList<Heading> headings;
    QList<Row> rows;

    bool operator==(const AnswerFile &) const = default;
    /// The heading of a column of the key, or `none`.
    int headingOf(int column) const;
    /// Blank if either is `none`.
    QString text(int row, int heading) const;
    /// How many of its columns the key has too.
    int knownColumns() const;
    bool hasTextUnder(int heading) const;
};

/// A way in which a text holds the sets or the table.
struct FoundAnswer {
    TextLayout layout;
    AnswerFile file;
};

/// Each way that gives another table, the likeliest first. Titles, notes and repeated headers are skipped, and parts
/// that stand under each other, such as ACTION and GOTO, are joined. Throws Cancelled.
QList<FoundAnswer> findAnswers(const AnswerKey &key, const QString &text, const std::stop_token &stop = {});
/// Nothing if no row names enough of the key's columns.
std::optional<AnswerFile> readAnswer(const AnswerKey &key, const AnswerReader &reader, const TextLayout &layout);

/// Whether the text names a state, or a symbol or production that has a row.
bool namesRow(const AnswerKey &key, const AnswerReader &reader, const QString &label);

/// Whether the text opens with a header of some of the key's columns, as the second part of a split table does.
bool hasOwnHeader(const AnswerKey &key, const QString &text);

} // namespace parsewalk::ui
