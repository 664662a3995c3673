#pragma once

#include "ui/content/practice/answer_key.h"
#include "ui/widgets/practice/string_choice.h"
#include "ui/widgets/session/session.h"

#include <QPointer>
#include <QTimer>
#include <QWidget>

#include <atomic>

class QCheckBox;
class QProgressBar;
class QToolButton;

namespace parsewalk::ui {

/// Asks what a class handed in, marks its files, and opens the gradebook.
class ClassMarker : public QWidget {
    Q_OBJECT
public:
    explicit ClassMarker(Session &session);
    ~ClassMarker() override;
    Q_DISABLE_COPY_MOVE(ClassMarker)

    void suggest(const QStringList &sentences) { sentence_->suggest(sentences); }

signals:
    void told(const QString &message);

private:
    Assignment assignment() const;
    void offerSubjects();
    void offerChoices();
    void chooseFiles();
    void grade(const QStringList &paths);
    void showProgress(bool marking);

    Session &session_;
    QComboBox *subject_;
    /// By SetKind.
    QList<QCheckBox *> columns_;
    StringChoice *sentence_;
    QToolButton *choose_, *cancel_;
    QProgressBar *progress_;
    std::shared_ptr<std::atomic<int>> done_;
    QTimer poll_;
    QPointer<QWidget> gradebook_;
    Job job_;
};

} // namespace parsewalk::ui
