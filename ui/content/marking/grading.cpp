#include "ui/content/marking/grading.h"

#include "ui/content/marking/cell_grader.h"
#include "ui/content/marking/html_tables.h"
#include "ui/content/marking/systematic_slips.h"
#include "ui/content/marking/trace_grader.h"
#include "ui/document/file_io.h"
#include "ui/document/office_tables.h"
#include "ui/text/words/diagnostic_words.h"

namespace parsewalk::ui {
namespace {

QString noHeaderText(const AnswerKey &key) {
    if (key.isGrid())
        return Tr::tr("No row names the grammar's symbols as columns. Is the header "
                      "there, and is this the table of this grammar?");
    if (key.operators())
        return Tr::tr("No row names a column FIRSTVT or LASTVT, and no line reads like FIRSTVT(A) = { a, b }.");
    return Tr::tr("No row names a column FIRST, FOLLOW, SELECT or nullable, and no "
                  "line reads like FIRST(A) = { a, b }.");
}

GradeResult gradeSetsOrTable(const AnswerKey &key, const QString &text, const std::stop_token &stop) {
    constexpr int spareRows = 1'000;
    const QList<FoundAnswer> answers = findAnswers(key, text, stop);
    if (answers.isEmpty()) return std::unexpected(noHeaderText(key));
    std::optional<Grade> best;
    const FoundAnswer *chosen = nullptr;
    for (const FoundAnswer &answer : answers) {
        if (count(answer.file.rows) > 2 * key.sheet()->rowCount() + spareRows) continue;
        Grade grade = gradeCells(key, {}, answer.file, stop);
        if (best && !grade.beats(*best)) continue;
        best = std::move(grade);
        chosen = &answer;
        if (best->lost() == 0) break;
    }
    if (!best)
        return std::unexpected(
            Tr::tr("The file has far more rows than the answer: %1.").arg(answers[0].file.rows.size()));
    return allowForSlips(key, *chosen, std::move(*best), stop);
}

/// ACTION and GOTO may be two tables, so may the sets, and a wide table is cut into several. A list of productions is
/// no part of any.
QStringList joinedTables(const AnswerKey &key, const QStringList &tables) {
    constexpr int mostParts = 8;
    QStringList joined;
    for (qsizetype at = 1, first = 0; at < tables.size(); ++at) {
        if (!key.trace() && !hasOwnHeader(key, tables[at]) && !gradeText(key, tables[at])) {
            first = at;
            continue;
        }
        joined << tables.mid(at - 1, 2).join(u'\n');
        if (const qsizetype parts = at - first + 1; !key.trace() && parts > 2 && parts <= mostParts)
            joined << tables.mid(first, parts).join(u'\n');
    }
    return joined;
}

/// Of two tables in one file. A parse table beside a trace has some of its headings, and may start as it does.
bool isLikelier(const AnswerKey &key, const Grade &grade, const Grade &other) {
    const int more = key.trace() ? grade.file.knownColumns() - other.file.knownColumns() : 0;
    return more != 0 ? more > 0 : grade.beats(other);
}

/// The texts of a file that may each be the answer.
std::expected<QStringList, QString> answerTexts(const AnswerKey &key, const QString &path) {
    const auto bytes = readBytes(path, mostTextBytes);
    if (!bytes) return std::unexpected(bytes.error());
    if (isOfficeFile(*bytes)) {
        const auto tables = readOfficeTables(*bytes);
        if (!tables) return std::unexpected(cannotRead(path, tables.error()));
        return *tables + joinedTables(key, *tables);
    }
    const auto decoded = decode(*bytes);
    if (!decoded) return std::unexpected(cannotRead(path, decoded.error()));
    const QString tables = decoded->text.trimmed().startsWith(u'<') ? tablesInHtml(decoded->text) : QString();
    return QStringList{tables.isEmpty() ? decoded->text : tables};
}

} // namespace

GradeResult gradeText(const AnswerKey &key, const QString &text, const std::stop_token &stop) {
    const QString source = storable(text);
    try {
        GradeResult grade;
        if (!key.trace())
            grade = gradeSetsOrTable(key, source, stop);
        else if (std::optional<Grade> traced = gradeTrace(key, source, stop))
            grade = std::move(*traced);
        else
            grade = std::unexpected(Tr::tr("No row names the columns of a trace, such as stack, input and action."));
        if (grade) grade->source = source;
        return grade;
    } catch (const LimitExceeded &exceeded) {
        return std::unexpected(describe(exceeded));
    }
}

GradedFile gradeFile(const AnswerKey &key, const QString &path, const std::stop_token &stop) {
    try {
        const auto texts = answerTexts(key, path);
        if (!texts) return {path, std::unexpected(texts.error())};
        GradeResult best = gradeText(key, texts->front(), stop);
        for (const QString &text : texts->mid(1)) {
            if (best && best->lost() == 0 && !key.assignment().columns.empty()) break;
            if (GradeResult grade = gradeText(key, text, stop); grade && (!best || isLikelier(key, *grade, *best)))
                best = std::move(grade);
        }
        return {path, std::move(best)};
    } catch (const LimitExceeded &past) {
        return {path, std::unexpected(Tr::tr("The file is larger than %1 bytes.").arg(past.size))};
    } catch (const std::bad_alloc &) {
        return {path, std::unexpected(Tr::tr("The machine ran out of memory."))};
    }
}

QList<GradedFile> gradeFiles(const AnswerKey &key, const QStringList &paths, const std::function<void(int)> &progress,
                             const std::stop_token &stop) {
    QList<GradedFile> files;
    for (const QString &path : paths) {
        throwIfStopped(stop);
        files << gradeFile(key, path, stop);
        progress(count(files));
    }
    return files;
}

} // namespace parsewalk::ui
