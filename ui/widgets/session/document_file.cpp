#include "ui/widgets/session/document_file.h"

#include "ui/document/file_io.h"
#include "ui/words/diagnostic_words.h"

#include <QCryptographicHash>
#include <QFileInfo>
#include <QSettings>

namespace parsewalk::ui {
namespace {

/// Empty if the file is gone.
QByteArray fingerprintOf(const QString &path) {
    QFile file(path);
    if (path.isEmpty() || !QFileInfo(path).isFile() || !file.open(QIODevice::ReadOnly)) return {};
    return QCryptographicHash::hash(file.read(limits::fileBytes), QCryptographicHash::Md5);
}

} // namespace

DocumentFile::DocumentFile(Session &session) : session_(session) {
    for (QTimer *timer : {&diskTimer_, &copyTimer_}) {
        timer->setSingleShot(true);
        timer->setInterval(250);
    }
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &diskTimer_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &diskTimer_, qOverload<>(&QTimer::start));
    connect(&diskTimer_, &QTimer::timeout, this, &DocumentFile::checkDisk);
    connect(&copyTimer_, &QTimer::timeout, this, &DocumentFile::keepCopy);
    connect(&session, &Session::contentChanged, this, &DocumentFile::changed);
    // Not restarted, or steady typing would put the copy off for ever.
    connect(this, &DocumentFile::changed, this, [this] {
        if (!copyTimer_.isActive()) copyTimer_.start();
    });
}

QString DocumentFile::name() const {
    if (!path_.isEmpty()) return QFileInfo(path_).fileName();
    return name_.isEmpty() ? Tr::tr("Untitled") : name_;
}

QStringList DocumentFile::recentFiles() { return QSettings().value("files/recent").toStringList(); }

void DocumentFile::attach(const QString &path) {
    constexpr int mostRecent = 10;
    path_ = path.isEmpty() ? path : QFileInfo(path).absoluteFilePath();
    fingerprint_ = fingerprintOf(path_);
    unsaved_ = false;
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    if (path_.isEmpty()) return;
    // The folder too, since many editors save by putting a new file in the old one's place.
    watcher_.addPaths({path_, QFileInfo(path_).path()});
    QStringList recent = QStringList{path_} + recentFiles();
    recent.removeDuplicates();
    QSettings().setValue("files/recent", recent.mid(0, mostRecent));
}

void DocumentFile::begin(const DocumentContent &content, const QString &name) {
    attach({});
    name_ = name;
    onDisk_ = {.content = content};
    session_.replace(content);
}

DocumentFile::Result DocumentFile::open(const QString &path, const QString &encoding) {
    try {
        auto file = loadGrammarFile(path, encoding);
        if (!file) return std::unexpected(file.error());
        onDisk_ = std::move(*file);
    } catch (const LimitExceeded &exceeded) {
        return std::unexpected(describe(exceeded));
    }
    attach(path);
    session_.replace(onDisk_.content);
    return {};
}

void DocumentFile::recover(const RecoveryStore::Orphan &orphan) {
    if (orphan.path.isEmpty() || !open(orphan.path)) begin();
    session_.replace(orphan.content);
    keepCopy();
    recovery_.discard(orphan);
}

bool DocumentFile::fits(const QString &path) const {
    const bool samePlace = QFileInfo(path).absoluteFilePath() == path_;
    if (path.endsWith(".jff", Qt::CaseInsensitive) || (samePlace && onDisk_.format == FileFormat::Jflap)) return false;
    if (!hasYaccSuffix(path)) return true;
    const DocumentContent &content = session_.content();
    return serializeDocument(content) == content.text &&
           (content.text.startsWith("%%") || content.text.contains("\n%%"));
}

DocumentFile::Result DocumentFile::save(const QString &path) {
    if (!fits(path))
        return std::unexpected(
            Tr::tr("%1 would no longer be a Yacc or JFLAP file. Save as .pwg or .txt, or use Export Grammar.")
                .arg(QFileInfo(path).fileName()));
    if (Result written =
            writeAtomically(path, serializeDocument(session_.content()).replace(u'\n', onDisk_.lineEnd).toUtf8());
        !written)
        return written;
    onDisk_ = {.content = session_.content(),
               .format = hasYaccSuffix(path) ? FileFormat::Yacc : FileFormat::Plain,
               .lineEnd = onDisk_.lineEnd};
    attach(path);
    recovery_.discard();
    emit changed();
    return {};
}

void DocumentFile::abandon() {
    copyTimer_.stop();
    recovery_.discard();
}

void DocumentFile::ignoreDisk() {
    unsaved_ = true;
    emit changed();
}

void DocumentFile::checkDisk() {
    const QByteArray now = fingerprintOf(path_);
    if (!now.isEmpty() && !watcher_.files().contains(path_)) watcher_.addPath(path_);
    if (std::exchange(fingerprint_, now) == now) return;
    if (now.isEmpty())
        ignoreDisk();
    else
        emit changedOnDisk();
}

void DocumentFile::keepCopy() {
    if (isModified())
        recovery_.keep(path_, session_.content());
    else
        recovery_.discard();
}

} // namespace parsewalk::ui
