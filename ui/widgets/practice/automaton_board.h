#pragma once

#include "ui/widgets/practice/answer_bar.h"
#include "ui/widgets/practice/board.h"
#include "ui/widgets/views/drawing_view.h"

namespace parsewalk::ui {

/// The automaton, which grows with each right answer.
class AutomatonBoard final : public Board {
    Q_OBJECT
public:
    AutomatonBoard(Session &session, const Work &work);

    QWidget &answerField() const override { return bar_->line(); }

private:
    void showWork() override;
    QString instructions() const override;

    bool asksForItems() const;
    void choose(const QString &text);
    void draw();

    DrawingView *drawing_;
    SheetView *states_;
    LinesView *question_;
    AnswerBar *bar_;
    QToolButton *noMore_;
    Job job_;
};

} // namespace parsewalk::ui
