#pragma once

#include "ui/content/practice/exercise.h"
#include "ui/widgets/checking/class_marker.h"
#include "ui/widgets/practice/string_choice.h"
#include "ui/widgets/practice/teacher_tools.h"
#include "ui/widgets/views/lines_view.h"

#include <QScrollArea>

class QGridLayout;
class QToolButton;

namespace parsewalk::ui {

/// The choice of an exercise on the document's grammar and the window's technique; behind a tab, the teacher's tools.
class StartScreen : public QScrollArea {
    Q_OBJECT
public:
    explicit StartScreen(Session &session);

    /// Looks for sentences, forms and goals that suit the document's grammar.
    void suggest();
    /// Null if there is nothing to go back to.
    void offerResuming(const Exercise *exercise);
    void focusFirstChoice();
    /// Says what went wrong, until the next attempt.
    void tell(const QString &message);

signals:
    void started(const parsewalk::ui::ExerciseSpec &spec);
    void taskChosen(const parsewalk::ui::LanguageTask &task);
    void taskFileChosen(const QString &path);
    void resumed();

private:
    struct Entry {
        QToolButton *button;
        TextLabel *description;
    };

    Entry addEntry(QGridLayout &grid, const char *name, const QString &title, QWidget *setting = nullptr);
    QWidget *makeAudiences();
    QWidget *makeExercises();
    QWidget *makeCard(QWidget *content, const QString &title = {}, const QString &note = {});
    ExerciseSpec specOf(ExerciseKind kind) const;
    void chooseTaskFile();
    void describe();

    Session &session_;
    TextLabel *message_;
    StringChoice *sentence_, *derived_, *phrased_;
    QComboBox *order_, *goal_, *task_;
    TeacherTools *teacher_ = nullptr;
    ClassMarker *marker_ = nullptr;
    QToolButton *forStudents_ = nullptr;
    Entry resume_{};
    std::map<ExerciseKind, Entry> entries_;
    Job job_;
};

} // namespace parsewalk::ui
