#pragma once

#include "core/analysis/analysis.h"
#include "core/sets/set_kind.h"
#include "core/transform/transform.h"
#include "ui/content/runs/parse_run.h"
#include "ui/content/sheets/writing_sheet.h"
#include "ui/content/shows/exhibit.h"
#include "ui/text/technique.h"
#include "ui/text/words/operator_words.h"

namespace parsewalk::ui {

/// The questions after Transform are about the new grammar.
enum class Question { Derivation, Tree, Phrases, Cyk, Transform, Sets, Items, Table, Functions, Trace };

/// As on the command line, by Question.
QStringList questionKeys();

/// What a worksheet asks about a grammar.
struct QuestionSet {
    QList<Question> questions;
    Technique method = Method::Ll1;
    /// The columns of the sets.
    QList<SetKind> sets{SetKind::Nullable, SetKind::First, SetKind::Follow, SetKind::Select};
    QString sentence;
    /// A sentential form.
    QString form;
    Goal goal = Goal::Ll1;
    StepForm steps;
    FunctionMethod functions = FunctionMethod::LongestPath;
    /// Which of several this is, from 1.
    int variant = none;

    bool asks(Question question) const { return questions.contains(question); }
    bool usesMethod() const { return asks(Question::Items) || asks(Question::Table) || asks(Question::Trace); }
    /// Whether the answers refer to the augmenting rule.
    bool usesRuleZero() const { return usesMethod() && method.method() && isLr(*method.method()); }
    bool usesSentence() const { return asks(Question::Trace) || asks(Question::Cyk); }
    bool usesForm() const { return asks(Question::Derivation) || asks(Question::Tree) || asks(Question::Phrases); }
};

/// A document has the grammar, instructions, a name line and room to write. A spreadsheet has one bare table for each
/// question, laid out as marking reads it.
enum class Medium { Document, Spreadsheet };

/// One numbered part of a worksheet.
struct Task {
    /// The table to fill in, with its answers. Its title is the task's.
    SheetPtr key;
    Text instruction;
    WritingSheet::Form form;
    /// What the student needs, and no other task asks for. It follows the instruction.
    QList<Part> given;
    /// Stands in the key in place of the table, if the answer is more than a table holds.
    QList<Part> answer;
};

/// The error is a translated sentence. Throws LimitExceeded and Cancelled.
std::expected<QList<Task>, QString> tasksOf(const AnalysisPtr &analysis, const QuestionSet &asked, Medium medium,
                                            const std::stop_token &stop = {});

/// The sheet under another title; with `columns`, only those.
SheetPtr retitled(const SheetPtr &sheet, const QString &title, std::vector<int> columns = {});

} // namespace parsewalk::ui
