#include "app/cli/assignment.h"
#include "app/cli/command.h"
#include "app/cli/json.h"
#include "ui/content/marking/feedback_sheets.h"
#include "ui/content/practice/suggestions.h"
#include "ui/document/platform/native_file.h"
#include "ui/document/platform/native_path.h"
#include "ui/export/gradebook_files.h"

namespace parsewalk::cli {
namespace {

QJsonObject resultJson(const ui::GradedFile &file) {
    if (!file.grade) return {{"file", file.path}, {"error", file.grade.error()}};
    const ui::Grade &grade = *file.grade;
    QJsonArray mistakes;
    for (const ui::WrongCell &wrong : grade.mistakes)
        mistakes << QJsonObject{{"row", wrong.row},
                                {"column", wrong.column},
                                {"message", wrong.message()},
                                {"followsFrom", wrong.cause == none ? QJsonValue() : wrong.cause}};
    return {{"file", file.path},
            {"score", grade.score},
            {"outOf", grade.outOf},
            {"correct", grade.correct()},
            {"total", grade.total},
            {"mistakes", mistakes},
            {"notes", QJsonArray::fromStringList(grade.notes)}};
}

ui::Assignment assignmentAsked(Invocation &call) {
    ui::Assignment asked{
        static_cast<ui::Subject>(call.choice("what", {"sets", "table", "trace", "vt-sets", "relations"}))};
    if (asked.subject == ui::Subject::Table || asked.subject == ui::Subject::Trace) asked.method = call.method();
    if (call.isSet("columns") && asked.subject != ui::Subject::Sets)
        throw Failure{Tr::tr("--columns goes with --what sets.")};
    if (call.isSet("columns")) {
        const QList<SetKind> columns = columnsOf(call);
        asked.columns.assign(columns.begin(), columns.end());
    }
    if (asked.subject != ui::Subject::Trace) return asked;
    // As on a worksheet.
    asked.sentence = call.isSet("input")
                         ? call.value("input")
                         : ui::suggestionsFor(call.analysis(), call.loaded().inputs()).sentences.value(0);
    return asked;
}

/// One line that rewrites itself, and is gone at the end. A script's log gets none.
void showMarkingProgress(int done, int total) {
    if (total < 2 || !ui::isTerminal(stderr)) return;
    const QString line = Tr::tr("Marking: %1 of %2").arg(ui::num(done), ui::num(total));
    printError(u'\r' + (done < total ? line : QString(2 * line.size(), u' ') + u'\r'));
}

void printGradebook(const ui::Gradebook &book, bool withFeedback) {
    print(*book.scores(!withFeedback || book.files().size() > 1));
    for (int file = 0; withFeedback && file < count(book.files()); ++file) {
        const ui::GradeResult &grade = book.files()[file].grade;
        if (!grade || (grade->mistakes.isEmpty() && grade->notes.isEmpty())) continue;
        QStringList lines = grade->notes;
        for (const int index : grade->order()) {
            const ui::WrongCell &wrong = grade->mistakes[index];
            lines << (wrong.cause == none ? "" : "  ") + Tr::tr("%1: %2").arg(ui::placeText(wrong), wrong.message());
        }
        print("\n" + book.student(file) + "\n  " + lines.join("\n  ") + "\n");
    }
    if (const ui::SheetPtr common = book.commonMistakes();
        withFeedback && book.files().size() > 1 && common->rowCount() > 0) {
        print("\n" + common->title() + "\n");
        print(*common);
    }
}

Status run(Invocation &call) {
    const ui::AnswerKey key = orFail(ui::answerKeyFor(call.analysis(), assignmentAsked(call)));
    const QStringList paths = ui::withWildcardsExpanded(call.operands());
    if (paths.isEmpty()) throw Failure{Tr::tr("Name at least one file to mark.")};
    if (call.isSet("output")) orFail(ui::checkGradebookPath(call.value("output")));
    const ui::Gradebook book(key.sheet()->title(),
                             ui::gradeFiles(key, paths, [&](int done) { showMarkingProgress(done, count(paths)); }));
    Status status = Status::Done;
    QJsonArray results;
    for (const ui::GradedFile &file : book.files()) {
        if (!file.grade) reportAt(file.path, {}, Severity::Error, file.grade.error());
        status = std::max(status, !file.grade                      ? Status::Refused
                                  : file.grade->mistakes.isEmpty() ? Status::Done
                                                                   : Status::Rejected);
        if (call.wantsJson()) results << resultJson(file);
    }
    if (call.wantsJson())
        print(QJsonObject{{"results", results}});
    else
        printGradebook(book, !call.isSet("output") && !call.isSet("feedback"));
    if (call.isSet("output")) orFail(ui::exportGradebook(book, call.value("output")));
    if (call.isSet("feedback")) orFail(ui::exportFeedback(book, call.required("feedback")));
    return status;
}

Options options() {
    return {{"what", Tr::tr("What the files hold."), "sets|table|trace|vt-sets|relations"},
            methodOption(),
            inputOption(),
            {"columns", Tr::tr("The columns of the sets that count, such as first,follow (default all four)."), "LIST"},
            {"output", Tr::tr("Write the gradebook, as .xlsx or .csv."), "PATH"},
            {"feedback", Tr::tr("Write a page for each student into this folder."), "FOLDER"}};
}

const Registration registration({.name = "grade",
                                 .operands = "FILE ANSWER…",
                                 .summary = [] { return Tr::tr("Mark students' sets, tables or traces."); },
                                 .options = options,
                                 .run = run});

} // namespace
} // namespace parsewalk::cli
