#pragma once

#include "ui/widgets/practice/answer_bar.h"
#include "ui/widgets/practice/board.h"

namespace parsewalk::ui {

class StackView;
class TapeView;

/// The parser's stack and input, which move with each right action.
class ParseBoard final : public Board {
    Q_OBJECT
public:
    ParseBoard(Session &session, const Work &work);

    QWidget &answerField() const override { return bar_->line(); }

private:
    void showWork() override;
    void scrollTable();
    QString instructions() const override;

    StackView *stack_;
    TapeView *tape_;
    SheetView *steps_, *table_;
    AnswerBar *bar_;
};

} // namespace parsewalk::ui
