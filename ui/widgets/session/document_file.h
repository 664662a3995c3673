#pragma once

#include "ui/document/recovery_store.h"
#include "ui/widgets/session/session.h"

#include <QFileSystemWatcher>
#include <QTimer>

namespace parsewalk::ui {

/// The file behind a session's document: opening, saving, noticing changes on disk, and the copy for recovery.
class DocumentFile : public QObject {
    Q_OBJECT
public:
    /// The error is a translated sentence, and the document is then as it was.
    using Result = std::expected<void, QString>;

    explicit DocumentFile(Session &session);

    /// Empty if there is no file.
    const QString &path() const { return path_; }
    QString name() const;
    const GrammarFile &onDisk() const { return onDisk_; }
    bool isModified() const { return unsaved_ || session_.content() != onDisk_.content; }

    /// A document without a file, such as an example.
    void begin(const DocumentContent &content = {}, const QString &name = {});
    Result open(const QString &path, const QString &encoding = {});
    void recover(const RecoveryStore::Orphan &orphan);
    /// False without a file, and where saving would put another format into an imported `.y` or `.jff`.
    bool canSaveInPlace() const { return !path_.isEmpty() && fits(path_); }
    Result save(const QString &path);
    /// The user has chosen to lose the changes.
    void abandon();
    /// The user has chosen to keep this text over the one on disk.
    void ignoreDisk();
    RecoveryStore &recovery() { return recovery_; }

    static QStringList recentFiles();

signals:
    void changed();
    void changedOnDisk();

private:
    bool fits(const QString &path) const;
    void attach(const QString &path);
    void checkDisk();
    void keepCopy();

    Session &session_;
    QString path_, name_;
    GrammarFile onDisk_;
    QByteArray fingerprint_;
    /// The file is gone, or holds something other than `onDisk_`.
    bool unsaved_ = false;
    QFileSystemWatcher watcher_;
    QTimer diskTimer_, copyTimer_;
    RecoveryStore recovery_;
};

} // namespace parsewalk::ui
