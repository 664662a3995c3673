#include "ui/document/recovery_store.h"

#include "ui/document/file_io.h"

#include <QDir>
#include <QJsonDocument>
#include <QJsonObject>
#include <QStandardPaths>
#include <QUuid>

namespace parsewalk::ui {
namespace {

QDir folder() { return {QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery"}; }

std::unique_ptr<QLockFile> lockFor(const QString &file) {
    auto lock = std::make_unique<QLockFile>(file + ".lock");
    lock->setStaleLockTime(0); // stale only once its process is gone
    return lock;
}

} // namespace

RecoveryStore::RecoveryStore()
    : file_(folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")), lock_(lockFor(file_)) {
    folder().mkpath(".");
    lock_->tryLock();
    writer_.setMaxThreadCount(1);
}

void RecoveryStore::keep(const QString &path, const DocumentContent &content) {
    writer_.start([file = file_, path, content] {
        const QJsonObject copy{{"version", 1}, {"path", path}, {"document", serializeDocument(content)}};
        if (const auto written = writeAtomically(file, QJsonDocument(copy).toJson()); !written)
            qWarning("%s", qUtf8Printable(written.error()));
    });
}

void RecoveryStore::discard() { discard({.file = file_}); }

void RecoveryStore::discard(const Orphan &orphan) {
    writer_.start([file = orphan.file] { QFile::remove(file); });
}

QList<RecoveryStore::Orphan> RecoveryStore::orphans() {
    QList<Orphan> found;
    for (const QFileInfo &entry : folder().entryInfoList({"*.json"}, QDir::Files, QDir::Time)) {
        QFile file(entry.filePath());
        if (!lockFor(entry.filePath())->tryLock() || !file.open(QIODevice::ReadOnly)) continue;
        const QJsonObject copy = QJsonDocument::fromJson(file.readAll()).object();
        if (copy.contains("document"))
            found << Orphan{entry.filePath(), copy["path"].toString(), parseDocument(copy["document"].toString())};
    }
    return found;
}

} // namespace parsewalk::ui
