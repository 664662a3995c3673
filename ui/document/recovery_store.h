#pragma once

#include "ui/document/grammar_file.h"

#include <QLockFile>
#include <QThreadPool>

#include <memory>

namespace parsewalk::ui {

/// Keeps a copy of one window's unsaved work, so that it outlives a crash. A lock file tells a running window's copy
/// from one that was left behind.
class RecoveryStore {
public:
    struct Orphan {
        QString file;
        /// Of the document; empty if it was never saved.
        QString path;
        DocumentContent content;
    };

    RecoveryStore();

    /// These two return at once, and take effect in order.
    void keep(const QString &path, const DocumentContent &content);
    void discard();

    /// Newest first.
    static QList<Orphan> orphans();
    /// After what was asked for so far.
    void discard(const Orphan &orphan);

private:
    QString file_;
    std::unique_ptr<QLockFile> lock_;
    QThreadPool writer_;
};

} // namespace parsewalk::ui
