#include "ui/practice/saved_work.h"

#include "ui/document/file_io.h"

#include <QDir>
#include <QJsonDocument>
#include <QStandardPaths>

namespace parsewalk::ui {
namespace {

constexpr int fileVersion = 1;
constexpr qint64 mostBytes = 64'000'000;

} // namespace

QString savedWorkPath() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/practice.json";
}

std::expected<void, QString> saveWork(const Work &work, const QString &path) {
    QDir().mkpath(QFileInfo(path).path()); // if this fails, so does the write, and it says why
    const QJsonObject saved{{"version", fileVersion},
                            {"document", serializeDocument(work.document)},
                            {"exercise", work.exercise->save()},
                            {"draft", work.draft},
                            {"open", work.open}};
    return writeAtomically(path, QJsonDocument(saved).toJson(QJsonDocument::Compact));
}

WorkResult loadWork(const QString &path, const std::stop_token &stop) {
    const auto bytes = readBytes(path, mostBytes);
    if (!bytes) return std::unexpected(bytes.error());
    const QJsonObject saved = QJsonDocument::fromJson(*bytes).object();
    if (saved["version"].toInt() > fileVersion)
        return std::unexpected(Tr::tr("This exercise was saved by a newer version of Parsewalk."));
    const DocumentContent document = parseDocument(saved["document"].toString());
    const GrammarPtr grammar = readGrammar(document.text.toStdString(), document.options).grammar;
    if (!grammar) return std::unexpected(Tr::tr("The saved exercise is damaged."));
    const ExerciseResult exercise =
        restoreExercise(saved["exercise"].toObject(), std::make_shared<Analysis>(grammar), stop);
    if (!exercise) return std::unexpected(exercise.error());
    return Work{document, *exercise, saved["draft"].toString(), saved["open"].toBool()};
}

} // namespace parsewalk::ui
