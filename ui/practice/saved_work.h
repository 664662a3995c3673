#pragma once

#include "ui/document/grammar_file.h"
#include "ui/practice/exercise.h"

namespace parsewalk::ui {

/// An exercise with the document that it is about, which the editor may have left since.
struct Work {
    DocumentContent document;
    std::shared_ptr<Exercise> exercise;
    /// Typed, but not checked yet.
    QString draft;
    /// False once the student has put it aside.
    bool open = true;
};

/// The errors are translated sentences.
using WorkResult = std::expected<Work, QString>;

/// In the user's application data.
QString savedWorkPath();
std::expected<void, QString> saveWork(const Work &work, const QString &path);
/// Replays the moves. Throws LimitExceeded and Cancelled.
WorkResult loadWork(const QString &path, const std::stop_token &stop = {});

} // namespace parsewalk::ui
