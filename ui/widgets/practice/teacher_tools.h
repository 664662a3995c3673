#pragma once

#include "ui/content/shows/worksheet.h"
#include "ui/widgets/practice/grammar_maker.h"
#include "ui/widgets/practice/question_picker.h"

class QSpinBox;

namespace parsewalk::ui {

/// A worksheet with its key, variants of it on fresh grammars of the maker's class, and a language task.
class TeacherTools : public QWidget {
    Q_OBJECT
public:
    TeacherTools(Session &session, const GrammarMaker &maker);

    void suggest(const Suggestions &strings) { picker_->suggest(strings); }

signals:
    void told(const QString &message);

private:
    void exportSheet(Side side);
    void exportVariants();
    void makeTask();

    Session &session_;
    const GrammarMaker &maker_;
    QuestionPicker *picker_;
    QSpinBox *variants_;
    Job job_;
};

} // namespace parsewalk::ui
