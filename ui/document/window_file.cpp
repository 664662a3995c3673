#include "ui/document/window_file.h"

#include "ui/document/file_io.h"
#include "ui/document/platform/machine_name.h"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace parsewalk::ui {
namespace {

const char *const lockSuffix = ".lock";

QDir folderOf(const QString &kind) { return {WindowFile::dataFolder() + '/' + kind}; }

std::unique_ptr<QLockFile> lockFor(const QString &file) {
    auto lock = std::make_unique<QLockFile>(file + lockSuffix);
    lock->setStaleLockTime(0); // stale only once its process is gone
    return lock;
}

/// Nothing if a window on this machine holds the file.
std::optional<WindowFile::Left> asLeftBehind(const QString &file) {
    const auto lock = lockFor(file);
    // A lock that cannot be made, as on a full disk, is not one that somebody holds.
    if (lock->tryLock() || lock->error() != QLockFile::LockFailedError) return WindowFile::Left{file};
    qint64 process = 0;
    QString machine, program;
    if (!lock->getLockInfo(&process, &machine, &program)) // a crash cut it short, or it is being written just now
        return lock->removeStaleLockFile() ? std::optional(WindowFile::Left{file}) : std::nullopt;
    if (machine != machineNameInLocks()) return WindowFile::Left{file, machine};
    // The machines of a lab may all have one name. The system itself keeps a running window's lock from being removed.
    return lock->removeStaleLockFile() ? std::optional(WindowFile::Left{file}) : std::nullopt;
}

} // namespace

WindowFile::WindowFile(const QString &kind)
    : path_(folderOf(kind).filePath(QUuid::createUuid().toString(QUuid::Id128) + ".json")), lock_(lockFor(path_)) {}

QString WindowFile::dataFolder() { return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation); }

void WindowFile::lock() {
    QDir().mkpath(QFileInfo(path_).path()); // if this fails, so does the write, and it says why
    if (lock_->isLocked() && QFile::exists(path_ + lockSuffix)) return;
    lock_ = nullptr; // another machine may have cleared it away
    lock_ = lockFor(path_);
    lock_->tryLock();
}

std::expected<void, QString> WindowFile::write(const QByteArray &bytes) {
    lock();
    return writeAtomically(path_, bytes);
}

void WindowFile::remove() {
    QFile::remove(path_);
    lock_->unlock();
}

bool WindowFile::adopt(const QString &left) {
    remove();
    lock();
    QFile::remove(left + lockSuffix);
    return QFile::rename(left, path_);
}

QList<WindowFile::Left> WindowFile::leftBehind(const QString &kind) {
    const QDir folder = folderOf(kind);
    for (const QFileInfo &lock : folder.entryInfoList({QString('*') + lockSuffix}, QDir::Files)) {
        const QString file = folder.filePath(lock.completeBaseName());
        if (!QFile::exists(file) && asLeftBehind(file)) QFile::remove(lock.filePath());
    }
    QList<Left> found;
    for (const QFileInfo &entry : folder.entryInfoList({"*.json"}, QDir::Files, QDir::Time))
        if (const auto left = asLeftBehind(entry.filePath())) found << *left;
    return found;
}

void WindowFile::discard(const QString &left) {
    QFile::remove(left);
    QFile::remove(left + lockSuffix);
}

} // namespace parsewalk::ui
